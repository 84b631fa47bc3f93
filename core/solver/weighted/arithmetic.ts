export type Amount = number | bigint;

/** Exact arithmetic on whole numbers: in doubles while every total fits one, which is far faster, else in bigints. */
export interface Arithmetic<T extends Amount> {
  readonly zero: T;
  readonly one: T;
  of(value: bigint): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  zeros(length: number): { [index: number]: T };
}

const doubles: Arithmetic<number> = {
  zero: 0,
  one: 1,
  of: Number,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  zeros: (length) => new Float64Array(length),
};

const bigints: Arithmetic<bigint> = {
  zero: 0n,
  one: 1n,
  of: (value) => value,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  zeros: (length) => new Array<bigint>(length).fill(0n),
};

/** Runs `work` in the fastest arithmetic that is exact for magnitudes up to `bound`. */
export function exactly<R>(bound: bigint, work: <T extends Amount>(arithmetic: Arithmetic<T>) => R): R {
  return bound <= Number.MAX_SAFE_INTEGER ? work(doubles) : work(bigints);
}
