// Looks for arcs that need more than five turns: npm run bench -- circles. It takes several minutes.
import { Ranked } from '../core/analysis/family/ranked';
import { checkCircle } from '../core/certificate/circle';
import { solveByUnrolling, unroll } from '../core/solver/solve-circle';
import { solveLine } from '../core/solver/solve-line';
import { seeded } from './families.mjs';

const MOST_TURNS = 41;

/** As the product ranks it. Arcs are [start, length], and weights are by point. */
function circleOf(n, arcs, weights) {
  const entries = {
    from: Float64Array.from(arcs, ([start]) => start),
    to: Float64Array.from(arcs, ([start, length]) => start + length),
  };
  const rules = weights && {
    ranges: { from: [...weights.keys()], to: weights.map((_, x) => x + 1) },
    amounts: weights.map((units) => ({ units, places: 0 })),
  };
  return { ...new Ranked({ entries, axis: { kind: 'integers' }, circle: n, weights: rules }).family, circumference: n };
}

/** The first odd number of turns, from 3, whose answer is certified. */
function turnsNeeded(circle) {
  for (let turns = 3; turns <= MOST_TURNS; turns += 2) {
    if (!checkCircle(circle, solveByUnrolling(circle, turns))) return turns;
  }
  return Infinity;
}

function search(name, families) {
  const counts = {};
  let worst = { turns: 0 };
  for (const [n, arcs, weights] of families) {
    const turns = turnsNeeded(circleOf(n, arcs, weights));
    counts[turns] = (counts[turns] ?? 0) + 1;
    if (turns > worst.turns || (turns === worst.turns && arcs.length < worst.arcs.length))
      worst = { turns, n, arcs, weights: weights?.join() };
  }
  console.log(name, counts, worst.turns > 3 ? JSON.stringify(worst) : '');
}

const allArcs = (n) => Array.from({ length: n * (n - 1) }, (_, i) => [i % n, 1 + Math.floor(i / n)]);

function* subsets(n, most, chosen = [], from = 0, arcs = allArcs(n)) {
  if (chosen.length > 0) yield [n, chosen];
  for (let i = from; i < arcs.length && chosen.length < most; i++)
    yield* subsets(n, most, [...chosen, arcs[i]], i + 1, arcs);
}

/** Regular patterns with a few arcs added or taken away, in which a disturbance can travel far. */
function* patterns(count, random, weighted) {
  for (let i = 0; i < count; i++) {
    const n = 4 + random(60);
    const arcs = [];
    for (let layers = 1 + random(3); layers > 0; layers--) {
      const [step, length, shift] = [1 + random(4), 1 + random(n - 1), random(n)];
      for (let start = 0; start < n; start += step) if (random(20) > 0) arcs.push([(start + shift) % n, length]);
    }
    for (let extra = random(4); extra > 0; extra--) arcs.push([random(n), 1 + random(n - 1)]);
    yield [n, arcs, weighted ? Array.from({ length: n }, () => BigInt(random(i % 2 ? 4 : 1000))) : undefined];
  }
}

function* scattered(count, random, weighted) {
  for (let i = 0; i < count; i++) {
    const n = 3 + random(30);
    const arcs = Array.from({ length: 1 + random(3 * n) }, () => [random(n), 1 + random(n - 1)]);
    yield [n, arcs, weighted ? Array.from({ length: n }, () => BigInt(random(i % 2 ? 4 : 1e9))) : undefined];
  }
}

/** The middle turn can differ from the circle only through a bad interval that reaches an end, so this makes them long. */
function* climbed(climbs, random) {
  let record = { length: 0 };
  const longestBad = (n, arcs) => {
    const line = unroll(circleOf(n, arcs), 5);
    const { left, right } = solveLine(line).reductions;
    return left.reduce((most, u, i) => Math.max(most, line.coordinates[right[i]] - line.coordinates[u]), 0) / n;
  };
  for (let climb = 0; climb < climbs; climb++) {
    const n = 6 + random(30);
    const anyArc = () => [random(n), 1 + random(n - 1)];
    let [arcs, best] = [Array.from({ length: 3 + random(8) }, anyArc), 0];
    for (let step = 0; step < 1500; step++) {
      const [next, at] = [[...arcs], random(arcs.length)];
      const nudged = [(arcs[at][0] + n + random(3) - 1) % n, Math.max(1, Math.min(n - 1, arcs[at][1] + random(5) - 2))];
      next.splice(
        at,
        random(8) > 0 ? 1 : 0,
        ...[[nudged], [nudged], [anyArc()], arcs.length > 2 ? [] : [anyArc()]][random(4)],
      );
      const length = longestBad(n, next);
      if (length < best) continue;
      [arcs, best] = [next, length];
      if (length > record.length) record = { length, n, arcs };
      yield [n, arcs];
    }
    // Where the turns are cut matters too.
    for (let by = 1; by < n; by++) yield [n, arcs.map(([start, length]) => [(start + by) % n, length])];
  }
  console.log('longest bad interval, in turns:', JSON.stringify(record));
}

const random = seeded(1);
search('climbed', climbed(400, random));
for (const n of [2, 3, 4, 5]) search(`every family on ${n} points`, subsets(n, Infinity));
search('up to 6 arcs on 6 points', subsets(6, 6));
search('up to 5 arcs on 7 points', subsets(7, 5));
search('patterns', patterns(100_000, random, false));
search('scattered', scattered(100_000, random, false));
search('weighted patterns', patterns(10_000, random, true));
search('weighted scattered', scattered(30_000, random, true));
