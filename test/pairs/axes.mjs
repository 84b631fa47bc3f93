// The axes on which the test of pairs writes its families, with none of the product's code.
export const [HOUR, DAY, WEEK] = [3600, 86_400, 604_800];
/** Monday, 3 March 2031, in days since 1970. */
const MONDAY = 22_341;
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export const modulo = (x, period) => (period ? ((x % period) + period) % period : x);
const two = (number) => String(number).padStart(2, '0');
const iso = (days) => new Date(days * 86_400_000).toISOString().slice(0, 10);
const hours = (seconds, mark = ':') => two(Math.floor(seconds / HOUR)) + mark + two((seconds / 60) % 60);
const timeOfDay = (x, options) => hours(modulo(x, DAY), options?.points === 'times' ? '' : ':');

function slashed(days, { dates }) {
  const [year, month, day] = iso(days).split('-').map(Number);
  return dates === 'month-first' ? `${month}/${day}/${year}` : `${day}/${month}/${year}`;
}

const NUMBERS = { unit: 1, step: 1, first: 10, steps: 24, longest: 9, spell: String };
const TIMES = { unit: 60, step: HOUR / 2, longest: 20, isTime: true };
const CLOCK = {
  ...TIMES,
  first: HOUR,
  steps: 24,
  spell: (x, options) => hours(x, options.points === 'times' ? '' : ':'),
};
const DATES = { unit: 1, step: 1, first: MONDAY, steps: 24, longest: 9, isClosed: true, isDate: true };

function withDays(dayOf, more) {
  const day = (x, options) => dayOf(Math.floor(x / DAY), options);
  const spell = (x, options) => `${day(x, options)} ${timeOfDay(x)}`;
  // Starts gather around the midnights of three days.
  const start = (random, first) => first + random(3) * DAY + (40 + random(16)) * TIMES.step;
  return { ...TIMES, first: MONDAY * DAY, steps: 200, day, time: timeOfDay, spell, start, ...more };
}

/**
 * A family starts on the first so many `steps` after `first`. `unit` is what a closed end adds, and `period` the length
 * of the circle that a row past its end makes. `toMonday` is what brings the start of a week to 0.
 */
export const AXES = {
  integers: NUMBERS,
  decimals: { ...NUMBERS, unit: 0, step: 0.25, first: 1.125 },
  circle: { ...NUMBERS, first: 0, steps: 12, period: 12, directive: '@circle 12' },
  clock: CLOCK,
  nights: { ...CLOCK, first: 20 * HOUR, steps: 16, period: DAY },
  week: withDays((days) => WEEKDAYS[modulo(days, 7)], { first: 4 * DAY, period: WEEK, toMonday: 0 }),
  dates: { ...DATES, spell: (x, { points }) => (points === 'dates' ? iso(x).replaceAll('-', '') : iso(x)) },
  'dates with slashes': { ...DATES, spell: slashed, needsOrder: true },
  timestamps: withDays(iso, { toMonday: 3 * DAY }),
  'timestamps with slashes': withDays(slashed, { toMonday: 3 * DAY, needsOrder: true }),
  'timestamps in a zone': {
    ...withDays(iso, { toMonday: 3 * DAY }),
    day: undefined,
    offset: 2 * HOUR,
    spell: (x) => `${iso(Math.floor(x / DAY))}T${timeOfDay(x)}+02:00`,
  },
};

/** How the points of a folded family are spelled. */
export const FOLDED = {
  [DAY]: (x, options, axis) => hours(x, axis.isSplit && options.points === 'times' ? '' : ':'),
  [WEEK]: (x, options, axis) => `${WEEKDAYS[modulo(Math.floor(x / DAY), 7)]} ${timeOfDay(x, axis.isSplit && options)}`,
};
