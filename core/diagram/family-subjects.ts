import { max, min } from 'd3-array';
import { indexParts, Parts, partsText, someOf } from '../analysis/family/parts';
import { amountInWords, generatorName, vocabularyOf } from '../analysis/family/vocabulary';
import { inFirstTurn, Notation, withCopies, type Stretch } from '../axis/notation';
import { lowerBound } from '../solver/sort';
import { grouped, plural, shorten, type Span } from '../text';
import type { BarKind } from './bar';
import { STANDINGS, type Bars, type CountedBars, type FamilyFigure, type Portion } from './figure';
import { Labels } from './labels';
import { Lanes, MOST_READABLE_ROWS } from './lanes';
import type { LegendItem } from './legend';
import { LANES, sameRef, type Drag, type Frame, type Ref, type RowOrder, type Subjects } from './picture';
import { fewOf } from '../analysis/explainer';
import { type Levels, coverageOf } from './coverage';

const MOST_CUTS = 200;
const MOST_NAMED = 12;
const NOT_CHOSEN = { 'left-out': 'left out', duplicate: 'a duplicate', union: 'a union of other lines' };

/** The intervals and generators of one track, in the order of their rows. */
export class FamilySubjects implements Subjects {
  readonly notation: Notation;
  readonly count: number;
  /** Each bar's place in the subfamily, from 1; or 0. */
  readonly place: Int32Array;
  readonly order: Record<Ref['lane'], Int32Array>;
  private readonly row: Record<Ref['lane'], Int32Array>;
  /** How many are chosen on earlier tracks, and on all. The editor's hints count through the whole file. */
  private readonly chosenCount: { readonly before: number; readonly total: number };
  readonly untracked: Notation;
  readonly labels: Labels;
  private parts?: Parts;
  private knownLevels?: Levels;
  /** The generator that starts at each point. Among generators that can be added up, no two start at one point. */
  private startingAt?: Map<number, number>;
  /** What lights up with the thing that was last in focus. Frames that follow ask the same again. */
  private light?: { readonly focus: Ref; readonly isLit: (ref: Ref) => boolean };

  constructor(
    readonly figure: FamilyFigure,
    readonly track: number,
    readonly portion: Portion,
    wanted: RowOrder,
  ) {
    const { family, generators, chosen } = this.portion;
    this.notation = new Notation(figure);
    this.untracked = new Notation({ axis: figure.axis, circle: figure.circle });
    this.labels = new Labels(figure, { from: min(family.from) ?? 0, to: max(family.to) ?? 0 });
    this.count = family.from.length + generators.from.length;
    this.chosenCount = { before: countChosen(figure.portions.slice(0, track)), total: countChosen(figure.portions) };
    this.place = new Int32Array(family.from.length);
    chosen.bar.forEach((bar, i) => (this.place[bar] = i + 1));

    // Many thin rows make a shape only when they are sorted.
    const order = wanted !== 'auto' ? wanted : this.count > MOST_READABLE_ROWS || portion.extent ? 'left' : 'file';
    const inOrder = (bars: Bars) => Int32Array.from(bars.from.keys());
    const byLeft = (bars: Bars) => inOrder(bars).sort((a, b) => bars.from[a] - bars.from[b] || bars.to[a] - bars.to[b]);
    const irredundant = () =>
      Int32Array.from([...chosen.bar, ...inOrder(family).filter((bar) => this.place[bar] === 0)]);
    const { indexes } = generators;
    const byName = indexes ? inOrder(generators).sort((a, b) => indexes[a] - indexes[b]) : inOrder(generators);
    this.order = {
      family: order === 'file' ? inOrder(family) : order === 'left' ? byLeft(family) : irredundant(),
      generator: order === 'left' ? byLeft(generators) : byName,
    };
    this.row = { family: inverse(this.order.family), generator: inverse(this.order.generator) };
  }

