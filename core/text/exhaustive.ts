/** For the default of a switch: it compiles only if every case is handled, and throws if one turns up all the same. */
export function unreachable(value: never): never {
  throw new Error(`an unknown case, ${JSON.stringify(value)}`);
}
