import { Notation, withCopies } from '../../axis/notation';
import { dialectOf } from '../../formats/dialects';
import { nameOf, spanOf, type Entries } from '../../formats/entries';
import type { FamilyReading } from '../../formats/types';
import { lowerBound } from '../../solver/sort';
import { Redundancy } from '../../solver/types';
import { printable, shorten, type Span } from '../../text';
import type { Explanation, Explainer, LineHint, Phrase, Remark } from '../explainer';
import type { WitnessedSolution } from '../types';
import { partsText, type SomeParts } from './parts';
import { hintsByLine, entryAt, briefly, headingOf } from './places';
import { Relations, type FamilyIndex } from './relations';
import { generatorName, vocabularyOf, type Vocabulary } from './vocabulary';

const PARTS_IN_HINT = 3;
const COUNTED_IN_HINT = 6;
const PARTS_IN_FULL = 8;
/** Knuth's paper, which has the theorem. */
const PAPER = 'https://arxiv.org/abs/math/9606232';
const REMOVABLE = 'Deleting it changes neither the generators nor their number.';
const LEFT_OUT = 'Another subfamily of the same size may hold it, and deleting it may change the generators.';

export class FamilyExplainer implements Explainer {
  private readonly relations: Relations;
  private readonly notation: Notation;
  private readonly entries: Entries;
  private readonly words: Vocabulary;

  constructor(
    private readonly reading: FamilyReading,
    private readonly solution: WitnessedSolution,
    index: FamilyIndex,
  ) {
    this.relations = new Relations(reading.problem, solution, index);
    this.notation = new Notation(reading.problem);
    this.words = vocabularyOf(reading.problem);
    this.entries = reading.problem.entries;
  }

  get remarkCount(): number {
    return this.entries.count - this.solution.members.length;
  }

  remarks(span: Span, limit: number): Remark[] {
    const { count, start, end } = this.entries;
    const list: Remark[] = [];
    for (
      let entry = lowerBound(end, span.start);
      entry < count && start[entry] <= span.end && list.length < limit;
      entry++
    ) {
      const standing = this.relations.standing(entry);
      if (standing !== 'chosen') list.push(this.remark(entry, standing));
    }
    return list;
  }

  hints(first: number, last: number): LineHint[] {
    return hintsByLine(this.reading, this.notation, { first, last }, (entry) => this.hint(entry));
  }

  explain(offset: number, line: number): Explanation | undefined {
    const entry = entryAt(this.entries, offset, line);
    if (entry === undefined) return undefined;
    const makeup = this.relations.makeup(entry);
    const { sentence, joiner } = this.words.madeOf;
    const generators = partsText(
      makeup,
      PARTS_IN_FULL,
      (generator) => `${generatorName(generator)} ${this.generatorText(generator)}`,
      joiner,
    );
    const isRedundant = this.solution.redundancy[entry] !== Redundancy.None;
    const sources = isRedundant ? this.relations.sources(entry).parts : [];
    const sharers = this.relations.sharers(entry).filter((other) => other !== entry && !sources.includes(other));
    const { start, end } = spanOf(this.entries, entry);
    const isMarked = this.relations.standing(entry) !== 'chosen' && start <= offset && offset <= end;
    const made: Phrase[] = this.isGenerator(entry, makeup)
      ? [`It is itself a generator, ${generatorName(makeup.parts[0])}.`]
      : [`${sentence} `, { code: generators }];
    return {
      start,
      end,
      paragraphs: [
        headingOf(this.reading, this.notation, entry),
        makeup.parts.length > 0 ? made : ['All its points have weight 0, so it needs no generator.'],
        // On the interval itself, its diagnostic says this.
        ...(isMarked ? [] : [this.whyStanding(entry)]),
        ...(sharers.length > 0 ? [['Shares a generator with ', ...this.links(sharers), '.']] : []),
        [{ link: 'Why this answer is optimal', page: 'algorithm', url: PAPER }],
      ],
    };
  }

  related(offset: number, line: number): Span[] {
    const entry = entryAt(this.entries, offset, line);
    return entry === undefined ? [] : this.relations.sharers(entry).map((other) => spanOf(this.entries, other));
  }

