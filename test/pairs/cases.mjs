// Chooses the cases of the test of pairs, and writes each as a file whose meaning it knows.
import { seeded } from '../../bench/families.mjs';
import { namesIn, OPTIONS } from '../../core/options';
import { AXES, DAY, modulo, WEEK } from './axes.mjs';
import { DIALECTS } from './dialects.mjs';

/**
 * The values to try, for each option that cannot simply take all its choices. An option that is not named here or in
 * `write` is tried all the same, and must be refused or leave the rows as they are.
 */
const VALUES = {
  goal: [],
  format: ['own'],
  columns: ['named', 'days ignored', 'amount'],
  since: ['early'],
  until: ['late'],
  align: ['less than a step'],
};

const valuesOf = (name) => {
  const { choices, placeholder, snippet } = OPTIONS[name].values;
  return VALUES[name] ?? (choices ? Object.keys(choices) : [placeholder ? /:(.*)\}/.exec(snippet)[1] : true]);
};
const SETTINGS = namesIn('request').flatMap((name) => valuesOf(name).map((value) => `${name}=${value}`));

export const EDITS = [
  'move an end',
  'mirror',
  'align',
  'remove',
  'removeRedundant',
  'keepIrredundant',
  'replaceByGenerators',
];

export const DIMENSIONS = {
  dialect: Object.keys(DIALECTS),
  axis: Object.keys(AXES),
  goal: Object.keys(OPTIONS.goal.values.choices),
  action: [...Object.keys(OPTIONS.print.values.choices), 'svg', ...EDITS],
  place: ['flags', 'directives'],
  option: ['none', ...SETTINGS],
  other: ['none', ...SETTINGS],
};

const settingsOf = ({ option, other }) =>
  Object.fromEntries([option, other].filter((each) => each !== 'none').map((each) => each.split('=')));

/** Whether such a file can be written at all, and has one meaning with these options. */
function canBeWritten(choice) {
  const [dialect, axis, { points, columns }] = [DIALECTS[choice.dialect], AXES[choice.axis], settingsOf(choice)];
  const isNumeric = !axis.isTime && !axis.isDate;
  return (
    (dialect.axes?.includes(choice.axis) ?? true) &&
    (!dialect.isSplit || axis.day !== undefined) &&
    !(isNumeric && points && points !== 'numbers') &&
    !(columns && !dialect.columns) &&
    !(columns === 'days ignored' && !dialect.days) &&
    !(columns === 'amount' && !dialect.takesAmounts) &&
    !(axis.directive && dialect.format === 'json') &&
    !(choice.place === 'directives' && dialect.whole)
  );
}

/** Whether the product has no reason to refuse the file. */
function mustBeRead(choice) {
  const [dialect, axis, { ends, dates, fold, columns }] = [
    DIALECTS[choice.dialect],
    AXES[choice.axis],
    settingsOf(choice),
  ];
  const hasDays = axis.toMonday !== undefined && columns !== 'days ignored';
  return (
    !(axis.unit === 0 && ends === 'closed' && !dialect.statesEnds) &&
    !(axis.needsOrder && !dates) &&
    !(fold && !(fold === 'day' ? axis.isTime : hasDays))
  );
}

function pairsOf(choice) {
  const parts = Object.entries(choice).map(([key, value]) => `${key === 'other' ? 'option' : key} ${value}`);
  return parts.flatMap((a, i) => parts.slice(i + 1).map((b) => [a, b].sort().join(' with ')));
}

/** Cases that hold each pair which can be written, in a file that must be read if there is such a one; then `more` others. */
export function chooseCases(more) {
  const random = seeded(1996);
  const [cases, others, seen] = [[], [], new Set()];
  for (let draw = 0; draw < 60_000; draw++) {
    const entries = Object.entries(DIMENSIONS).map(([key, values]) => [key, values[random(values.length)]]);
    const choice = Object.fromEntries(entries);
    const isRepeated = choice.other !== 'none' && choice.option.split('=')[0] === choice.other.split('=')[0];
    if (isRepeated || !canBeWritten(choice)) continue;
    const isRead = mustBeRead(choice);
    const fresh = pairsOf(choice).filter((pair) => !seen.has(pair) && (isRead || !seen.has(`${pair}, refused`)));
    for (const pair of fresh) seen.add(isRead ? pair : `${pair}, refused`);
    if (fresh.length > 0) cases.push({ ...choice, seed: draw, isRead });
    else if (isRead && others.length < more) others.push({ ...choice, seed: draw, isRead });
  }
  return { cases: [...cases, ...others], pairs: seen };
}

