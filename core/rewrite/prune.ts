import { analyseReading } from '../analysis/analyse';
import { NO_SUBFAMILY } from '../analysis/summary';
import { generatorRow } from '../analysis/family/summary';
import { indexParts, Parts, intervalAt } from '../analysis/family/parts';
import { unwatched, type LoadedOptimiser, type Solution, type SolveRequest } from '../analysis/types';
import type { NewRow, RowEditor } from '../formats/dialect';
import { nameOf } from '../formats/entries';
import { doubtOf, reasonOf } from '../formats/findings';
import type { FamilyReading } from '../formats/types';
import { Redundancy } from '../solver/types';
import { grouped, plural, quoted, Splice, unreachable } from '../text';
import { cannotEdit, guarded } from './guard';
import { NO_SUCH_ENTRY } from './move-end';
import type { Outcome, Refusal, Rewrite } from './types';
import { generatorName } from '../analysis/family/vocabulary';
import { goalOf, PUBLISHED } from '../analysis/goals';
import { concatenated, columnsAt } from '../analysis/family/by-track';
import { unfolded } from '../formats/rows/fold';

type Pruning = Exclude<Rewrite, { kind: 'mirror' | 'format' | 'moveEnd' | 'fix' | 'readAs' | 'answer' | 'align' }>;

/** Which entries stay, and which generators come. */
interface Selection {
  readonly kept: Uint8Array;
  readonly added: readonly NewRow[];
}

/** Deletes intervals, and adds generators. Comments, directives and whatever has an error all stay. */
export function prune(
  source: SolveRequest,
  reading: FamilyReading,
  editor: RowEditor,
  request: Pruning,
  optimiser?: LoadedOptimiser,
): Outcome {
  const { entries, weights } = reading.problem;
  if (request.kind === 'remove' && request.entry >= entries.count) return NO_SUCH_ENTRY;
  if (reading.problem.amounts)
    return cannotEdit(
      `each row adds its own amount, and the sums of ${quoted(reading.problem.amounts.title)} would change`,
    );
  const doubt = doubtOf(reading);
  if (doubt) return { refused: `No row was removed, since the file may be misread. ${doubt.message}`, isInDoubt: true };
  const goal = goalOf(source);
  // Only the generators differ between the goals that have witnesses, and the shortest can take long to find.
  const isPlain = goal.hasWitnesses && request.kind !== 'replaceByGenerators';
  const analysis = analyseReading(reading, unwatched, optimiser, isPlain ? PUBLISHED : goal);
  if (analysis.kind !== 'family') return { refused: reasonOf(analysis.reading) };
  const selection = select(reading, analysis.solution, request);
  if ('refused' in selection) return selection;
  const { kept, added } = selection;

  const { fold, looseDays, axis } = reading.problem;
  if (added.length > 0 && ((fold && fold.whole.axis.kind !== axis.kind) || (looseDays && !looseDays.areTracks)))
    return cannotEdit(
      'each row of this file has a day, and a generator has none. “Show a result…” gives a file of its own',
    );
  const splice = new Splice(reading.text);
  const reason = editor.replaceRows(kept, added, splice);
  if (reason) return cannotEdit(reason);

  const staying = Int32Array.from(kept.keys()).filter((entry) => kept[entry]);
  const [from, to] = [Float64Array.from(added, (row) => row.from), Float64Array.from(added, (row) => row.to)];
  const track = Int32Array.from(added, (row) => row.track ?? 0);
  const intervals = concatenated([columnsAt(unfolded(reading).problem.entries, staying), { from, to, track }]);
  const outcome = guarded(source, reading, splice, { intervals, weights });
  if ('refused' in outcome || outcome.edits.length === 0) return outcome;
  const noun = entries.line.some((line, i) => line === entries.line[i + 1]) ? 'interval' : 'row';
  const gone = `Removed ${grouped(entries.count - staying.length)} of ${plural(entries.count, noun)}`;
  const told = added.length > 0 ? `${gone}, and added ${plural(added.length, 'generator')}.` : `${gone}.`;
  return { ...outcome, notice: outcome.notice ? `${told} ${outcome.notice}` : told };
}

function select(reading: FamilyReading, solution: Solution, request: Pruning): Selection | Refusal {
  const kept = new Uint8Array(reading.problem.entries.count);
  switch (request.kind) {
    case 'remove':
      return { kept: kept.fill(1).with(request.entry, 0), added: [] };
    case 'removeRedundant':
      if (solution.kind === 'runs')
        return { refused: 'Under this goal every row counts, a duplicate or a union too, so none was removed.' };
      return { kept: solution.redundancy.map((why) => Number(why === Redundancy.None)), added: [] };
    case 'keepIrredundant':
      if (!solution.members) return { refused: NO_SUBFAMILY };
      for (const entry of solution.members) kept[entry] = 1;
      return { kept, added: [] };
    case 'replaceByGenerators':
      return generatorsInPlace(reading, solution);
    default:
      return unreachable(request);
  }
}

/** A line that is itself a generator keeps its name and notation, unless it would have to show a number of copies. */
function generatorsInPlace(reading: FamilyReading, { generators }: Solution): Selection {
  const { entries } = reading.problem;
  const taken = new Set<string | undefined>();
  const kept = new Uint8Array(entries.count);
  const present = new Uint8Array(generators.from.length);
  const parts = new Parts(indexParts(generators));
  for (let entry = 0; entry < entries.count && !generators.copies; entry++) {
    const generator = parts.firstEqual(intervalAt(entries, entry));
    if (generator < 0 || present[generator]) continue;
    present[generator] = 1;
    kept[entry] = 1;
    taken.add(nameOf(reading, entry));
  }
  // A line that stays may have a generator's name already. That generator takes a number past the last.
  let next = generators.from.length;
  const unused = (name: string): string => (taken.has(name) ? unused(generatorName(next++)) : name);
  const added = [...present.keys()].filter((i) => !present[i]).map((i) => generatorRow(generators, i));
  return { kept, added: added.map((row) => ({ ...row, name: unused(row.name) })) };
}