  private remark(entry: number, kind: Remark['kind']): Remark {
    const { entries } = this;
    const { start, end } = spanOf(entries, entry);
    if (kind === 'left-out')
      return { start, end, entry, kind, message: `Left out of this irredundant subfamily. ${LEFT_OUT}`, related: [] };
    const sources = this.relations.sources(entry);
    const listed = partsText(
      sources,
      PARTS_IN_FULL,
      (source) => `${this.label(source)} on line ${entries.line[source] + 1}`,
      ', ',
    );
    return {
      start,
      end,
      entry,
      kind,
      message: `${kind === 'union' ? 'Union' : 'Duplicate'} of ${listed}. ${REMOVABLE}`,
      related: sources.parts
        .slice(0, PARTS_IN_FULL)
        .map((source) => ({ message: this.entryText(source), ...spanOf(entries, source) })),
    };
  }

  private hint(entry: number): string {
    const standing = this.relations.standing(entry);
    const makeup = this.relations.makeup(entry, COUNTED_IN_HINT);
    const { sign, joiner } = this.words.madeOf;
    // It names the same lines as the diagnostic does.
    const sources = () =>
      partsText(this.relations.sources(entry, COUNTED_IN_HINT), PARTS_IN_HINT, (source) => this.label(source), ', ');
    const redundancy = standing === 'union' || standing === 'duplicate' ? [`${standing} of ${sources()}`] : [];
    if (!this.isPapersView && makeup.parts.length > 0)
      return [partsText(makeup, COUNTED_IN_HINT, generatorName, joiner), ...redundancy].join(' · ');
    if (standing === 'chosen') return this.words.chosenHint(...this.witnessOf(entry));
    if (standing !== 'left-out') return redundancy[0];
    if (makeup.parts.length === 0) return 'weighs nothing';
    return `${sign} ${partsText(makeup, PARTS_IN_HINT, (generator) => this.generatorText(generator), joiner)}`;
  }

  private get isPapersView(): boolean {
    return dialectOf(this.reading).leadsWithWitness === true;
  }

  private whyStanding(entry: number): Phrase[] {
    const standing = this.relations.standing(entry);
    if (standing === 'chosen')
      return [
        { strong: this.isPapersView ? 'Chosen.' : 'Part of the proof.' },
        ` ${this.words.whyChosen(...this.witnessOf(entry))}`,
      ];
    if (standing === 'left-out') return [{ strong: 'Left out' }, ` of this irredundant subfamily. ${LEFT_OUT}`];
    const sources = this.links(this.relations.sources(entry).parts);
    return [{ strong: standing === 'union' ? 'A union' : 'A duplicate' }, ' of ', ...sources, `. ${REMOVABLE}`];
  }

  private links(entries: readonly number[]): Phrase[] {
    const phrases = entries.slice(0, PARTS_IN_FULL).flatMap((entry, i): Phrase[] => {
      const line = this.entries.line[entry];
      return [i > 0 ? ', ' : '', { link: `${this.label(entry)} on line ${line + 1}`, line }];
    });
    return entries.length > PARTS_IN_FULL ? [...phrases, ' and more'] : phrases;
  }

  private witnessOf(entry: number): Parameters<Vocabulary['whyChosen']> {
    const { witnesses, witnessWeights } = this.solution;
    const place = this.relations.place(entry);
    return [
      shorten(this.notation.point(witnesses[place - 1]), 40),
      place,
      witnesses.length,
      witnessWeights?.[place - 1],
    ];
  }

  private isGenerator(entry: number, makeup: SomeParts): boolean {
    return makeup.parts.length === 1 && this.generatorText(makeup.parts[0]) === this.entryText(entry);
  }

  private label(entry: number): string {
    const name = nameOf(this.reading, entry);
    return name === undefined || /^\d+$/.test(name) ? this.entryText(entry) : printable(shorten(name, 40));
  }

  private entryText(entry: number): string {
    return briefly(this.notation, this.entries, entry);
  }

  private generatorText(generator: number): string {
    const { generators } = this.solution;
    return withCopies(briefly(this.notation, generators, generator), generators.copies?.[generator]);
  }
}
