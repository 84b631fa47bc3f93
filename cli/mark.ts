// Marks a class's files, and prints one row of CSV for each.
import { exerciseFor, taskIn } from '../core/analysis/practice/new-exercise';
import { read } from '../core/formats/read';
import { textCell } from '../core/formats/rows/writing';
import { isExercise } from '../core/formats/sections';
import { isFamily, type Reading } from '../core/formats/types';
import { decimalText } from '../core/text';
import type { FileInput, MarkCall } from './arguments';
import { marksOf, statusOf } from './check';
import { nameOfInput, reportReading, sourceOf } from './load';
import { checkName, deliver } from './output';
import { Exit, Stop, unreadable, wrongCall, type System } from './system';

const COLUMNS = ['file', 'exercise', 'generators', 'subfamily', 'status', 'message'] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

export async function markClass(call: MarkCall, system: System): Promise<void> {
  const { inputs, against, out } = call;
  if (out !== undefined && [...inputs, against].some((input) => input && system.isSameFile(input.path, out)))
    throw wrongCall('the marks would overwrite one of the files.');
  if (out !== undefined) checkName(out);
  const task = against && read(await sourceOf(against, system));
  if (task) reportReading(task, nameOfInput(against), system);
  if (task && !isFamily(task)) throw unreadable(nameOfInput(against), 'There is no family of intervals in it.');
  const rows: Row[] = [Object.fromEntries(COLUMNS.map((title) => [title, title]))];
  for (const input of inputs) rows.push({ file: nameOfInput(input), ...(await markOne(input, task, system)) });
  const lineOf = (row: Row) => `${COLUMNS.map((title) => textCell(String(row[title] ?? ''), ',')).join(',')}\n`;
  await deliver(call, rows.map(lineOf), system);
}

async function markOne(input: FileInput, task: Reading | undefined, system: System): Promise<Row> {
  const said: string[] = [];
  const quiet = { ...system, error: (text: string) => void said.push(text.trim()) };
  let exercise: string | undefined;
  try {
    const source = await sourceOf(input, quiet);
    const recorded = taskIn(source.text);
    exercise = recorded?.id;
    if (!isExercise(source.text)) return { exercise, status: Exit.DoesNotHold, message: 'It has no @answer line.' };
    const { family, generators, subfamily, ...both } = marksOf(source, nameOfInput(input), quiet);
    const made = recorded && exerciseFor(recorded);
    const wanted = task ?? (made && 'text' in made ? read({ ...made, extension: 'intervals' }) : undefined);
    if (wanted && meaningOf(wanted) !== meaningOf(family))
      return {
        exercise,
        status: Exit.DoesNotHold,
        message: `Its family is not that of the ${task ? 'task' : 'exercise'}.`,
      };
    const unchecked = wanted ? '' : 'Its first line names no exercise, so its family is not checked. ';
    const [first, second] = [generators, subfamily].map(({ holds, optimal }) =>
      optimal ? 'optimal' : holds ? 'holds' : 'wrong',
    );
    const doubts = said.filter((line) => line.includes(': warning: '));
    const message = [...doubts, `${unchecked}${generators.message}`, subfamily.message].join(' ');
    return { exercise, generators: first, subfamily: second, status: statusOf(both), message };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    return { exercise, status: error.status, message: error.message || said[0] };
  }
}

/** In a form that is only good for comparing. The order of the rows and their names play no part. */
function meaningOf(reading: Reading): string | undefined {
  if (!isFamily(reading)) return undefined;
  const { entries, tracks, circle, weights } = reading.problem;
  const rows = Array.from(entries.from, (from, i) => `${from} ${entries.to[i]} ${tracks?.[entries.track?.[i] ?? 0]}`);
  const rules = weights?.amounts.map((amount, i) => [
    weights.ranges.from[i],
    weights.ranges.to[i],
    decimalText(amount),
  ]);
  return JSON.stringify([rows.sort(), circle, rules]);
}
