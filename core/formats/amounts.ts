// The number that each row carries, such as its staff. They are exact decimals, held so that they add up as fast as counts.
import { decimalText, simplest, unitsAt, type Decimal } from '../text';

/**
 * Each is a whole number of the finest decimal place in use, cut into limbs of eight digits, lowest first. Most need one.
 * The sum of any limb over all rows is exact in a double, so limbs are added without carrying.
 */
export interface Amounts {
  readonly limbs: readonly Float64Array[];
  readonly places: number;
}

const LIMB = 100_000_000;
const BIG_LIMB = BigInt(LIMB);

export function amountText({ limbs, places }: Amounts, index: number): string {
  if (limbs.length === 1 && places === 0) return String(limbs[0][index]);
  const units = limbs.reduceRight((higher, limb) => higher * BIG_LIMB + BigInt(limb[index]), 0n);
  return decimalText(simplest({ units, places }));
}

/** Collects the amounts of rows, in their order. */
export class AmountList {
  private readonly wholes: number[] = [];
  /** The amounts that have decimals or many digits, by their rows. */
  private readonly others = new Map<number, Decimal>();
  private places = 0;

  add(amount: number | Decimal): void {
    const isSmall = typeof amount === 'number' && Math.abs(amount) < LIMB;
    if (!isSmall) {
      const decimal = typeof amount === 'number' ? { units: BigInt(amount), places: 0 } : amount;
      this.others.set(this.wholes.length, decimal);
      this.places = Math.max(this.places, decimal.places);
    }
    this.wholes.push(isSmall ? amount : 0);
  }

  /** Gives 0 to the rows before this one that have had no amount. */
  skipTo(row: number): void {
    while (this.wholes.length < row) this.wholes.push(0);
  }

  finish(): Amounts {
    const { wholes, others, places } = this;
    if (others.size === 0) return { limbs: [Float64Array.from(wholes)], places };
    const limbs: Float64Array[] = [];
    wholes.forEach((whole, row) => {
      let units = unitsAt(others.get(row) ?? { units: BigInt(whole), places: 0 }, places);
      for (let limb = 0; limb === 0 || units !== 0n; limb++, units /= BIG_LIMB)
        (limbs[limb] ??= new Float64Array(wholes.length))[row] = Number(units % BIG_LIMB);
    });
    return { limbs, places };
  }
}
