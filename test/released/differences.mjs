// Every way in which this build means to differ from the last release. A difference that none of these explains fails.
import { isDeepStrictEqual } from 'node:util';
import { withKeysOf } from './outcome.mjs';

/**
 * Texts that are read otherwise. `expects` gets the file and the release's outcome, never this build's, and gives the
 * rows that must be read now, or nothing if the correction does not apply. `example` is a file to which it applies.
 */
export const CORRECTIONS = [];

const hasErrors = ({ flags }) => flags.some(({ severity }) => severity === 'error');
const places = ({ flags }) => flags.map(({ severity, line }) => `${severity} ${line}`);

export function isSame(before, after) {
  return isDeepStrictEqual(
    [before.rows, before.json, places(before)],
    [after.rows, withKeysOf(before.json, after.json), places(after)],
  );
}

/** Why an outcome may follow the release's, or undefined if it may not. */
export function reasonFor(file, before, after) {
  if (isSame(before, after)) return 'The same.';
  if (hasErrors(after) && !hasErrors(before)) return undefined;
  return CORRECTIONS.find(({ expects }) => isDeepStrictEqual(expects(file, before), after.rows))?.reason;
}
