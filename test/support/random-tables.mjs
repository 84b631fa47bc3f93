// Writes a random family as a table, with none of the product's code.
import { AXES } from './random-files.mjs';

const [HOUR, DAY] = [3600, 86_400];
const MONDAY = Date.parse('2031-01-13') / 1000;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const HOSTILE = [
  ...['Room #1', '#3', '# of beds', 'a // b', 'https://example.org/a', '@home', '@circle 24', 'F# basics', '=1+1'],
  ...[
    'a, b',
    'a; b',
    'a | b',
    'a\tb',
    'say "hi"',
    '"',
    "it's",
    '5" disk',
    'two\nlines',
    'x\r\nStart,End\r\n1,2',
    '“so”',
    'a，b',
  ],
  ...[
    'Start of week two',
    'to be confirmed',
    '[1..5)',
    'pages 1-5',
    'Total cost',
    '(2 rows)',
    '---',
    '',
    ' ',
    'NA',
    '7',
  ],
];

const two = (number) => String(number).padStart(2, '0');
const clock = (s) => `${two(Math.floor((s % DAY) / HOUR))}:${two((s / 60) % 60)}`;
const dial = (s) => `${Math.floor(s / HOUR) % 12 || 12}:${clock(s).slice(3)} ${s % DAY < DAY / 2 ? 'AM' : 'PM'}`;
const iso = (s) => new Date(s * 1000).toISOString().slice(0, 10);
const dotted = (s) => iso(s).split('-').reverse().join('.');
const weekday = (s) => WEEKDAYS[Math.floor(s / DAY) % 7];

/** Shifts of under a day. The first two start on different days, and the first ends in the afternoon. */
const shifts = (origin, days) => (random, i) => {
  const from = origin + (i < 2 ? i * DAY + 9 * HOUR : random(days * 48) * 1800);
  return [from, from + (i === 0 ? 8 * HOUR : 1800 * (1 + random(40)))];
};
const joined = (titles, cells, origin = MONDAY, more = {}) => ({
  titles,
  cells,
  ends: shifts(origin, origin ? 9 : 6),
  step: 1800,
  ...more,
});

const JOINED = [
  joined(['Date', 'Start', 'End'], (a, b) => [iso(a), clock(a), clock(b)]),
  joined(['shift_date', 'time_in', 'time_out', 'Weekday'], (a, b) => [
    dotted(a),
    dial(a),
    dial(b),
    weekday(a - MONDAY),
  ]),
  joined(['Start Date', 'Start Time', 'End Date', 'End Time'], (a, b) => [iso(a), dial(a), iso(b), dial(b)]),
  joined(['Datum', 'Beginn', 'Dauer (min)'], (a, b) => [dotted(a), clock(a), String((b - a) / 60)]),
  joined(['Day', 'From', 'To'], (a, b) => [weekday(a).slice(0, 3), clock(a), clock(b)], 0),
  joined(['Weekday', 'Slot'], (a, b) => [weekday(a), `${clock(a)}-${clock(b)}`], 0),
  joined(['start_day', 'start_time', 'end_day', 'end_time'], (a, b) => [weekday(a), clock(a), weekday(b), clock(b)], 0),
  joined(
    ['date', 'start', 'end'],
    (a, b) => [iso(a).replaceAll('-', ''), ...[a, b].map((s) => clock(s).replace(':', ''))],
    MONDAY,
    { options: { points: 'times' } },
  ),
];
const SINGLE = Object.values(AXES).map(({ value, text, isClosed }) => ({
  titles: ['Start', 'End'],
  cells: (a, b) => [text(a), text(b - Number(isClosed ?? false))],
  ends: (random, i) => ((from) => [value(from), value(from + 1 + random(19))])(i === 0 ? 0 : random(20)),
  step: value(1) - value(0),
}));

/** `family` is what the text means, as [from, to, track]. `step` is a distance by which an end can be moved. */
export function randomTable(random) {
  const pick = (list) => list[random(list.length)];
  const kind = pick(random(2) ? JOINED : SINGLE);
  const delimiter = pick([',', ';', '\t', '|']);
  const others = ['Name', 'Note', 'Remark; other', 'Track'].filter(() => random(2));
  const order = [...kind.titles, ...others].map((_, column) => [random(1000), column]).sort(([a], [b]) => a - b);
  const quotesAll = random(4) === 0;
  const cell = (text) =>
    quotesAll || text.includes(delimiter) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const line = (cells) => order.map(([, column]) => cell(cells[column])).join(delimiter);

  const family = Array.from({ length: 3 + random(6) }, (_, i) => [
    ...kind.ends(random, i),
    others.includes('Track') ? pick(['A', 'Room #1', 'b, "c"']) : undefined,
  ]);
  const rows = family.map(([from, to, track]) => [
    ...kind.cells(from, to),
    ...others.map((title) => (title === 'Track' ? track : pick(HOSTILE))),
  ]);
  const text = [[...kind.titles, ...others], ...rows].map(line).join(pick(['\n', '\r\n'])) + pick(['', '\n']);
  // A few dates alone may not show their order.
  const options = {
    dates: kind.cells(family[0][0], family[0][1])[0].startsWith('1/13/') ? 'month-first' : 'day-first',
    ...kind.options,
  };
  return { text, family, options, step: kind.step };
}
