// What must hold of each case of the test of pairs that is not refused.
import assert from 'node:assert/strict';
import { drawSvg, solveTextAsync } from '../../dist/library.mjs';
import { extensionOf, read } from '../../core/formats/read';
import { optionTexts } from '../../core/options';
import { applyEdits } from '../../core/text/splice';
import { TASKS } from '../../server/work/tasks';
import { runInProcess } from '../support/in-process.mjs';
import { optimiser } from '../support/product.mjs';
import { DAY, FOLDED, modulo } from './axes.mjs';
import { VERTICES } from './dialects.mjs';

const unwatched = () => undefined;
const flagsOf = (options) =>
  optionTexts('flag', options).flatMap(([name, text]) => [`--${name}`, ...(text ? [text] : [])]);
const command = ({ name, text, given }, ...flags) => runInProcess([name, ...flagsOf(given), ...flags], text);
const inEditor = ({ name, text, given }) => ({
  text,
  title: name,
  extension: extensionOf(name),
  options: { ...given, mirror: undefined },
});

/** An interval as its start and its length, which are the same on a circle and on the line that it is cut from. */
const keyOf = ({ from, to, track }, circle) => [from, circle ? modulo(to - from, circle) : to - from, track];

function mirrored(rows, period) {
  return rows.map((row) => {
    const own = rows.filter(({ track }) => track === row.track);
    const sum = period ? 0 : Math.min(...own.map(({ from }) => from)) + Math.max(...own.map(({ to }) => to));
    const from = modulo(sum - row.to, period);
    return { ...row, from, to: from + row.to - row.from };
  });
}

/** Rows in the numbers of the JSON, folded if the options say so. */
function meaningOf({ axis, foldedOnto }, rows) {
  return rows.map(({ from, to, track }) => {
    const start = foldedOnto ? modulo(from + (axis.toMonday ?? 0), foldedOnto) : from - (axis.offset ?? 0);
    return [start, to - from, track];
  });
}

/** The rows that the file's options make of it, mirrored if they say so. */
function wantedRows(file, isMirrored = file.options.mirror) {
  if (!isMirrored) return file.rows;
  // A graph is reflected about all its vertices, and not about the span of its intervals.
  if (file.dialect.whole)
    return file.rows.map(({ from, to }) => ({ from: VERTICES - 1 - to, to: VERTICES - 1 - from }));
  if (!file.options.columns?.ignore) return mirrored(file.rows, file.axis.period);
  const onClock = file.rows.map((row) => ({
    ...row,
    from: modulo(row.from, DAY),
    to: modulo(row.from, DAY) + row.to - row.from,
  }));
  return mirrored(onClock, onClock.some(({ to }) => to > DAY) ? DAY : undefined);
}

function rowsIn(file, text, options = file.given) {
  const { problem, findings } = read({ text, extension: extensionOf(file.name), options });
  assert.deepEqual(
    findings.filter(({ severity }) => severity === 'error'),
    [],
    text,
  );
  const { entries, tracks } = problem;
  return Array.from(entries.from, (from, i) => [from, entries.to[i] - from, tracks?.[entries.track[i]]]);
}

/** Reads a text with only the options that say how its points are spelled. */
function plainRowsIn(file, text) {
  const { format, ends, dates = 'day-first', points } = file.options;
  return rowsIn(file, text.replace(/^@(?!circle|SQ).*/gm, ''), { format, ends, dates, points });
}

