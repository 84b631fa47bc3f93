import { readFileSync } from 'node:fs';
import fc from 'fast-check';

import { generatedText, seeded } from '../../bench/families.mjs';
import { inRoot } from '../../scripts/paths.mjs';
import { summaryOf } from '../../core/analysis/describe';
import { printJson } from '../../core/analysis/print';
import { rank } from '../../core/solver/ranks';
import { analyse } from './product.mjs';

export { generatedText };

export const KNUTH = '[0..8)\n[0..7)\n[1..6)\n[1..5)\n[3..9)\n[2..9)\n';

export const example = (name) => readFileSync(inRoot('examples', name), 'utf8');

const CASE_SHARE = Number(process.env.CASE_SHARE ?? 1);
if (!(CASE_SHARE > 0 && CASE_SHARE <= 1)) throw new Error('CASE_SHARE must be above 0, and at most 1.');

/** How many of a test's random cases to run: all, or the share that CASE_SHARE gives, but no fewer than `fewest`. */
export const cases = (all, fewest = 20) => Math.min(all, Math.max(fewest, Math.ceil(all * CASE_SHARE)));

/** A property test with a fixed seed. */
export function forAll(arbitraries, predicate, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 1996, numRuns: cases(numRuns) });
}

export function familyOf(points, maxLength, minLength = 0) {
  const end = fc.integer({ min: 0, max: points });
  const interval = fc.uniqueArray(end, { minLength: 2, maxLength: 2 }).map((ends) => ends.sort((a, b) => a - b));
  return fc.array(interval, { minLength, maxLength, size: 'max' });
}

export const textOf = (family) => family.map(([a, b]) => `[${a}..${b})\n`).join('');
export const pairsOf = ({ from, to }) => Array.from(from, (a, i) => [a, to[i]]);
export const byRight = (family) => family.toSorted((f, g) => f[1] - g[1] || f[0] - g[0]);

export function ranked(family) {
  return rank(
    Float64Array.from(family, ([a]) => a),
    Float64Array.from(family, ([, b]) => b),
  );
}

/** What --json prints for a text. */
export function solveText(text, format = 'intervals') {
  return JSON.parse([...printJson(summaryOf(analyse(format, text)))].join(''));
}

export const endsOf = (records) => records.map(({ from, to }) => [from, to]);

/** A GraphBase file with a checksum that is not checked. */
export function graphText({ types = 'Z'.repeat(14), graph, vertices, arcs }) {
  const head = graph ?? `"test",${vertices.length},${arcs.length}`;
  const header = `* GraphBase graph (util_types ${types},${vertices.length}V,${arcs.length}A)`;
  return [header, head, '* Vertices', ...vertices, '* Arcs', ...arcs, '* Checksum -1', ''].join('\n');
}

/** A reading's intervals as [from, to, track], in the numbers of the JSON. */
export function familyIn({ problem: { entries, circle, tracks } }) {
  const inFirstTurn = (end) => (circle ? end % circle : end);
  return Array.from(entries?.from ?? [], (from, i) => [from, inFirstTurn(entries.to[i]), tracks?.[entries.track[i]]]);
}

/** Runs a check with many seeds, and reports the first few that fail. */
export function forSeeds(runs, check) {
  const failures = [];
  for (let seed = 0; seed < cases(runs) && failures.length < 6; seed++) {
    try {
      check(seeded(seed));
    } catch (error) {
      failures.push(`seed ${seed}: ${error.message.slice(0, 900)}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
}

export const weightLines = (weights) => weights.map((weight, x) => `@weight ${x} = ${weight}\n`).join('');
export const weightsOf = (points, weight) => fc.array(weight, { minLength: points, maxLength: points });

/** A circle's length, arcs that end past it where they wrap, and a weight for each point. */
export function circles(most, arcs) {
  return fc.integer({ min: 2, max: most }).chain((n) => {
    const arc = fc.tuple(fc.nat(n - 1), fc.integer({ min: 1, max: n - 1 })).map(([a, length]) => [a, a + length]);
    return fc.tuple(fc.constant(n), fc.array(arc, { maxLength: arcs, size: 'max' }), weightsOf(n, fc.nat(2)));
  });
}

/** A shape that needs one rectangle more than it has witness cells. */
export const FRACTIONAL = ['..#.#..', '.#####.', '####.##', '##.###.', '....#..'];

/** Weights that change all along the line make the solver quadratic, so this keeps it busy for many minutes. */
export function slowText() {
  const weights = Array.from({ length: 2000 }, (_, i) => `@weight [${100 * i}..${100 * i + 50}) = ${2 + i}\n`);
  return weights.join('') + generatedText('uniform', 200_000);
}
