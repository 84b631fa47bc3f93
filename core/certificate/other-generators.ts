import { checkArcCover } from './circle';
import { checkCount, type CountedSpans, type Flaw, type Instance } from './claim';
import { checkCover } from './line';

/** Checks further generators for a family whose witnesses, worth `size`, have been checked already. */
export function checkOtherGenerators(
  instance: Instance,
  generators: CountedSpans,
  size: bigint,
  isCircle: boolean,
): Flaw {
  const ends = instance.coordinates.length;
  return isCircle
    ? (checkCount(generators, size, 2 * ends - 1) ?? checkArcCover(instance, generators))
    : (checkCount(generators, size, ends - 1) ?? checkCover(instance, generators, ends, instance.weights));
}
