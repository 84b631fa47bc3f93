// Every way in which this build means to differ from the last release. A difference that none of these explains fails.
import { isDeepStrictEqual } from 'node:util';
import { withKeysOf } from './outcome.mjs';

const errorLines = ({ flags }) => flags.filter(({ severity }) => severity === 'error').map(({ line }) => line);
const linesSaying = ({ flags }, pattern) =>
  flags.filter(({ message }) => pattern.test(message)).map(({ line }) => line);

/** Whether the rows are the release's, with one more on each of these lines that has no message now. */
function gainsRows(before, after, lines) {
  const gained = lines.filter((line) => !after.flags.some((flag) => flag.line === line));
  const [added, kept] = [true, false].map((isNew) => after.rows.filter(({ line }) => gained.includes(line) === isNew));
  return gained.length > 0 && added.length === gained.length && isDeepStrictEqual(kept, before.rows);
}

/** With each timestamp that has a zone replaced by the instant that it names. */
function withInstants({ rows, json = null }) {
  const instant = (key, value) =>
    key.endsWith('Name') && /(?:Z|[-+]\d\d:\d\d)$/.test(value) ? Date.parse(value) : value;
  return { rows, json: JSON.parse(JSON.stringify(json), instant) ?? undefined };
}

/** `explains` says whether the rows that are read now may follow the release's. `example` is a file to which it applies. */
export const REASONS = [
  {
    reason: 'Corrected: rows with a blank track are a track of their own, where they were skipped.',
    example: { name: 'a.csv', text: 'Start,End,Track\n0,4,a\n4,8,\n' },
    explains: (before, after) => gainsRows(before, after, linesSaying(before, /^This row has no “/)),
  },
  {
    reason: 'Corrected: an end is spelled with the offset that it was written with.',
    example: { name: 'a.csv', text: 'Start,End\n2031-03-30T01:00+01:00,2031-03-30T06:00+02:00\n' },
    explains: (before, after) => hasSameAnswer(withInstants(before), withInstants(after)),
  },
];

export function isSame(before, after) {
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

/** No row was read then, and there is neither a row nor an answer now. */
function isStillRefused(before, after) {
  const isRefused = (outcome) => outcome.rows.length === 0 && errorLines(outcome).length > 0;
  return isRefused(before) && isRefused(after) && after.json === undefined;
}

export const OTHER_WARNINGS = 'The same rows and the same answer, with other warnings.';

/** Why an outcome may follow that of the release, or undefined if it may not. */
export function reasonFor(release, before, after) {
  if (isSame(before, after)) return 'The same.';
  if (errorLines(after).length > 0 && errorLines(before).length === 0) return undefined;
  if (hasSameAnswer(before, after)) return OTHER_WARNINGS;
  if (isStillRefused(before, after)) return 'Refused as before, with one question in place of an error on each row.';
  const found = REASONS.find(({ explains }) => explains(before, after));
  return found && isSolvedAsIn(release, after) ? found.reason : undefined;
}
