import type { Family } from '../../formats/types';
import { Redundancy } from '../../solver/types';
import type { WitnessedSolution, WitnessedFamily } from '../types';
import { indexParts, Parts, someOf, intervalAt, type PartIndex, type SomeParts } from './parts';

/** What the editor needs beyond the solution. Plain data, built beside it in the worker. */
export interface FamilyIndex {
  readonly generators: PartIndex;
  readonly entries: PartIndex;
  /** Each entry's place in the subfamily, from 1; or 0. */
  readonly place: Int32Array;
}

export function indexFamily({ reading, solution: { generators, members } }: WitnessedFamily): FamilyIndex {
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
const MAX_SEARCH_STEPS = 200_000;
const MAX_PARTS_FOLLOWED = 2000;

/** How the entries stand to the generators and to each other. */
export class Relations {
  private readonly generators: Parts;
  private readonly entries: Parts;

  constructor(
    private readonly family: Family,
    private readonly solution: WitnessedSolution,
    private readonly index: FamilyIndex,
  ) {
    this.generators = new Parts(index.generators);
    this.entries = new Parts(index.entries);
  }

  place(entry: number): number {
    return this.index.place[entry];
  }

  standing(entry: number): Standing {
    return standingOf(this.place(entry) > 0, this.solution.redundancy[entry]);
  }

  /** The generators that make an entry. Where copies count, that is all those inside it. */
  makeup(entry: number, most?: number): SomeParts {
    return someOf(this.allMakeup(entry), most);
  }

  /** The entries that a duplicate repeats, or of which a union is the union. */
  sources(entry: number, most?: number): SomeParts {
    const whole = intervalAt(this.family.entries, entry);
    return someOf(
      this.standing(entry) === 'duplicate' ? [this.entries.firstEqual(whole)] : this.entries.fewest(whole, true),
      most,
    );
  }

  /** The entries whose makeup has a generator in common with this one's, itself included, as far as a short search finds. */
  sharers(entry: number): number[] {
    const { entries, circle } = this.family;
    const makeup = new Set<number>();
    for (const generator of this.allMakeup(entry)) if (makeup.add(generator).size === MAX_PARTS_FOLLOWED) break;
    const { from, to, track } = intervalAt(entries, entry);
    const shifts = circle ? [-circle, 0, circle] : [0];
    const found = [entry];
    let steps = 0;
    // Outwards from the entry, so that a search that is cut short has the nearest lines.
    for (let k = 1; k < 2 * entries.count && found.length < MAX_SHARERS && steps < MAX_SEARCH_STEPS; k++) {
      const other = entry + (k % 2 ? (k + 1) / 2 : -k / 2);
      // Passing over a line costs far less than a part does.
      steps += 0.1;
      if (other < 0 || other >= entries.count || entries.track?.[other] !== track) continue;
      if (!shifts.some((by) => entries.from[other] + by < to && entries.to[other] + by > from)) continue;
      steps += 50;
      for (const generator of this.allMakeup(other)) {
        steps++;
        if (makeup.has(generator)) found.push(other);
        if (makeup.has(generator) || steps > MAX_SEARCH_STEPS) break;
      }
    }
    return found.sort((a, b) => a - b);
  }

  private allMakeup(entry: number): Iterable<number> {
    const whole = intervalAt(this.family.entries, entry);
    return this.solution.generators.copies ? this.generators.all(whole) : this.generators.fewest(whole);
  }
}
