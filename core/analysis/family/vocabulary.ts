import type { Notation } from '../../axis/notation';
import { grouped, ordinal, plural, shorten } from '../../text';

/** What a member of the family is called. */
export type Noun = 'interval' | 'arc' | 'row';

/** The sentences that differ between a line and a circle, with and without weights. */
export interface Vocabulary {
  readonly noun: 'interval' | 'arc';
  /** One sentence on why the answer is optimal. */
  proof(size: string, noun?: Noun): string;
  /** What makes a chosen interval irredundant. `place` counts from 1. */
  whyChosen(witness: string, place: number, count: number, weight?: string): string;
  /** The same, in a few words. */
  chosenHint(witness: string, place: number, count: number, weight?: string): string;
  /** How the generators inside an interval make it. */
  readonly madeOf: { readonly sign: string; readonly joiner: string; readonly sentence: string };
}

const LINE = {
  noun: 'interval',
  rule: 'no two of them hold each other’s witnesses',
  chosen: (witness: string, place: number, count: number) =>
    `It comes ${ordinal(place)} of ${grouped(count)} in the irredundant order: its witness, the point ${witness}, lies in none of the intervals before it.`,
  place: (place: number, count: number) => ` · ${ordinal(place)} of ${grouped(count)}`,
} as const;

const CIRCLE = {
  noun: 'arc',
  rule: 'no two hold each other’s witnesses within one piece of their overlap',
  chosen: (witness: string) =>
    `Its witness is the point ${witness}. On a circle there is no irredundant order: irredundant means that no two chosen arcs hold each other’s witnesses within one piece of their overlap.`,
  place: () => '',
} as const;

export function vocabularyOf({ circle, weights }: { circle?: number; weights?: object }): Vocabulary {
  const space = circle ? CIRCLE : LINE;
  const rule = (noun: Noun = space.noun) => `each chosen ${noun} has a witness point, and ${space.rule}`;
  if (!weights) {
    return {
      noun: space.noun,
      proof: (size, noun) =>
        `No fewer than ${plural(size, 'generator')} will do: ${rule(noun)}, so each witness needs a generator of its own.`,
      whyChosen: (witness, place, count) =>
        `${space.chosen(witness, place, count)} So it needs a generator of its own.`,
      chosenHint: (witness, place, count) => `witness ${witness}${space.place(place, count)}`,
      madeOf: { sign: '=', joiner: ' ∪ ', sentence: 'As a union of generators:' },
    };
  }
  return {
    noun: space.noun,
    proof: (size, noun) =>
      `No fewer than ${plural(size, 'copy', 'copies')} will do: ${rule(noun)}, so each witness needs as many copies of its own as it weighs.`,
    whyChosen: (witness, place, count, weight = '1') =>
      `${space.chosen(witness, place, count)} That point has weight ${grouped(weight)}, so it needs ${plural(weight, 'copy', 'copies')} of its own.`,
    chosenHint: (witness, place, count, weight = '1') =>
      `witness ${witness}, weight ${grouped(weight)}${space.place(place, count)}`,
    madeOf: {
      sign: 'from',
      joiner: ' + ',
      sentence: 'The generators inside it cover each of its points up to its weight:',
    },
  };
}

/** One sentence on why generators that can be added up are the fewest. Disjoint ones need no subfamily for that. */
export function runProof(size: string, { hasSubfamily, noun }: { hasSubfamily: boolean; noun?: Noun }): string {
  const [member, one] = noun === 'row' ? ['row', 'a row'] : ['interval', 'an interval'];
  const why = hasSubfamily
    ? `each ${member} is a chain of generators, and it takes that many links to connect the ends as the ${member}s do`
    : `generators that do not overlap must be cut wherever ${one} starts or ends`;
  return `No fewer than ${plural(size, 'generator')} will do: ${why}.`;
}

/** As in "Staff 19". A column that goes by its number has no title to give. */
export function amountInWords(title: string | undefined, amount: string): string {
  return `${title === undefined || /^\d*$/.test(title) ? 'amount' : shorten(title, 40)} ${amount}`;
}

/** A generator is named by its place in the list. */
export function generatorNumbered(number: number | string): string {
  return `g${number}`;
}

export function generatorName(index: number): string {
  return generatorNumbered(index + 1);
}

/** A bad interval on a circle may go round it more than once. */
export function badText(notation: Notation, { from, to }: { from: number; to: number }, circle = Infinity): string {
  const turns = Math.floor((to - from) / circle);
  if (turns === 0) return notation.interval(from, to);
  if ((to - from) % circle === 0) return `${plural(turns, 'whole turn')} from ${notation.point(from)}`;
  return `${notation.interval(from, to)} with ${plural(turns, 'whole turn')} more`;
}