/** Gives the result, or undefined if all three front ends refuse the file with a reason. */
export async function resultOf(file) {
  const { status, stdout, stderr } = await command(file, '--json', '--recipes');
  const library = await solveTextAsync(file.text, { ...file.given, fileName: file.name, recipes: true }).catch(
    (error) => error,
  );
  const editor = TASKS.print({ ...inEditor(file), printing: 'json' }, unwatched, optimiser);
  const isRewritten = Object.keys(file.given).some((name) => inEditor(file).options[name] === undefined);
  if (status !== 0) {
    assert.ok([2, 3].includes(status) && /\w+ \w+ \w+/.test(stderr), stderr);
    assert.ok(library instanceof Error, 'the library solves what the command refuses');
    assert.ok(
      isRewritten || editor.refused || editor.caveat?.startsWith('Partial'),
      'the editor solves what the command refuses',
    );
    return undefined;
  }
  const { recipes, ...result } = JSON.parse(stdout);
  assert.deepEqual({ ...library, problems: [] }, { ...result, recipes, problems: [] }, 'the library differs');
  if (!isRewritten) {
    assert.deepEqual(JSON.parse(editor.text), result, 'the editor differs');
    const words = TASKS.columns(inEditor(file)).command.match(/"[^"]*"|\S+/g);
    const offered = await runInProcess(
      [...words.slice(1).map((word) => word.replaceAll('"', '')), '--json'],
      file.text,
    );
    assert.deepEqual(JSON.parse(offered.stdout), result, 'the command that Columns offers differs');
  }
  const order = (rows) => (file.dialect.whole ? rows.toSorted() : rows);
  const found = recipes.map((row) => keyOf(row, result.circle));
  assert.deepEqual(order(found), order(meaningOf(file, wantedRows(file))), 'other rows are read than were meant');
  if (file.options.columns?.amount && ['additive', 'disjoint'].includes(file.given.goal))
    result.generators.forEach(({ amount }, generator) => {
      const users = file.rows.filter((_, row) => recipes[row].parts.includes(generator));
      assert.equal(
        Number(amount),
        users.reduce((sum, row) => sum + row.amount, 0),
        'the amounts do not add up',
      );
    });
  return { ...result, recipes };
}

/** Each end of a text lies within a step of the file's own, on an end that the file has. */
function assertAligned(file, text, before) {
  const circle = file.foldedOnto ?? file.axis.period;
  const endsOf = (rows) => rows.flatMap(([from, length]) => [from, from + length].map((x) => modulo(x, circle)));
  const [old, now] = [endsOf(before), endsOf(rowsIn(file, text))];
  assert.equal(now.length, old.length, text);
  now.forEach((end, i) => {
    const apart = Math.abs(end - old[i]);
    assert.ok(
      old.includes(end) && Math.min(apart, (circle ?? Infinity) - apart) <= file.axis.step,
      `an end has gone astray:\n${text}`,
    );
  });
}

const cellsOf = (text) => (text.match(/.+/g) ?? []).map((line) => line.split(/[\t,;]/));

/** Whether a cell spells an end as the file does. Where an end has several spellings, on a circle, any will do. */
function assertSpells(file, cell, x, { isRight, isFolded }) {
  const { axis, options, closing, foldedOnto } = file;
  const period = isFolded ? foldedOnto : axis.period;
  const point = modulo(x - (isRight ? closing : 0), period);
  const spell = (each) => (isFolded ? FOLDED[period](each, options, axis) : file.spell(each));
  const spellings = [point, point + (period ?? 0)].map(spell);
  assert.ok(spellings.includes(cell), `${cell} is printed for ${spellings[0]}`);
}

/** Checks the cells of a row's own ends. A file whose days are ignored has only times of day. */
function assertOwnEnds(file, cells, { from, to }) {
  const isFolded = file.options.columns?.ignore !== undefined;
  assertSpells(file, cells[0], from, { isFolded });
  assertSpells(file, cells[1], to, { isFolded, isRight: true });
}

const sorted = (rows) => rows.toSorted();

