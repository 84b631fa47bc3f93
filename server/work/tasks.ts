import { fileOf, HIDDEN, titleOf, whyTooManyParts, type ListName } from '../../core/analysis/summary';
import { lengthIn, totalLength } from '../../core/analysis/family/length';
import { columnsPage } from '../../core/analysis/columns/page';
import { summaryOf, withIndex, withText, type IndexedAnalysis } from '../../core/analysis/describe';
import { newExercise } from '../../core/analysis/practice/new-exercise';
import { inPieces, printJson, printText, withSeparatorLine } from '../../core/analysis/print';
import { stepAt } from '../../core/analysis/steps/steps';
import type { StepPage, StepRequest } from '../../core/analysis/steps/types';
import type { Analysis, LoadedOptimiser, Progress, SolveRequest } from '../../core/analysis/types';
import { buildFigure } from '../../core/diagram/build-figure';
import { exportDiagram, type Export } from '../../core/diagram/exporters';
import type { Figure } from '../../core/diagram/figure';
import { caveatOn, reasonOf } from '../../core/formats/findings';
import { randomFamily } from '../../core/formats/graphbase/random';
import { checkRandom, type RandomRequest } from '../../core/formats/limits';
import { read } from '../../core/formats/read';
import { isFamily, sizeOf, type Reading, type Source } from '../../core/formats/types';
import { convert, listIntervals } from '../../core/rewrite/convert';
import { rewrite } from '../../core/rewrite/rewrite';
import type { Refusal, Rewrite } from '../../core/rewrite/types';
import { practise } from '../../core/analysis/practice/practise';
import { exerciseOn } from '../../core/analysis/practice/copy';
import { familyPart, isExercise } from '../../core/formats/sections';
import { offeredMoves } from './moves';
import { analyse } from '../../core/request/analyse';
import { madeText, sheetsOf } from '../../core/binary-files';
import type { ReadOptions } from '../../core/options';
import { messageOf } from '../../core/text';
import { offeredAlignments } from './alignments';

export interface TitledSource extends SolveRequest {
  readonly title: string;
}

export type Printing = ListName | 'text' | 'json';
/** A `caveat` says that the result is partial or in doubt. It belongs beside the text, and never in it. */
export type Printed = { readonly text: string; readonly caveat?: string } | Refusal;

/** What a goal would give, in words. */
export interface GoalResult {
  readonly headline: string;
  readonly length?: string;
}

const MAX_PRINTED = 200_000_000;
const MAX_PANEL_INTERVALS = 1_000_000;
const TOO_MANY_FOR_PANEL: Figure = {
  kind: 'notice',
  text: 'The panel draws up to 1,000,000 intervals. “Convert…” gives a summary picture of any number.',
};

/** All the work that can take long. Each task is a function from plain data to plain data, run in a worker. */
export const TASKS = {
  /** The text is left out of the answer: the caller has it. */
  analyse: (source: SolveRequest, progress: Progress, optimiser?: LoadedOptimiser): IndexedAnalysis =>
    withText(withIndex(analyse(source, { progress, optimiser })), ''),

  goalResult(source: SolveRequest, progress: Progress, optimiser?: LoadedOptimiser): GoalResult {
    const analysis = analyse(source, { progress, optimiser });
    const headline = summaryOf(analysis)?.generators.headline ?? 'no result';
    if (analysis.kind !== 'family') return { headline };
    const { reading, solution } = analysis;
    const length = lengthIn(reading, totalLength(solution.generators));
    return { headline, length: `total length ${length}` };
  },

  moves: offeredMoves,

  alignments: offeredAlignments,

  read: (source: Source): Reading => ({
    ...(isExercise(source.text) ? practise(source).reading : read(source)),
    text: '',
  }),

  practise: (source: Source & { answer?: string }): Printed => exerciseOn(source, source.answer),

  family: ({ text }: Source): string => `${familyPart(text).trimEnd()}\n`,

  /** Gives the figure as JSON text, which passes through the server and the extension host much faster than its arrays would. */
  figure(analysis: Analysis): string {
    return JSON.stringify(
      sizeOf(analysis.reading.problem) > MAX_PANEL_INTERVALS ? TOO_MANY_FOR_PANEL : buildFigure(analysis),
    );
  },

  step(source: Source & StepRequest): StepPage {
    const reading = read(source);
    return isFamily(reading) ? stepAt(reading, source) : { index: 0, reductions: 0 };
  },

  rewrite: (source: SolveRequest & { request: Rewrite }, _: Progress, optimiser?: LoadedOptimiser) =>
    rewrite(source, source.request, optimiser),

  convert: (source: TitledSource) => (isExercise(source.text) ? { refused: HIDDEN } : convert(source, source.title)),

  print(source: TitledSource & { printing: Printing }, progress: Progress, optimiser?: LoadedOptimiser): Printed {
    const { title, printing } = source;
    const analysis = analyse(source, { progress, optimiser });
    const { reading } = analysis;
    const summary = summaryOf(analysis);
    if (!summary) return { refused: analysis.kind === 'practice' ? HIDDEN : reasonOf(reading) };
    const caveat = caveatOn(reading);
    if (printing === 'json') return joinedUpTo(printJson(summary), caveat);
    if (printing === 'text') return joinedUpTo(printText(summary, reading.title ?? title), caveat);
    const tooMany = printing === 'parts' && whyTooManyParts(summary);
    const file = tooMany ? { refused: tooMany } : fileOf(summary, printing);
    return 'refused' in file ? file : joinedUpTo(withSeparatorLine(inPieces(file.pieces), reading.text), caveat);
  },

  columns: (source: TitledSource & { path?: string; sheet?: string }) =>
    columnsPage(source, source.path ?? source.title, source.sheet),

  export(source: TitledSource & Export, progress: Progress, optimiser?: LoadedOptimiser) {
    const analysis = analyse(source, { progress, optimiser });
    return exportDiagram(analysis, { ...source, title: titleOf(analysis, source.title) });
  },

  sheets: ({ base64 }: { base64: string }) => orRefusal(sheetsOf(bytesOf(base64))),

  madeText: ({ base64, sheet, options }: { base64: string; sheet?: string; options?: ReadOptions }) =>
    orRefusal(madeText(bytesOf(base64), sheet, options).then((made) => made ?? { refused: 'it is no picture' })),

  exercise: ({ seed }: { seed: number }): string => newExercise(seed),

  random(request: RandomRequest): Printed {
    const refused = checkRandom(request);
    return refused === undefined ? { text: listIntervals(randomFamily(request)) } : { refused };
  },
};

function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function orRefusal<R>(work: Promise<R>): Promise<R | Refusal> {
  return work.catch((error: unknown) => ({ refused: messageOf(error) }));
}

function joinedUpTo(pieces: Iterable<string>, caveat?: string): Printed {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length > MAX_PRINTED)
      return { refused: 'This is too large for the editor. The command line can print it.' };
  }
  return { text, caveat };
}

export type TaskName = keyof typeof TASKS;
export type InputOf<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type OutputOf<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>;
