import { range } from 'd3-array';
import { Notation } from '../../axis/notation';
import { spanOf } from '../../formats/entries';
import { plural, type Span } from '../../text';
import { lowerBound } from '../../solver/sort';
import type { Explainer, Explanation, LineHint, Phrase, Remark } from '../explainer';
import { briefly, entryAt, headingOf, hintsByLine } from '../family/places';
import { amountInWords, generatorName } from '../family/vocabulary';
import type { RunSolution, SolvedFamily } from '../types';
import { namesOfRun, rangesOf } from './recipes';
import { overAllPeriods } from '../../formats/rows/fold';
import { amountText } from '../../formats/amounts';

const PARTS_IN_FULL = 8;
/** Bounds on the search for rows that share a generator, which runs whenever the cursor moves. */
const [MAX_SHARERS, MAX_DISTANCE] = [500, 50_000];

/** Every row counts towards its generators, so none is marked as one that could go. */
export class RunExplainer implements Explainer {
  readonly remarkCount = 0;
  private readonly notation: Notation;

  constructor(private readonly solved: SolvedFamily<RunSolution>) {
    this.notation = new Notation(solved.reading.problem);
  }

  remarks(): Remark[] {
    return [];
  }

  hints(first: number, last: number): LineHint[] {
    const hint = (entry: number) => namesOfRun(this.solved, entry, ' + … + ').join(' + ');
    return hintsByLine(this.solved.reading, this.notation, { first, last }, hint);
  }

  explain(offset: number, line: number): Explanation | undefined {
    const { reading, solution } = this.solved;
    const { entries } = reading.problem;
    const entry = entryAt(entries, offset, line);
    if (entry === undefined) return undefined;
    const ranges = rangesOf(this.solved, entry);
    const count = ranges.reduce((sum, [start, end]) => sum + end - start, 0);
    const shown = ranges.flatMap(([start, end]) => range(start, Math.min(end, start + PARTS_IN_FULL)));
    const isMember = solution.members?.[lowerBound(solution.members, entry)] === entry;
    return {
      ...spanOf(entries, entry),
      paragraphs: [
        headingOf(reading, this.notation, entry),
        [
          count === 1
            ? 'It is itself a generator:'
            : `It is the sum of ${plural(count, 'generator')}, with no overlap:`,
        ],
        ...shown.slice(0, PARTS_IN_FULL).map((generator) => this.part(generator)),
        ...(count > PARTS_IN_FULL ? [[`… and ${plural(count - PARTS_IN_FULL, 'more', 'more')}.`]] : []),
        ...(isMember ? [['It is in the irredundant subfamily, which proves that no fewer generators will do.']] : []),
      ],
    };
  }

  related(offset: number, line: number): Span[] {
    const { entries } = this.solved.reading.problem;
    const entry = entryAt(entries, offset, line);
    if (entry === undefined) return [];
    const own = rangesOf(this.solved, entry);
    const shares = (other: number) =>
      rangesOf(this.solved, other).some(([start, end]) => own.some(([from, to]) => start < to && from < end));
    const found = [entry];
    for (let distance = 1; distance < Math.min(entries.count, MAX_DISTANCE) && found.length < MAX_SHARERS; distance++)
      found.push(
        ...[entry - distance, entry + distance].filter((other) => other >= 0 && other < entries.count && shares(other)),
      );
    return found.sort((a, b) => a - b).map((other) => spanOf(entries, other));
  }

  private part(generator: number): Phrase[] {
    const { generators, counts, sums } = this.solved.solution;
    const { problem } = this.solved.reading;
    const sum = sums ? `, with ${amountInWords(problem.amounts?.title, amountText(sums, generator))}` : '';
    return [
      { code: `${generatorName(generator)} ${briefly(this.notation, generators, generator)}` },
      ` is in ${plural(counts[generator], 'row')}${sum}${overAllPeriods(problem)}`,
    ];
  }
}
