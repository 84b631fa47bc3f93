// Every way in which this build means to differ from the last release. A difference that none of these explains fails.
import { isDeepStrictEqual } from 'node:util';
import { withKeysOf } from './outcome.mjs';

const hasErrors = ({ flags }) => flags.some(({ severity }) => severity === 'error');
const linesOf = ({ text }) => text.split(/\r\n?|\n/);
const flagged = ({ flags }) => new Set(flags.map(({ line }) => line));

/** The rows of a file under a header, each with its line's cells. */
const withCells = (file, { rows }) => rows.map((row) => ({ row, cells: linesOf(file)[row.line].split(/[,\t]/) }));

/**
 * Texts that are read otherwise. `expects` gets the file and the release's outcome, never this build's, and gives each
 * list of rows that may be read now. `example` is a file to which it applies.
 */
export const CORRECTIONS = [
  {
    reason: 'The same rows, with other warnings.',
    example: { name: 'a.csv', text: 'Name,Start,End\na,1,5\na,2,6\n' },
    expects: (file, before) => [before.rows],
  },
  {
    reason: 'Of several pairs of columns, the one with the plainest titles is taken, where the release asked.',
    example: { name: 'a.csv', text: 'start_time,end_time,Start by\n1,5,x\n' },
    expects: (file, before) => before.answers,
  },
  {
    reason: 'Corrected: a column of dates is part of the ends, where the rows were folded onto one day.',
    example: { name: 'a.csv', text: 'Date,Start,End\n2031-03-03,06:00,14:00\n2031-03-04,07:00,15:00\n' },
    expects: (file, before) =>
      /^Date,/.test(file.text) && [
        withCells(file, before).map(({ row, cells }) => {
          const midnight = Date.parse(cells[0]) / 1000;
          return { ...row, from: midnight + row.from, to: midnight + row.to };
        }),
      ],
  },
  {
    reason: 'Corrected: outside .intervals, a # or // in a cell of text is part of it.',
    example: { name: 'a.csv', text: 'Start,End,Track\n0,4,Room #1\n4,8,Room #2\n' },
    expects: (file, before) => [
      withCells(file, before).map(({ row, cells }) => {
        const whole = (text) =>
          text && (cells.find((cell) => cell.trim().startsWith(text) && /#|\/\//.test(cell))?.trim() ?? text);
        return { ...row, name: whole(row.name), track: whole(row.track) };
      }),
    ],
  },
  {
    reason: 'The apostrophe that keeps a spreadsheet from taking a track for a formula is not part of its name.',
    example: { name: 'a.intervals', text: "'-a:1-5\nchr1:3-9\n" },
    expects: (file, before) => [before.rows.map((row) => ({ ...row, track: row.track?.replace(/^'(?=[-=+@])/, '') }))],
  },
];

export function isSame(before, after) {
  const places = ({ flags }) => flags.map(({ severity, line }) => `${severity} ${line}`);
  return isDeepStrictEqual(
    [before.rows, before.json, places(before)],
    [after.rows, withKeysOf(before.json, after.json), places(after)],
  );
}

/** A row may gain a name, and a cell keeps the colon or quotes that a name used to lose. */
function areRows(expected, rows) {
  const bare = (name) => name?.replace(/^[\s"']+|[\s"':=]+$/g, '');
  const isRow = (row, i) =>
    isDeepStrictEqual({ ...row, name: bare(row.name) }, { ...rows[i], name: row.name && bare(rows[i].name) });
  return expected.length === rows.length && expected.every(isRow);
}

const HEADERS = ['Name,Start,End', 'end;start', 'id\tfrom\tto'];

/** Lines that the release read without a word, though a header is glued to other text or a row has too many cells. */
function damagedLines(file) {
  const lines = linesOf(file);
  const width = (line) => line.split(',').length;
  const isDamaged = (line) =>
    (/,Start,End|Name,Start|end;start|from\tto/.test(line) && !HEADERS.includes(line.replace('\ufeff', ''))) ||
    (file.name?.endsWith('.csv') && /^\w+,/.test(lines[0]) && width(line) > width(lines[0]));
  return lines.flatMap((line, i) => (isDamaged(line) ? i : []));
}

/** Why an outcome may follow the release's, or undefined if it may not. */
export function reasonFor(file, before, after) {
  if (isSame(before, after)) return 'The same.';
  const takenForTracks = before.flags.filter(
    ({ message }) => /whole track/.test(message) && before.rows[0]?.track === undefined,
  );
  const damaged = [...damagedLines(file), ...takenForTracks.map(({ line }) => line)];
  if (hasErrors(after) && !hasErrors(before) && damaged.length === 0) return undefined;
  if (hasErrors(before) && after.rows.length + after.flags.length + damaged.length === 0) return undefined;
  const asks = ({ flags }) => flags.some(({ message }) => /^No title says|^More than one pair/.test(message));
  if (hasErrors(before) && hasErrors(after) && asks(before) !== asks(after))
    return 'Both builds have an error, and only one asks which columns are the ends.';
  if (asks(before) && before.flags.every(({ line }) => damaged.includes(line)))
    return 'The release could read nothing under a damaged header.';
  const correction = CORRECTIONS.find(({ expects }) =>
    (expects(file, before) || []).some((rows) => areRows(rows, after.rows)),
  );
  if (correction) return correction.reason;
  const wasFaulty = new Set([...flagged(before), ...damaged]);
  const isFaulty = flagged(after);
  const clean = ({ rows }) =>
    rows.filter(({ line }) => !wasFaulty.has(line) && !isFaulty.has(line)).map((row) => ({ ...row, name: undefined }));
  return wasFaulty.size > 0 && areRows(clean(before), clean(after))
    ? 'A damaged text: every line that has a message in neither build holds the same intervals.'
    : undefined;
}
