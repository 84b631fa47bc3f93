import { lengthText } from '../../axis/lengths';
import { dialectOf } from '../../formats/dialects';
import type { FamilyReading } from '../../formats/types';
import { add, decimalOf, decimalText, parseDecimal, subtract, type Decimal } from '../../text';
import { type Generators, type SolvedFamily } from '../types';

/** The generators' exact total length, with copies counted. */
export function totalLength({ from, to, copies }: Generators): string {
  let whole = 0;
  let rest: Decimal = { units: 0n, places: 0 };
  for (let i = 0; i < from.length; i++) {
    const sum = whole + (to[i] - from[i]);
    if (!copies && Number.isInteger(from[i]) && Number.isInteger(to[i]) && Number.isSafeInteger(sum)) {
      whole = sum;
      continue;
    }
    const [length, times] = [subtract(decimalOf(to[i]), decimalOf(from[i])), parseDecimal(copies?.[i] ?? '1')];
    rest = add(rest, { units: length.units * times.units, places: length.places + times.places });
  }
  return decimalText(add(rest, decimalOf(whole)));
}

/** A length in the units that the owner of a file thinks in. */
export function lengthIn(reading: FamilyReading, amount: string): string {
  return lengthText(reading.problem, amount, { isGenomic: dialectOf(reading).isGenomic });
}

/** What the shortest generators gain, as in "Shortest: 30 h instead of 54 h". Undefined if they were not asked for. */
export function gainOf({ reading, solution }: SolvedFamily): string | undefined {
  if (solution.kind === 'runs' || !solution.shortening) return undefined;
  const { generators, shortening } = solution;
  const [now, before] = [generators, shortening.published].map(totalLength);
  const [length, old] = [now, before].map((each) => lengthIn(reading, each));
  if (now === before) return shortening.isProved ? `Shortest already: ${length}` : `None shorter found: ${length}`;
  return `${shortening.isProved ? 'Shortest' : 'Shortest found'}: ${length} instead of ${old}`;
}
