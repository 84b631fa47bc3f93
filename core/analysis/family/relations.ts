import type { Family } from '../../formats/types';
import { Redundancy } from '../../solver/types';
import type { Solution, SolvedFamily } from '../types';
import { allParts, endingIn, fewestParts, firstEqual, indexParts, wholeAt, type PartIndex } from './parts';

/** What the editor needs beyond the solution. Plain data, built beside it in the worker. */
export interface FamilyIndex {
  readonly generators: PartIndex;
  readonly entries: PartIndex;
  /** Each entry's place in the subfamily, from 1; or 0. */
  readonly place: Int32Array;
}

export function indexFamily({ reading, solution: { generators, members } }: SolvedFamily): FamilyIndex {
  const { entries, circle } = reading.problem;
  const place = new Int32Array(entries.count);
  members.forEach((entry, i) => (place[entry] = i + 1));
  return { generators: indexParts(generators, circle), entries: indexParts(entries, circle), place };
}

export type Standing = 'chosen' | 'left-out' | 'duplicate' | 'union';

export function standingOf(isChosen: boolean, redundancy: number): Standing {
  if (isChosen) return 'chosen';
  return redundancy === Redundancy.None ? 'left-out' : redundancy === Redundancy.Union ? 'union' : 'duplicate';
}

/** Bounds on a search for sharers, which runs whenever the cursor moves. */
const MAX_SHARERS = 500;
const MAX_SEARCH_STEPS = 10_000_000;

/** How the entries stand to the generators and to each other. */
export class Relations {
  constructor(
    private readonly family: Family,
    private readonly solution: Solution,
    private readonly index: FamilyIndex,
  ) {}

  place(entry: number): number {
    return this.index.place[entry];
  }

  standing(entry: number): Standing {
    return standingOf(this.place(entry) > 0, this.solution.redundancy[entry]);
  }

  /** The generators that make an entry. Where copies count, that is all those inside it. */
  makeup(entry: number): number[] {
    const parts = this.solution.generators.copies ? allParts : fewestParts;
    return parts(this.index.generators, wholeAt(this.family.entries, entry));
  }

  /** The entries that a duplicate repeats, or of which a union is the union. */
  sources(entry: number): number[] {
    const whole = wholeAt(this.family.entries, entry);
    const { entries } = this.index;
    return this.standing(entry) === 'duplicate' ? [firstEqual(entries, whole)] : fewestParts(entries, whole, true);
  }

  /** The entries whose makeup has a generator in common with this one's, itself included. */
  sharers(entry: number): number[] {
    const { entries, circle } = this.family;
    const makeup = new Set(this.makeup(entry));
    const { from, to, track } = wholeAt(entries, entry);
    const shifts = circle ? [-circle, 0, circle] : [0];
    const found = [entry];
    // Outwards from the entry, so that a search that is cut short has the nearest lines.
    for (
      let k = 1, steps = 0;
      k < 2 * entries.count && found.length < MAX_SHARERS && steps < MAX_SEARCH_STEPS;
      k++, steps++
    ) {
      const other = entry + (k % 2 ? (k + 1) / 2 : -k / 2);
      if (other < 0 || other >= entries.count || entries.track?.[other] !== track) continue;
      if (!shifts.some((by) => entries.from[other] + by < to && entries.to[other] + by > from)) continue;
      const [first, end] = endingIn(this.index.generators, wholeAt(entries, other));
      steps += end - first;
      if (this.makeup(other).some((generator) => makeup.has(generator))) found.push(other);
    }
    return found.sort((a, b) => a - b);
  }
}
