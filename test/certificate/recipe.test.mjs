import { checkUnion, checkWeightedParts } from '../../core/certificate/recipe';
import { assertJudges, range } from '../support/claims.mjs';

describe('the check of a recipe agrees with its definition', () => {
  const piece = (random) => {
    const from = random(5);
    return { from, to: from + 1 + random(5 - from), track: Number(random(30) === 0) };
  };
  const sticksOut = (whole) => (part) => part.track !== whole.track || part.from < whole.from || part.to > whole.to;
  const holds = (x) => (part) => part.from <= x && x < part.to;

  it('for a union', () => {
    assertJudges(20_000, (random) => {
      const whole = random(2) ? { from: 0, to: 5, track: 0 } : piece(random);
      const parts = range(0, random(4))
        .map(() => piece(random))
        .sort((a, b) => a.from - b.from);
      const covers = (some) => range(whole.from, whole.to).every((x) => some.some(holds(x)));
      const isRight =
        !parts.some(sticksOut(whole)) && covers(parts) && parts.every((_, i) => !covers(parts.toSpliced(i, 1)));
      const found = checkUnion(whole, parts);
      const causes = [
        parts.some(sticksOut(whole)) && 'a part lies outside its interval',
        !covers(parts) && 'the parts leave a gap',
        parts.some((part, i) => range(part.from, part.to).every((x) => parts.toSpliced(i, 1).some(holds(x)))) &&
          'a part is not needed',
      ].filter(Boolean);
      return [found, !isRight && (causes.includes(found) ? found : causes[0])];
    });
  });

  it('with weights', () => {
    assertJudges(8000, (random) => {
      const whole = random(2) ? { from: 0, to: 5, track: 0 } : piece(random);
      const parts = range(0, random(4)).map(() => ({ ...piece(random), copies: BigInt(1 + random(2)) }));
      const stretches = range(whole.from, whole.to).map((x) => ({ from: x, to: x + 1, weight: BigInt(random(3)) }));
      const isShort = ({ from, weight }) =>
        parts.filter(holds(from)).reduce((sum, { copies }) => sum + copies, 0n) < weight;
      const flaw = parts.some(sticksOut(whole))
        ? 'a part lies outside its interval'
        : stretches.some(isShort) && 'a point lies in too few parts';
      return [checkWeightedParts(whole, parts, stretches), flaw];
    });
  });
});