/** For each output, a check of what it prints. */
export const OUTPUTS = {
  generators(file, printed, { generators, circle }) {
    assert.ok(!/track name/.test(printed), 'the generators stand under one of two track lines');
    // A folded generator has no day, and so its columns are not those that the options name.
    const text = printed.replace(/^@columns.*/im, '');
    if (file.options.columns?.amount && generators[0].amount !== undefined) {
      const options = { ...file.given, columns: file.options.columns };
      const { amounts } = read({ text, extension: extensionOf(file.name), options }).problem;
      assert.ok(amounts, `the sums are not in the column of amounts:\n${printed}`);
    }
    const found = rowsIn(file, text, { ...file.given, columns: undefined });
    assert.deepEqual(sorted(found), sorted(generators.map((each) => keyOf(each, circle))));
  },
  irredundant(file, printed, { irredundant, circle }) {
    assert.deepEqual(sorted(rowsIn(file, printed)), sorted(irredundant.map((each) => keyOf(each, circle))));
    const trackOf = (text, name) =>
      text
        .slice(0, text.indexOf(name))
        .match(/track name=\w+/g)
        ?.at(-1);
    for (const { name } of irredundant) assert.equal(trackOf(printed, name), trackOf(file.text, name));
  },
  annotated(file, printed) {
    if (!file.dialect.whole) assert.deepEqual(rowsIn(file, printed), meaningOf(file, wantedRows(file)));
  },
  recipes(file, printed) {
    if (file.dialect.whole) return;
    const isGenomic = !/^name/i.test(printed);
    const rows = cellsOf(printed).slice(isGenomic ? 0 : 1);
    const first = !isGenomic && file.dialect.hasTracks ? 2 : 1;
    wantedRows(file).forEach((row, i) => assertOwnEnds(file, rows[i].slice(first), row));
  },
  parts(file, printed, { generators, recipes }) {
    if (file.dialect.whole) return;
    const rows = cellsOf(printed)
      .slice(1)
      .map((cells) => cells.slice(file.dialect.hasTracks ? 2 : 1));
    const isFolded = file.foldedOnto !== undefined;
    const shown = (x) => (isFolded ? x : x + (file.axis.offset ?? 0));
    wantedRows(file).forEach((row, i) => {
      for (const part of recipes[i].parts) {
        const cells = rows.shift();
        assertOwnEnds(file, cells, row);
        assertSpells(file, cells[3], shown(generators[part].from), { isFolded });
        assertSpells(file, cells[4], shown(generators[part].to), { isFolded, isRight: true });
      }
    });
    assert.deepEqual(rows, []);
  },
  steps(file, printed, { irredundant }) {
    assert.equal(printed.match(/This is the \d+\w\w of|Witness \d+ of/g).length, irredundant.length);
  },
  async aligned(file) {
    const wider = { ...file, given: { ...file.given, align: file.distance(1) } };
    const [printed, json] = [await command(wider, '--print', 'aligned'), await command(wider, '--json', '--recipes')];
    if (printed.status === 2) return assert.match(printed.stderr, /\w+ \w+ \w+/);
    if (file.dialect.whole) return;
    assertAligned(file, printed.stdout, meaningOf(file, wantedRows(file)));
    const { recipes, circle } = JSON.parse(json.stdout);
    assert.deepEqual(
      rowsIn(file, printed.stdout),
      recipes.map((row) => keyOf(row, circle)),
    );
  },
  async moves(file, printed, { circle }) {
    const { moves } = JSON.parse((await command(file, '--json', '--moves')).stdout);
    const rows = cellsOf(printed)
      .slice(1)
      .map((cells) => cells.slice(file.dialect.hasTracks ? 2 : 1));
    assert.equal(rows.length, moves.length);
    if (file.dialect.whole || file.options.mirror) return;
    for (const [i, [end, , spelled, size]] of rows.entries()) {
      const lines = file.text.split('\n');
      const row = file.rows.find((each) => lines[moves[i].line - 1] === file.dialect.row(each));
      const [a, b] = { start: [spelled], end: [undefined, spelled], both: spelled.split('..') }[end];
      // Where the days are ignored, a move names a time alone, and the row keeps its days.
      const cell = (now, old) => (now && file.options.columns?.ignore ? old.replace(/\S*$/, now) : (now ?? old));
      const dated = (text) =>
        file.axis.isSplit && !text.includes(' ') ? `${file.spell(row.from).split(' ')[0]} ${text}` : text;
      // The one day of a row is that of its start, even where its start has no time.
      const ownDay = (text) =>
        row.a === '' && file.axis.isSplit ? row.b.replace(/\S*$/, text.split(' ').at(-1)) : text;
      const moved = { ...row, a: a ? dated(cell(a, row.a)) : row.a, b: ownDay(cell(b, row.b)) };
      const text = file.textOf(file.written.with(file.written.indexOf(row), moved));
      assertMoved(file, text, row, keyOf(moves[i], circle), end === 'both' ? undefined : end === 'end');
      assert.equal(JSON.parse((await command({ ...file, text }, '--json')).stdout).size, Number(size));
    }
  },
};

