import { type Goal, PUBLISHED, goalNamed } from '../../core/analysis/goals';

export const SECTION = 'irredundant';

export interface Settings {
  readonly run: 'onType' | 'onSave';
  readonly goal: Goal;
  readonly inlayHints: boolean;
  readonly resultDiagnostics: boolean;
}

/** Whatever is missing or malformed takes its default. */
export function settingsFrom(section: unknown): Settings {
  const { run, generators, inlayHints, resultDiagnostics } = Object(section) as Record<string, unknown>;
  return {
    run: run === 'onSave' ? run : 'onType',
    goal: goalNamed(generators) ?? PUBLISHED,
    inlayHints: inlayHints !== false,
    resultDiagnostics: resultDiagnostics !== false,
  };
}
