import type { Sheet } from './workbook';

/** The reader of workbooks is a bundle of its own, so that no other file pays for loading it. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  return (await import('./workbook')).sheetsOf(bytes);
}

/** A zip archive, or the container in which Excel keeps old and encrypted workbooks. */
export function mayBeWorkbook(bytes: Uint8Array): boolean {
  return ['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join());
}
