import type { Optimiser } from './solver/optimiser';

/** The build keeps this import apart, so that nothing else pays for it. */
export async function loadOptimiser(): Promise<Optimiser> {
  return (await import('./optimiser')).default();
}