  get legend(): LegendItem[] {
    if (this.portion.generators.counts) {
      return [
        { sign: 'cut', text: `${this.figure.noun}, cut into its parts` },
        {
          sign: 'generator',
          text: `generator, with ${this.portion.generators.amounts ? 'the sum over the rows' : 'the number of rows'} that use it${this.figure.countedOver ?? ''}`,
        },
      ];
    }
    const { standing } = this.portion.family;
    const items: (LegendItem | false)[] = [
      { sign: 'chosen', text: 'chosen' },
      { sign: 'witness', text: 'its witness' },
      standing.includes(STANDINGS.indexOf('left-out')) && { sign: 'left-out', text: 'left out' },
      standing.some((code) => code >= STANDINGS.indexOf('duplicate')) && { sign: 'union', text: 'duplicate or union' },
      { sign: 'generator', text: 'generator' },
      this.portion.weights !== undefined && { sign: 'amount', text: 'weight' },
    ];
    return items.filter((item) => item !== false);
  }

  bars(lane: Ref['lane']): CountedBars {
    return lane === 'family' ? this.portion.family : this.portion.generators;
  }

  kind({ lane, index }: Ref): BarKind {
    return lane === 'generator' ? lane : STANDINGS[this.portion.family.standing[index]];
  }

  witness({ lane, index }: Ref): number | undefined {
    return lane === 'family' && this.place[index] > 0 ? this.portion.chosen.witness[this.place[index] - 1] : undefined;
  }

  name({ lane, index }: Ref): string {
    const { family, generators, generatorsBefore } = this.portion;
    if (lane === 'family') return family.names?.[index] ?? '';
    return generatorName(generators.indexes?.[index] ?? generatorsBefore + index);
  }

  /** How many rows use a generator that can be added up. */
  rowCount({ lane, index }: Ref): number | undefined {
    return lane === 'generator' ? this.portion.generators.counts?.[index] : undefined;
  }

  /** What is written beside a generator that can be added up: the sum of those rows' amounts, or else their number. */
  tally(ref: Ref): string | undefined {
    const count = this.rowCount(ref);
    return count === undefined ? undefined : grouped(this.portion.generators.amounts?.[ref.index] ?? count);
  }

  /** How much covers each stretch of the axis. */
  get levels(): Levels {
    return (this.knownLevels ??= coverageOf(this.portion, this.figure.circle));
  }

  describeStretch(stretch: number): string {
    const { levels, figure } = this;
    const { family } = this.portion;
    if (stretch >= levels.from.length) return '';
    const [from, to] = [levels.from[stretch], levels.to[stretch]];
    const turn = figure.circle ?? Infinity;
    const bars = [...family.from.keys()].filter(
      (bar) => (family.from[bar] < to && from < family.to[bar]) || from + turn < family.to[bar],
    );
    const value = String(levels.value[stretch]);
    const number = figure.amountTitle === undefined ? plural(value, 'row') : amountInWords(figure.amountTitle, value);
    const names = fewOf(bars, MOST_NAMED, (bar) => family.names?.[bar] || `line ${family.line[bar] + 1}`, ', ');
    return `${this.brief(from, to)}: ${number}${figure.countedOver ?? ''}.${names && ` ${names}.`}`;
  }

  /** Where an interval is cut into generators that can be added up. It has none while it is dragged, or if they are too many to see. */
  cuts({ lane, index }: Ref, drag?: Drag): number[] {
    const { generators } = this.portion;
    if (lane !== 'family' || !generators.counts || drag?.index === index) return [];
    const { parts, isCut } = someOf(this.run(index), MOST_CUTS);
    return isCut ? [] : parts.slice(0, -1).map((part) => generators.from[part]);
  }

  text({ lane, index }: Ref): string {
    const { from, to, copies } = this.bars(lane);
    return withCopies(this.notation.interval(from[index], to[index], this.track), copies?.[index]);
  }

  /** An interval's text without its track, which is the same for all. */
  brief(from: number, to: number, copies?: string): string {
    return withCopies(this.labels.interval(from, to), copies);
  }

  label({ lane, index }: Ref): string {
    const { from, to, copies } = this.bars(lane);
    return this.brief(from[index], to[index], copies?.[index]);
  }

