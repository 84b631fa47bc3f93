// Every way in which this build means to differ from the last release. A difference that none of these explains fails.
import { isDeepStrictEqual } from 'node:util';
import { sum } from 'd3-array';
import { withKeysOf } from './outcome.mjs';

const NUMBER_SKIPPED = /(\d+) rows are skipped for this reason/;
const isAboveHeader = ({ line }, { aboveHeader }) => aboveHeader.includes(line);
const textOn = ({ line }, { text }) => text.split(/\r\n?|\n/)[line] ?? '';
const flagOn = ({ line }, { flags }) => flags.find((flag) => flag.line === line);
const isReadOn = ({ line }, { rows }) => rows.some((row) => row.line === line);

/** Whether two outcomes have the same rows, but for some that only the first has, each of which passes a test. */
function hasMoreRows(more, fewer, mayBeExtra) {
  const isExtra = (row) => !isReadOn(row, fewer) && mayBeExtra(row);
  const common = more.rows.filter((row) => !isExtra(row));
  return common.length < more.rows.length && isDeepStrictEqual(common, fewer.rows);
}

/** For lines of this look, which the release reported and left out, and which are now read. */
function nowRead(reason, example, look) {
  const mayBeRead = (place, before) => look.test(textOn(place, before)) && flagOn(place, before) !== undefined;
  return {
    reason,
    example,
    explains: (before, after) => hasMoreRows(after, before, (row) => mayBeRead(row, before)),
    covers: (flag, before, after) => mayBeRead(flag, before) && !isReadOn(flag, before) && isReadOn(flag, after),
  };
}

const NEW_WORD_FOR_NO_END = /[-.,;\t ] *(?:today|now|ongoing|n\/a|-) *(?:$|[,;\t)\]])/i;
const NOW_READ = [
  nowRead('Two hyphens are a dash.', { name: 'a.intervals', text: '[1..5)\n13--24\n' }, /\d--\d/),
  nowRead(
    'An ISO 8601 interval may give only the time of its end.',
    { name: 'a.intervals', text: '2031-03-03T22:00/2031-03-04T05:00\n2031-03-03T22:00/06:00\n' },
    /T[\d:]+\S*\/\d\d:\d\d/,
  ),
  nowRead(
    'The point for a missing end stands for more words.',
    { name: 'a.intervals', text: '@until 9\nStart,End\n1,5\n2,today\n' },
    NEW_WORD_FOR_NO_END,
  ),
];

/**
 * Why other rows are read, or another answer is given. Each is `{ reason, example, explains }`, where `example` is a file
 * to which it applies, and `explains(before, after)` says whether the rows that are read now may follow the release's.
 */
export const REASONS = [
  ...NOW_READ,
  {
    reason: 'A row with neither end is never an interval.',
    example: { name: 'a.csv', text: '@until 9\n@since 0\nName,Start,End\na,1,5\nb,,\n' },
    explains: (before, after) =>
      hasMoreRows(before, after, (row) => /neither a start nor/.test(flagOn(row, after)?.message ?? '')),
  },
];

/**
 * Each warning or error that is meant to go. Each is `{ reason, example, covers }`, where `example` is a file that loses
 * it, and `covers(flag, before, after)` says whether this one of the release's flags may be missing now.
 * With `becomesError`, an error may stand on its line instead.
 */
export const RETIRED_WARNINGS = [
  ...NOW_READ,
  {
    reason: 'More words say that an end is missing.',
    example: { name: 'a.intervals', text: '[1..5)\na: 2004-now\n' },
    covers: (flag, before, after) =>
      flag.severity === 'error' &&
      NEW_WORD_FOR_NO_END.test(textOn(flag, before)) &&
      /^This interval has no end/.test(flagOn(flag, after)?.message ?? ''),
  },
  {
    reason: 'A mistyped time is reported on that end.',
    example: { name: 'a.intervals', text: 'Early: 06:00-14:00\nMid: 1000-14:00\nLate: 14:00-22:00\n' },
    becomesError: true,
    covers: (flag, before, after) =>
      !isReadOn(flag, before) && /is not a time\. Write it/.test(flagOn(flag, after)?.message ?? ''),
  },
  {
    reason: 'Other dates beside ends that are whole dates or timestamps are no doubt.',
    example: {
      name: 'a.csv',
      text: 'day,start,end\n2031-11-05,2031-11-05T07:07Z,2031-11-05T07:59Z\n2031-11-06,2031-11-06T09:55Z,2031-11-06T10:36Z\n',
    },
    covers: ({ code, message }, _, { axis }) =>
      code === 'ignored-column' && /^The (?:dates|times) in/.test(message) && ['calendar', 'timestamp'].includes(axis),
  },
  {
    reason: 'A matched pair of titles has no rival in a pair that is not matched.',
    example: {
      name: 'a.csv',
      text: 'Term Start,Term End,Fees Due,First Exam\n2031-07-13,2031-07-26,2031-07-28,2031-07-20\n2031-07-27,2031-08-09,2031-08-11,2031-08-01\n',
    },
    covers: ({ code, message }) => code === 'other-ends' && /from “([^”]*)start([^”]*)” and “\1end\2”/i.test(message),
  },
  {
    reason: 'Rows that are skipped for one cause get one warning, with their number.',
    example: { name: 'a.csv', text: 'Name,Start,End\na,0,9\nb,1,\nc,2,\n' },
    covers({ code, line }, before, after) {
      const skipped = ({ flags }) => flags.filter((flag) => flag.code === 'skipped-row' && !isAboveHeader(flag, after));
      const counted = skipped(after).map(({ message }) => Number(NUMBER_SKIPPED.exec(message)?.[1] ?? 1));
      const isRepeat = skipped(after).some((flag, i) => flag.line < line && counted[i] > 1);
      return code === 'skipped-row' && isRepeat && sum(counted) >= skipped(before).length;
    },
  },
  {
    reason: 'The lines above a header get one note, except in our own format.',
    example: { name: 'a.csv', text: 'Plan,2031,\nName,Start,End\na,0,9\n' },
    covers: (flag, _, after) => flag.code === 'skipped-row' && isAboveHeader(flag, after),
  },
];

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
  const lost = lostFlags(before, after);
  const needed = lost.map((flag) => retired.find(({ covers }) => covers(flag, before, after)));
  const others = after.flags.filter(
    ({ line }) => !lost.some((flag, i) => flag.line === line && needed[i]?.becomesError),
  );
  if (hasError({ flags: others }) && !hasError(before)) return undefined;
  if (!hasSameAnswer(before, after))
    needed.push(reasons.find(({ explains }) => explains(before, after) && isSolvedAsIn(release, after)));
  if (needed.includes(undefined)) return undefined;
  if (needed.length > 0) return [...new Set(needed)].map(({ reason }) => reason).join(' ');
  return after.flags.length === before.flags.length ? THE_SAME : NEW_WARNINGS;
}
