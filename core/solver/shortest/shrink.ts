import type { Budget } from '../optimiser';
import type { CountedArc, Demand, Reach } from './demands';

type Generator = { -readonly [Key in keyof CountedArc]: CountedArc[Key] };

/** Takes points off the ends of generators, for as long as the demands stay met and the budget lasts. */
export function shrunk(given: readonly CountedArc[], demands: readonly Demand[], budget: Budget): CountedArc[] {
  const n = demands.length;
  const generators: Generator[] = [];
  // The generators that hold each point, or once did.
  const over = demands.map((): Generator[] => []);
  const add = (generator: Generator) => {
    generators.push(generator);
    for (let i = 0; i < generator.count; i++) over[(generator.start + i) % n].push(generator);
    budget.left -= generator.count;
  };
  for (const generator of given) add({ ...generator });

  const serves = ({ start, count }: Generator, x: number, holder: Reach) => {
    const back = x >= start ? x - start : x - start + n;
    return back < count && back <= holder.back && count - 1 - back <= holder.ahead;
  };
  /** How many copies of a generator its point x can do without. */
  const spareAt = (generator: Generator, x: number) => {
    let spare = generator.copies;
    for (const holder of demands[x].holders) {
      budget.left--;
      if (spare === 0n || !serves(generator, x, holder)) continue;
      let surplus = -demands[x].weight;
      for (const other of over[x]) if (serves(other, x, holder)) surplus += other.copies;
      budget.left -= over[x].length;
      if (surplus < spare) spare = surplus;
    }
    return spare;
  };
  const trim = (generator: Generator, side: 'left' | 'right') => {
    const { start, count, copies } = generator;
    const spare = count > 1 ? spareAt(generator, (side === 'left' ? start : start + count - 1) % n) : 0n;
    if (spare === 0n) return false;
    if (spare < copies) add({ start, count, copies: copies - spare });
    Object.assign(generator, { start: side === 'left' ? (start + 1) % n : start, count: count - 1, copies: spare });
    return true;
  };

  // A shorter generator lies in more intervals, which may let others shrink in their turn.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const generator of generators) {
      while (budget.left > 0 && (trim(generator, 'left') || trim(generator, 'right'))) hasChanged = true;
    }
  }
  return generators;
}
