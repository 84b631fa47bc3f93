export const SECTION = 'irredundant';

export interface Settings {
  readonly run: 'onType' | 'onSave';
  readonly generators: 'published' | 'shortest';
  readonly inlayHints: boolean;
  readonly resultDiagnostics: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  run: 'onType',
  generators: 'published',
  inlayHints: true,
  resultDiagnostics: true,
};

/** Whatever is missing or malformed takes its default. */
export function settingsFrom(section: unknown): Settings {
  const { run, generators, inlayHints, resultDiagnostics } = Object(section) as Record<string, unknown>;
  return {
    run: run === 'onSave' ? run : 'onType',
    generators: generators === 'shortest' ? generators : 'published',
    inlayHints: inlayHints !== false,
    resultDiagnostics: resultDiagnostics !== false,
  };
}