  /** All that is drawn of a bar. */
  bar(ref: Ref, drag?: Drag) {
    const ends = this.ends(ref, drag);
    const text = ref.lane === 'family' ? this.brief(ends.from, ends.to) : this.label(ref);
    return { ...ends, kind: this.kind(ref), name: this.name(ref), text, witness: this.witness(ref) };
  }

  /** The bars whose rows are in view, in a picture that has a lane for each of the two families. */
  visibleIn(lanes: Lanes): Ref[] {
    return LANES.flatMap((lane, i) =>
      Array.from(this.order[lane].subarray(...lanes.visible(i)), (index) => ({ lane, index })),
    );
  }

  /** The ends of a bar, where a drag has them. */
  ends({ lane, index }: Ref, drag?: Drag): Stretch {
    const ends = { from: this.bars(lane).from[index], to: this.bars(lane).to[index] };
    if (lane !== 'family' || drag?.index !== index) return ends;
    const from = drag.end === 'from' ? drag.value : ends.from;
    const to = drag.end === 'to' ? drag.value : ends.to;
    const { circle } = this.figure;
    return circle ? { from, to: from + ((to - from + circle) % circle) } : { from, to };
  }

  at(position: number): Ref {
    const { family, generator } = this.order;
    return position < family.length
      ? { lane: 'family', index: family[position] }
      : { lane: 'generator', index: generator[position - family.length] };
  }

  positionOf({ lane, index }: Ref): number {
    return this.row[lane][index] + (lane === 'family' ? 0 : this.order.family.length);
  }

  /** A chosen bar's place in the irredundant order of the whole file, from 1, and how many are chosen there. */
  placeInFile(bar: number): [place: number, count: number] {
    const own = this.place[bar] - 1;
    return [this.chosenCount.before + (this.portion.chosen.place?.[own] ?? own) + 1, this.chosenCount.total];
  }

  /** A sentence on a bar. Unlike `describe`, it leaves out the parts, and so costs nothing to make. */
  summary(ref: Ref): string {
    const kind = this.kind(ref);
    if (kind === 'generator' || kind === 'maximal') {
      const count = this.rowCount(ref);
      return `Generator ${this.name(ref)} ${this.text(ref)}${count === undefined ? '' : `, in ${plural(count, 'row')}${this.amountOf(ref, 'with ')}${this.figure.countedOver ?? ''}`}`;
    }
    const { family, chosen, generators } = this.portion;
    const row = `${this.name(ref)} ${this.text(ref)}, line ${family.line[ref.index] + 1}`.trimStart();
    if (generators.counts) return row + this.amountOf(ref);
    const place = this.place[ref.index];
    const standing =
      kind === 'chosen'
        ? `chosen, ${this.words.chosenHint(this.notation.point(chosen.witness[place - 1]), ...this.placeInFile(ref.index), chosen.weight?.[place - 1])}`
        : NOT_CHOSEN[kind];
    return `${row}: ${standing}`;
  }

  describe(ref: Ref): string {
    const makeup = someOf(ref.lane === 'family' ? this.makeup(ref.index) : []);
    const listed = partsText(
      makeup,
      4,
      (index) => `${this.name({ lane: 'generator', index })} ${shorten(this.text({ lane: 'generator', index }), 80)}`,
      this.portion.generators.counts ? ' + ' : this.words.madeOf.joiner,
    );
    return `${this.summary(ref)}.${makeup.parts.length > 0 ? ` Made of ${listed}.` : ''}`;
  }

  key(ref: Ref): string {
    const { from, to } = this.bars(ref.lane);
    return [ref.lane, from[ref.index], to[ref.index], ref.index].join(' ');
  }

  /** Finds the same interval, wherever its line has moved; or else whatever its line holds now. */
  find(key: string): Ref | undefined {
    const lane = key.startsWith('family') ? 'family' : 'generator';
    const [a, b, old] = key.split(' ').slice(1).map(Number);
    const { from, to } = this.bars(lane);
    const index = from[old] === a && to[old] === b ? old : from.findIndex((x, i) => x === a && to[i] === b);
    if (index >= 0) return { lane, index };
    return from[old] === a || to[old] === b ? { lane, index: old } : undefined;
  }