export async function checkOutput(file, action, result) {
  if (action === 'svg') {
    const { stdout } = await command(file, '--svg', '-');
    const drawn = await drawSvg(file.text, { ...file.given, fileName: file.name });
    const untitled = (svg) => svg.replace(/reflect\((.*?)\)/g, '$1');
    assert.equal(untitled(stdout), untitled(drawn));
    return true;
  }
  const ownFlags = action === 'aligned' && !file.options.align ? ['--align', file.distance(0.5)] : [];
  const { status, stdout, stderr } = await command(file, '--print', action, ...ownFlags);
  if (status === 2 && /\w+ \w+ \w+/.test(stderr)) return false;
  assert.equal(status, 0, stderr);
  await OUTPUTS[action](file, stdout, result);
  return true;
}

/** One end of one row has moved by a few steps, with the options and without them, and nothing else has. */
function assertMoved(file, text, row, wanted, isRight) {
  const before = meaningOf(file, file.rows);
  const entry = file.rows.indexOf(row);
  assert.deepEqual(rowsIn(file, text), before.with(entry, wanted), text);

  const [old, now] = [file.text, text].map((each) => plainRowsIn(file, each));
  if (row.needs) {
    const isFilled = isRight === undefined || isRight === (row.needs === 'until');
    return assert.equal(now.length, old.length + Number(isFilled), `a missing end is filled in:\n${text}`);
  }
  const growth = wanted[1] - before[entry][1];
  const movesStart = isRight === undefined ? wanted[0] !== before[entry][0] : !isRight;
  const [from, length, track] = old[entry];
  const moved = [modulo(from - (movesStart ? growth : 0), file.axis.period), length + growth, track];
  assert.deepEqual(now, old.with(entry, moved), `without the options, more has changed:\n${text}`);
}

/** Says whether the edit was made. */
export function checkEdit(file, action, result) {
  const { random, axis, rows } = file;
  const entry = random(2) ? 0 : random(rows.length);
  const before = meaningOf(file, rows);
  const [from, length, track] = before[entry];
  const [isRight, by] = [random(2) === 0, (random(3) ? 1 : -1) * axis.step];
  const circle = file.foldedOnto ?? axis.period;
  const value = (isRight ? from + length : from) + by;
  const REQUESTS = {
    'move an end': { kind: 'moveEnd', entry, end: isRight ? 'to' : 'from', value: modulo(value, result.circle) },
    remove: { kind: 'remove', entry },
    align: { kind: 'align', amount: file.distance(1) },
  };
  const request = REQUESTS[action] ?? { kind: action };
  const outcome = TASKS.rewrite({ ...inEditor(file), request }, unwatched, optimiser);
  if (outcome.refused) return void assert.match(outcome.refused, /\w+ \w+ \w+/);
  const text = applyEdits(file.text, outcome.edits);
  const now = rowsIn(file, text);

  if (action === 'move an end') {
    const wanted = isRight ? [from, length + by, track] : [modulo(value, circle), length - by, track];
    assertMoved(file, text, rows[entry], wanted, isRight);
  } else if (action === 'align') {
    assertAligned(file, text, before);
  } else if (action === 'mirror') {
    if (!file.dialect.whole) assert.deepEqual(now, meaningOf(file, wantedRows(file, true)), text);
    const lengths = (each) =>
      plainRowsIn(file, each)
        .slice(0, rows.filter(({ needs }) => !needs).length)
        .map(([, length]) => length);
    assert.deepEqual(
      lengths(text).sort(),
      lengths(file.text).sort(),
      `without the options, a length has changed:\n${text}`,
    );
  } else if (action === 'replaceByGenerators') {
    assert.deepEqual(sorted(now), sorted(result.generators.map((each) => keyOf(each, result.circle))), text);
    const standingIn = rows.filter((row) => row.needs && text.includes(file.dialect.row(row).trim().replace(/,$/, '')));
    assert.equal(
      plainRowsIn(file, text).length,
      now.length - standingIn.length,
      `without the options, rows are lost:\n${text}`,
    );
  } else {
    if (action === 'remove') assert.deepEqual(now, before.toSpliced(entry, 1), text);
    if (action === 'keepIrredundant')
      assert.deepEqual(sorted(now), sorted(result.irredundant.map((each) => keyOf(each, result.circle))), text);
    const old = plainRowsIn(file, file.text).map(String);
    assert.deepEqual(
      plainRowsIn(file, text).filter((row) => !old.includes(String(row))),
      [],
      text,
    );
  }
  return true;
}
