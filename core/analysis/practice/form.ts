// What the editor's client needs to start an exercise. It imports nothing, so that the readers stay out of its bundle.

export const MAX_EXERCISE_SEED = 999_999;

export const SUBFAMILY_HEADING = '# Subfamily: the proof';
/** A student's answer has the generators, and then under the heading the subfamily. */
export const EMPTY_ANSWER = `# Generators, one to a line\n\n\n${SUBFAMILY_HEADING}\n# Some of the family’s own intervals,\n# each with a point that no earlier\n# one holds.\n`;
