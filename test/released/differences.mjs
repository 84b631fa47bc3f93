// Every way in which this build means to differ from the release. A difference that none of these explains fails.

/** Findings that are new, or worded anew. They are left out of the comparison, and change no result. */
export const NEW_FINDINGS = [
  { reason: 'A graph that GraphBase itself would refuse is pointed out.', message: /GraphBase itself would refuse it/ },
];

/** Texts that are read otherwise. Each `applies` gets the file and both outcomes. */
export const NEW_READINGS = [];
