export const SECTION = 'irredundant';

export interface Settings {
  readonly run: 'onType' | 'onSave';
  readonly inlayHints: boolean;
  readonly resultDiagnostics: boolean;
}

export const DEFAULT_SETTINGS: Settings = { run: 'onType', inlayHints: true, resultDiagnostics: true };

/** Whatever is missing or malformed takes its default. */
export function settingsFrom(section: unknown): Settings {
  const { run, inlayHints, resultDiagnostics } = Object(section) as Record<string, unknown>;
  return {
    run: run === 'onSave' ? run : 'onType',
    inlayHints: inlayHints !== false,
    resultDiagnostics: resultDiagnostics !== false,
  };
}
