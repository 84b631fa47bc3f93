/** An exact number: `units` / 10^`places`. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

/** From digits with an optional sign, point and exponent, as `String` writes a number. */
export function parseDecimal(text: string): Decimal {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent);
  const units = BigInt(whole + fraction);
  return places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : simplest({ units, places });
}

/** The decimal that was read as this number. That is exact for any endpoint within the limits. */
export function decimalOf(value: number): Decimal {
  return Number.isInteger(value) ? { units: BigInt(value), places: 0 } : parseDecimal(String(value));
}

/** `places` must be at least the number's own. */
export function unitsAt(value: Decimal, places: number): bigint {
  return places === value.places ? value.units : value.units * 10n ** BigInt(places - value.places);
}

export function add(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return simplest({ units: unitsAt(a, places) + unitsAt(b, places), places });
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, { units: -b.units, places: b.places });
}

export function simplest({ units, places }: Decimal): Decimal {
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return { units, places };
}

/** In plain digits, with as many places as it has. */
export function decimalText({ units, places }: Decimal): string {
  if (places === 0) return String(units);
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Like `String`, but never with an exponent. */
export function numberText(value: number): string {
  return value === 0 || Math.abs(value) >= 1e-6 ? String(value) : decimalText(decimalOf(value));
}

/** NaN if no double is written so. */
export function numberOf(value: Decimal): number {
  const text = decimalText(value);
  return numberText(Number(text)) === text ? Number(text) : NaN;
}

/** The double nearest to the sum of two numbers as they are written in decimal, so that 0.1 and 0.2 make 0.3. */
export function nearestSum(a: number, b: number): number {
  return Number.isInteger(a) && Number.isInteger(b) ? a + b : Number(decimalText(add(decimalOf(a), decimalOf(b))));
}
