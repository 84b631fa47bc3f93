// Every way in which this build means to differ from the last release. A difference that none of these explains fails.
import { isDeepStrictEqual } from 'node:util';
import { withKeysOf } from './outcome.mjs';

/**
 * Why other rows are read, or another answer is given. Each is `{ reason, example, explains }`, where `example` is a file
 * to which it applies, and `explains(before, after)` says whether the rows that are read now may follow the release's.
 */
export const REASONS = [];

/**
 * Each warning or error that is meant to go. Each is `{ reason, example, covers }`, where `example` is a file that loses
 * it, and `covers(flag, before, after)` says whether this one of the release's flags may be missing now.
 */
export const RETIRED_WARNINGS = [];

const hasError = ({ flags }) => flags.some(({ severity }) => severity === 'error');

/** The release's warnings and errors that have no match now in severity, line and code. The words may change. */
export function lostFlags(before, after) {
  const keyOf = ({ severity, line, code }) => `${severity} ${line} ${code}`;
  const unmatched = after.flags.map(keyOf);
  return before.flags.filter((flag) => {
    const match = unmatched.indexOf(keyOf(flag));
    if (match >= 0) unmatched.splice(match, 1);
    return match < 0;
  });
}

/** It leaves the codes aside, since the first release has none. */
export function isReadAlike(before, after) {
  const places = ({ flags }) => flags.map(({ severity, line }) => `${severity} ${line}`);
  return hasSameAnswer(before, after) && isDeepStrictEqual(places(before), places(after));
}

function hasSameAnswer(before, after) {
  return isDeepStrictEqual([before.rows, before.json], [after.rows, withKeysOf(before.json, after.json)]);
}

/** Whether the answer is the one that the release's library gives for the rows that are read now. */
function isSolvedAsIn({ library }, { rows, json, weights }) {
  if (!json) return false;
  const ends = (list) => list.map(({ from, to }) => [from, to]);
  const tracks = [...new Set(rows.map(({ track }) => track))];
  const onTrack = (list, track) => ends(list.filter((each) => each.track === track));
  const solved = tracks.map((track) => library.solve(onTrack(rows, track), { circle: json.circle, weights }));
  return isDeepStrictEqual(
    [json.size, ends(json.generators), ends(json.irredundant).sort()],
    [
      solved.reduce((sum, { size }) => sum + size, 0),
      solved.flatMap(({ generators }) => ends(generators)),
      solved.flatMap(({ irredundant }) => ends(irredundant)).sort(),
    ],
  );
}

export const THE_SAME = 'The same.';
export const NEW_WARNINGS = 'The same rows and the same answer, with new warnings.';

/** Why an outcome may follow that of the release, or undefined if it may not. Several reasons are joined. */
export function reasonFor(release, before, after, { reasons = REASONS, retired = RETIRED_WARNINGS } = {}) {
  if (hasError(after) && !hasError(before)) return undefined;
  const needed = lostFlags(before, after).map((flag) => retired.find(({ covers }) => covers(flag, before, after)));
  if (!hasSameAnswer(before, after))
    needed.push(reasons.find(({ explains }) => explains(before, after) && isSolvedAsIn(release, after)));
  if (needed.includes(undefined)) return undefined;
  if (needed.length > 0) return [...new Set(needed)].map(({ reason }) => reason).join(' ');
  return after.flags.length === before.flags.length ? THE_SAME : NEW_WARNINGS;
}
