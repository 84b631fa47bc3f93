// Which generators can be asked for. The command line, the library and the editor list this table.
import type { Problem } from '../formats/types';
import { Search } from '../solver/shortest/search';
import { eitherOf } from '../text';
import { solveTracks } from './family/solve';
import { solveAdditive, solveDisjoint } from './runs/solve';
import type { GoalName, LoadedOptimiser, FamilyProblem, Progress, Solution } from './types';

export interface Goal {
  readonly name: GoalName;
  /** What it is good for, in a few words and in a sentence. */
  readonly benefit: string;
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
  benefit: 'the fewest',
  sentence: 'They may overlap, so they serve a maximum but not a sum.',
  hasWitnesses: true,
  hasSubfamily: true,
  solve: (problem, progress) => solveTracks(problem, progress),
};

const SHORTEST: Goal = {
  ...PUBLISHED,
  name: 'shortest',
  benefit: 'as few, and shortest',
  sentence: 'As few as the published generators, and of the least total length.',
  solve: (problem, progress, optimiser) => solveTracks(problem, progress, new Search(optimiser)),
};

export const GOALS: readonly Goal[] = [
  PUBLISHED,
  SHORTEST,
  {
    name: 'additive',
    benefit: 'safe to add up',
    sentence: 'Those of one interval do not overlap, so they serve a sum or an average.',
    hasWitnesses: false,
    hasSubfamily: true,
    solve: solveAdditive,
  },
  {
    name: 'disjoint',
    benefit: 'for a head count',
    sentence: 'No two overlap at all, and each says how many rows cover it.',
    hasWitnesses: false,
    hasSubfamily: false,
    solve: solveDisjoint,
  },
];

const GOAL_NAMES = GOALS.map(({ name }) => name);

export function goalNamed(name: unknown): Goal | undefined {
  return GOALS.find((goal) => goal.name === name);
}

/** The goal that `goal` and the older `shortest` ask for together, or what is wrong with them. */
export function chosenGoal(name: unknown, shortest: unknown): Goal | string {
  const goal = name === undefined ? (shortest ? SHORTEST : PUBLISHED) : goalNamed(name);
  if (!goal) return `goal takes ${eitherOf(GOAL_NAMES)}.`;
  return shortest && goal !== SHORTEST ? `goal ${goal.name} and shortest are two goals. Give one.` : goal;
}

/** What the command that turns the shortest generators on or off leads to. */
export function switchedFrom(goal: Goal): Goal {
  return goal === SHORTEST ? PUBLISHED : SHORTEST;
}

/** Why a goal cannot be had for a problem, if it cannot. */
export function whyRefused(goal: Goal, problem: Problem): string | undefined {
  if (problem.kind === 'shape' && goal !== PUBLISHED)
    return `A shape has no ${goal.name} generators: they belong to families of intervals.`;
  return problem.kind === 'family' && problem.weights && !goal.hasWitnesses
    ? `Weights ask for generators that overlap, so they do not go with the ${goal.name} goal.`
    : undefined;
}

/** Why someone's own answer cannot be checked under a goal, if it cannot. */
export function whyUnchecked({ name, hasWitnesses }: Goal): string | undefined {
  return hasWitnesses ? undefined : `An answer is checked as a union of generators, and not against the ${name} goal.`;
}
