import { checkCircle } from '../../certificate/circle';
import { checkLine } from '../../certificate/line';
import { spanOf } from '../../formats/entries';
import { withFindings } from '../../formats/findings';
import { isFamily, type FamilyReading, type Reading } from '../../formats/types';
import type { OptionName } from '../../options';
import type { Search } from '../../solver/shortest/search';
import { candidatesFor } from '../../solver/solve-circle';
import { solveLine } from '../../solver/solve-line';
import type { RankedSolution, RankedFamily } from '../../solver/types';
import { Fault, grouped, TOP } from '../../text';
import {
  CertificateError,
  certify,
  unwatched,
  type FamilyProblem,
  type Progress,
  type Unsolved,
  type WitnessedFamily,
  type WitnessedSolution,
} from '../types';
import { joined, solveByTrack } from './by-track';
import { Ranked } from './ranked';
import { shortened } from './shorten';

/** The answer that a user's own is compared with. */
export function solvePublished(reading: FamilyReading, progress = unwatched): WitnessedFamily | Unsolved {
  const solution = solveTracks(reading.problem, progress);
  return typeof solution === 'string'
    ? unsolved(reading, solution)
    : { kind: 'family', goal: 'published', reading, solution };
}

export function unsolved(reading: Reading, message: string, refusedOption?: OptionName): Unsolved {
  const at = isFamily(reading) && reading.problem.entries.count > 0 ? spanOf(reading.problem.entries, 0) : TOP;
  return { kind: 'none', reading: withFindings(reading, [new Fault(at, message)]), refusedOption };
}

/** With a search, the generators are the shortest that it finds. */
export function solveTracks(problem: FamilyProblem, progress: Progress, search?: Search): WitnessedSolution | string {
  // A search has one budget, and spends it by what it sees of the whole family.
  return solveByTrack(problem, (own) => solveOne(own, progress, search), joined, { mayPartLines: !search });
}

function solveOne(problem: FamilyProblem, progress: Progress, search?: Search): WitnessedSolution | string {
  const ranked = new Ranked(problem);
  const answer = problem.circle ? onCircle(ranked.family, problem.circle, progress) : onLine(ranked.family, progress);
  if (typeof answer === 'string') return answer;
  const solution = inCoordinates(ranked, answer);
  return search ? shortened(problem, ranked, solution, search, progress) : solution;
}

export function onLine(family: RankedFamily, progress: Progress): RankedSolution {
  const answer = solveLine(family, { progress: (fraction) => progress('Solving', fraction) });
  progress('Checking', 0);
  certify(checkLine(family, answer));
  return answer;
}

const MAX_ARCS = 6_000_000;

/** The answer, or why there is none. */
function onCircle(family: RankedFamily, circumference: number, progress: Progress): RankedSolution | string {
  if (family.left.length > MAX_ARCS) return `A circle may have at most ${grouped(MAX_ARCS)} arcs.`;
  const watcher = { progress: (fraction: number) => progress('Solving', fraction) };
  let flaw = '';
  for (const answer of candidatesFor({ ...family, circumference }, watcher)) {
    progress('Checking', 0);
    const found = checkCircle(family, answer);
    if (found === undefined) return answer;
    flaw = found;
  }
  if (!family.weights) throw new CertificateError(flaw);
  return 'No answer could be proved for these arcs and weights, so none is shown.';
}

function inCoordinates(
  ranked: Ranked,
  { generators, members, witnesses, redundancy }: RankedSolution,
): WitnessedSolution {
  const { weights } = ranked.family;
  const points = new Float64Array(witnesses.length);
  for (let i = 0; i < points.length; i++) points[i] = ranked.witness(witnesses[i]);
  return {
    kind: 'witnessed',
    size: weights ? ranked.amount(witnesses.reduce((sum, x) => sum + weights[x], 0n)) : String(members.length),
    generators: ranked.intervals(generators),
    members,
    witnesses: points,
    witnessWeights: weights && Array.from(witnesses, (x) => ranked.amount(weights[x])),
    redundancy,
  };
}