/** Rows with `from` and `to` as the file's own clock shows them. The third is nearly the union of the first two. */
function familyOn(axis, random, hasTracks) {
  const { step, first, steps, longest, period } = axis;
  const start = () => modulo(axis.start?.(random, first) ?? first + random(steps) * step, period);
  const from = period ? period - step : start();
  const [near, far] = [from + 3 * step, from + 9 * step];
  const pairs = random(2)
    ? [
        [from, near],
        [near, far],
        [from + step, far],
      ]
    : [
        [from, far],
        [from + step, near],
        [near, far],
      ];
  for (let more = 1 + random(4); more > 0; more--) {
    const other = start();
    pairs.push([other, other + (2 + random(longest - 1)) * step]);
  }
  return pairs.map(([a, b], i) => ({
    name: `item${'ABCDEFG'[i]}`,
    track: hasTracks ? ['chr1', 'chrX'][i < 3 ? 0 : random(2)] : undefined,
    from: modulo(a, period),
    to: modulo(a, period) + b - a,
  }));
}

/** A file for a case, with its options, its rows, and the functions that spell and fold them. */
export function write(choice) {
  const random = seeded(choice.seed);
  const [dialect, settings] = [DIALECTS[choice.dialect], settingsOf(choice)];
  const axis = { ...AXES[choice.axis], isSplit: dialect.isSplit };
  const options = Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [name, value === 'true' || value]),
  );
  const isClosed =
    options.ends && !dialect.statesEnds ? options.ends === 'closed' : (dialect.isClosed ?? axis.isClosed);
  const closing = isClosed ? axis.unit : 0;
  const spell = (x) => (axis.isSplit ? `${axis.day(x, options)} ${axis.time(x, options)}` : axis.spell(x, options));

  const rows = familyOn(axis, random, dialect.hasTracks);
  if (dialect.whole) rows.sort((a, b) => a.to - b.to);
  // The first row of a circle may count on past its end, as in 23:30 to 30:00.
  const countsOn = (row) => row === rows[0] && choice.seed % 2 === 0;
  for (const row of rows) {
    if (options.columns === 'amount') row.amount = (random(40) - 8) / 4;
    row.a = spell(row.from);
    row.b = spell(
      countsOn(row) || row.to - closing <= axis.period ? row.to - closing : modulo(row.to - closing, axis.period),
    );
  }
  // These two rows each lack an end, for which an option may stand in.
  const [low, high] = [rows[1].from, rows[1].to];
  const standIn = (x) => (axis.isSplit ? axis.time(x, options) : spell(modulo(x, axis.period)));
  if (options.since) options.since = standIn(low);
  if (options.until) options.until = standIn(high - closing);
  const [from, to] = [modulo(low + axis.step, axis.period), high - axis.step];
  const sameDay = axis.isSplit ? `${axis.day(low, options)} ${axis.time(to - closing, options)}` : undefined;
  const lacking = [
    { ...rows[1], name: 'noEnd', from, to: from + high - low - axis.step, a: spell(from), b: '', needs: 'until' },
    { ...rows[1], name: 'noStart', to, a: '', b: sameDay ?? standIn(to - closing), needs: 'since' },
  ];
  const written = [...rows, ...(dialect.takesMissingEnds ? lacking : [])];

  if (options.format) options.format = dialect.format;
  const COLUMNS = { named: dialect.columns, 'days ignored': { ignore: dialect.days }, amount: { amount: 'Staff' } };
  if (options.columns) options.columns = COLUMNS[options.columns];
  const distance = (steps) => (axis.isTime ? `${(steps * axis.step) / 60}min` : String(steps * axis.step));
  if (options.align) options.align = distance(0.5);
  const plainHead = options.columns?.amount ? dialect.headWithAmounts : dialect.head;
  const inFile = choice.place === 'directives' ? namesIn('directive').filter((name) => name in options) : [];
  const directives = inFile.map(
    (name) => `@${random(2) ? name : name.toUpperCase()} ${OPTIONS[name].values.spell(options[name])}`,
  );
  const head = [...directives, ...(axis.directive ? [axis.directive] : []), ...(plainHead ?? [])];
  const textOf = (list) => {
    const lines = list.map(dialect.row ?? String).toSpliced(2, 0, ...(dialect.gaps ?? []));
    return dialect.whole?.(list) ?? [...head, ...lines, ...(dialect.foot ?? []), ''].join('\n');
  };
  const period = { day: DAY, week: WEEK }[options.fold] ?? (options.columns?.ignore ? DAY : undefined);
  return {
    name: dialect.name,
    text: textOf(written),
    textOf,
    /** All the options, and those that are not written in the file. */
    options,
    given: Object.fromEntries(Object.entries(options).filter(([name]) => !inFile.includes(name))),
    written,
    rows: written.filter(({ needs }) => !needs || options[needs]),
    axis,
    dialect,
    spell,
    distance,
    closing,
    foldedOnto: period,
    random,
  };
}