  source({ lane, index }: Ref): Span | undefined {
    const { start, end } = this.portion.family;
    return lane === 'family' ? { start: start[index], end: end[index] } : undefined;
  }

  atCursor(line: number, offset: number): Ref | undefined {
    const index = barAtCursor(this.portion, line, offset);
    return index < 0 ? undefined : { lane: 'family', index };
  }

  /** What lights up with the thing in focus: the generators that make an interval, or the intervals that one helps make. */
  lighting({ pointed, selected }: Frame): (ref: Ref) => boolean {
    const focus = pointed ?? selected;
    if (!focus) return () => false;
    if (!this.light || !sameRef(this.light.focus, focus)) {
      const lightsOther = focus.lane === 'family' ? this.generatorsOf(focus.index) : this.usersOf(focus.index);
      this.light = { focus, isLit: (ref) => (ref.lane === focus.lane ? sameRef(ref, focus) : lightsOther(ref.index)) };
    }
    return this.light.isLit;
  }

  private amountOf({ lane, index }: Ref, lead = ''): string {
    const amount = this.bars(lane).amounts?.[index];
    return amount === undefined ? '' : `, ${lead}${amountInWords(this.figure.amountTitle, amount)}`;
  }

  private generatorsOf(bar: number): (generator: number) => boolean {
    const makeup = new Set(this.makeup(bar));
    return (generator) => makeup.has(generator);
  }

  private usersOf(generator: number): (bar: number) => boolean {
    const { family, generators } = this.portion;
    const [from, to] = [generators.from[generator], generators.to[generator]];
    const shifts = this.figure.circle ? [0, this.figure.circle] : [0];
    // One that meets no other generator is in every interval that holds it, as is any where copies count.
    const meets = (other: number, by: number) => generators.from[other] + by < to && generators.to[other] + by > from;
    const isAlone = !generators.from.some(
      (_, other) => other !== generator && shifts.some((by) => meets(other, by) || meets(other, -by)),
    );
    const known = new Map<number, boolean>();
    const uses = (bar: number) => {
      for (const part of this.makeup(bar)) if (part === generator) return true;
      return false;
    };
    return (bar) => {
      if (!shifts.some((by) => family.from[bar] <= from + by && to + by <= family.to[bar])) return false;
      if (!known.has(bar)) known.set(bar, isAlone || generators.copies !== undefined || uses(bar));
      return known.get(bar) === true;
    };
  }

  private get words() {
    return vocabularyOf({ circle: this.figure.circle, weights: this.portion.weights });
  }

  /** The generators that add up to an interval, from left to right. */
  private *run(bar: number): Generator<number> {
    const { family, generators } = this.portion;
    const { circle } = this.figure;
    this.startingAt ??= new Map(generators.from.map((from, index) => [from, index]));
    const end = inFirstTurn(family.to[bar], circle);
    for (let part = this.startingAt.get(family.from[bar]); part !== undefined;) {
      yield part;
      const reached = inFirstTurn(generators.to[part], circle);
      part = reached === end ? undefined : this.startingAt.get(reached);
    }
  }

  /** The generators that make an interval, from right to left. */
  private makeup(bar: number): Iterable<number> {
    const { family, generators } = this.portion;
    if (generators.counts) return [...this.run(bar)].reverse();
    this.parts ??= new Parts(
      indexParts({ from: new Float64Array(generators.from), to: new Float64Array(generators.to) }, this.figure.circle),
    );
    const whole = { from: family.from[bar], to: family.to[bar] };
    return generators.copies ? this.parts.all(whole) : this.parts.fewest(whole);
  }
}

/** The bar whose text is at the cursor or next after it on its line, or that line's last; else -1. */
export function barAtCursor({ family }: Portion, line: number, offset: number): number {
  const next = lowerBound(family.end, offset);
  return family.line[next] === line ? next : family.line[next - 1] === line ? next - 1 : -1;
}

function countChosen(portions: readonly Portion[]): number {
  return portions.reduce((sum, { chosen }) => sum + chosen.bar.length, 0);
}

function inverse(order: Int32Array): Int32Array {
  const rows = new Int32Array(order.length);
  order.forEach((index, row) => (rows[index] = row));
  return rows;
}
