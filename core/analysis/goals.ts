// Which generators can be asked for. The command line, the library and the editor list this table.
import { withFindings } from '../formats/findings';
import type { Problem, Reading } from '../formats/types';
import { OPTIONS } from '../options';
import { Search } from '../solver/shortest/search';
import { solveTracks } from './family/solve';
import { solveAdditive, solveDisjoint } from './runs/solve';
import {
  type GoalName,
  type LoadedOptimiser,
  type FamilyProblem,
  type Progress,
  type Solution,
  type SolveRequest,
  CertificateError,
  unwatched,
} from './types';

export interface Goal {
  readonly name: GoalName;
  /** What it is good for. The table of options says that in a few words. */
  readonly sentence: string;
  /** Whether its generators may overlap. Only then are there witnesses, weights, checks of an answer, Steps and Tree. */
  readonly hasWitnesses: boolean;
  /** Whether it names rows that prove its count. */
  readonly hasSubfamily: boolean;
  /** Gives a solution that has passed its certificate, or else why there is none. */
  solve(problem: FamilyProblem, progress: Progress, optimiser?: LoadedOptimiser): Solution | string;
}

export const PUBLISHED: Goal = {
  name: 'published',

  sentence: 'They may overlap, so they serve a maximum but not a sum.',
  hasWitnesses: true,
  hasSubfamily: true,
  solve: (problem, progress) => solveTracks(problem, progress),
};

const SHORTEST: Goal = {
  ...PUBLISHED,
  name: 'shortest',

  sentence: 'As few as the published generators, and of the least total length.',
  solve: (problem, progress, optimiser) => solveTracks(problem, progress, new Search(optimiser)),
};

export const GOALS: readonly Goal[] = [
  PUBLISHED,
  SHORTEST,
  {
    name: 'additive',

    sentence: 'Those of one interval do not overlap, so they serve a sum or an average.',
    hasWitnesses: false,
    hasSubfamily: true,
    solve: solveAdditive,
  },
  {
    name: 'disjoint',

    sentence: 'No two overlap at all, and each says how many rows cover it.',
    hasWitnesses: false,
    hasSubfamily: false,
    solve: solveDisjoint,
  },
];

/** A shape has two real choices. These are what each is good for, and why. */
export const FOR_SHAPES: Partial<Record<GoalName, { benefit: string; sentence: string }>> = {
  published: { benefit: 'they may overlap', sentence: 'The fewest rectangles that cover the shape.' },
  disjoint: {
    benefit: 'no two overlap',
    sentence: 'The fewest rectangles into which it can be cut. This is always proved.',
  },
};

export function benefitOf({ name }: Goal): string {
  return OPTIONS.goal.values.choices?.[name] ?? '';
}

export function goalOf({ options }: Pick<SolveRequest, 'options'>): Goal {
  return goalNamed(options?.goal) ?? PUBLISHED;
}

export function goalNamed(name: unknown): Goal | undefined {
  return GOALS.find((goal) => goal.name === name);
}

/** The goal that `goal` and the older `shortest` ask for together, or what is wrong with them. */
export function chosenGoal(name: GoalName | undefined, shortest: unknown): Goal | string {
  const goal = goalNamed(name) ?? (shortest ? SHORTEST : PUBLISHED);
  return shortest && goal !== SHORTEST ? `goal ${goal.name} and shortest are two goals. Give one.` : goal;
}

/** What the command that turns the shortest generators on or off leads to. */
export function switchedFrom(goal: Goal): Goal {
  return goal === SHORTEST ? PUBLISHED : SHORTEST;
}

/** Why a goal cannot be had for a problem, if it cannot. */
export function whyRefused(goal: Goal, problem: Problem): string | undefined {
  if (problem.kind === 'shape' && goal === SHORTEST)
    return `A shape has no ${goal.name} generators: they belong to families of intervals.`;
  return problem.kind === 'family' && problem.weights && !goal.hasWitnesses
    ? `Weights ask for generators that overlap, so they do not go with the ${goal.name} goal.`
    : undefined;
}

/** The editor's setting may ask for the shortest generators in every file. Rectangles may overlap too, so a shape is covered. */
export function goalInEditor(goal: Goal, problem: Problem): Goal {
  return problem.kind === 'shape' && goal.hasWitnesses ? PUBLISHED : goal;
}

/** How many generators a goal needs, certified. The shortest are as many as the published ones, which are quicker to find. */
export function generatorCount(problem: FamilyProblem, goal: Goal): string {
  const solution = (goal.hasWitnesses ? PUBLISHED : goal).solve({ ...problem, amounts: undefined }, unwatched);
  if (typeof solution === 'string') throw new CertificateError(solution);
  return solution.size;
}

/** The reading with those of its findings that hold under a goal. */
export function readingUnder<R extends Reading>(goal: Goal, reading: R): R {
  const more = goal.hasWitnesses ? reading.byGoal?.otherwise : reading.byGoal?.ifSummed;
  return more?.length ? withFindings({ ...reading, byGoal: undefined }, more) : reading;
}

/** Why someone's own answer cannot be checked under a goal, if it cannot. */
export function whyUnchecked({ name, hasWitnesses }: Goal): string | undefined {
  return hasWitnesses ? undefined : `An answer is checked as a union of generators, and not against the ${name} goal.`;
}
