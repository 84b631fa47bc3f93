import { checkCircle } from '../../certificate/circle';
import { checkLine } from '../../certificate/line';
import { spanOf } from '../../formats/entries';
import { withErrors } from '../../formats/findings';
import type { FamilyReading } from '../../formats/types';
import { solveByUnrolling } from '../../solver/solve-circle';
import { solveLine } from '../../solver/solve-line';
import type { Answer, RankedFamily } from '../../solver/types';
import { grouped } from '../../text/words';
import { certify, type Analysis, type Progress, type Solution } from '../types';
import { Ranked } from './ranked';

export function solveFamily(reading: FamilyReading, progress: Progress): Analysis {
  const { circle, entries } = reading.problem;
  const ranked = new Ranked(reading.problem);
  const answer = circle ? onCircle(ranked.family, circle, progress) : onLine(ranked.family, progress);
  if (typeof answer !== 'string') return { kind: 'family', reading, solution: inCoordinates(ranked, answer) };
  return { kind: 'none', reading: withErrors(reading, [{ ...spanOf(entries, 0), message: answer }]) };
}

export function onLine(family: RankedFamily, progress: Progress): Answer {
  const answer = solveLine(family, { progress: (fraction) => progress('Solving', fraction) });
  progress('Checking', 0);
  certify(checkLine(family, answer));
  return answer;
}

/** No number of turns is proved to be enough, so a few are tried until a certificate holds. */
const TURNS = [5, 9, 17, 33, 65];
const MAX_UNROLLED = 30_000_000;

/** The answer, or why there is none. */
function onCircle(family: RankedFamily, circumference: number, progress: Progress): Answer | string {
  const allowed = TURNS.filter((turns) => turns * family.left.length <= MAX_UNROLLED);
  if (allowed.length === 0) return `A circle may have at most ${grouped(MAX_UNROLLED / TURNS[0])} arcs.`;
  for (const turns of allowed) {
    const watcher = { progress: (fraction: number) => progress('Solving', fraction) };
    const answer = solveByUnrolling({ ...family, circumference }, turns, watcher);
    progress('Checking', 0);
    if (checkCircle(family, answer) === undefined) return answer;
  }
  return `No answer could be proved for these arcs within ${allowed.at(-1)} turns of the circle, so none is shown.`;
}

function inCoordinates(ranked: Ranked, { generators, members, witnesses, redundancy }: Answer): Solution {
  const { weights } = ranked.family;
  const points = new Float64Array(witnesses.length);
  for (let i = 0; i < points.length; i++) points[i] = ranked.witness(witnesses[i]);
  return {
    size: weights ? ranked.amount(witnesses.reduce((sum, x) => sum + weights[x], 0n)) : String(members.length),
    generators: ranked.intervals(generators),
    members,
    witnesses: points,
    witnessWeights: weights && Array.from(witnesses, (x) => ranked.amount(weights[x])),
    redundancy,
  };
}
