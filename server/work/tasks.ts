import type { Which } from '../../core/analysis/account';
import { analyse } from '../../core/analysis/analyse';
import { accountOf, withIndex, type IndexedAnalysis } from '../../core/analysis/describe';
import { stepAt } from '../../core/analysis/family/steps';
import { printDocument, printJson, printText } from '../../core/analysis/print';
import type { Analysis, Progress } from '../../core/analysis/types';
import { buildFigure } from '../../core/diagram/build-figure';
import { exportSvg } from '../../core/diagram/export-svg';
import type { Figure } from '../../core/diagram/figure';
import type { Choices } from '../../core/diagram/picture';
import { checkRandom, randomFamily, type RandomRequest } from '../../core/formats/graphbase/random';
import { read } from '../../core/formats/read';
import type { Format } from '../../core/formats/types';
import { convert, listIntervals } from '../../core/rewrite/convert';
import { rewrite } from '../../core/rewrite/rewrite';
import type { Refusal, Rewrite } from '../../core/rewrite/types';

export interface Source {
  readonly format: Format;
  readonly text: string;
  readonly title: string;
}

export type Printing = Which | 'text' | 'json';
export type Printed = { readonly text: string; readonly errors: number } | Refusal;

const MAX_PANEL_INTERVALS = 1_000_000;
const TOO_MANY_FOR_PANEL: Figure = {
  kind: 'notice',
  text: 'The panel draws up to 1,000,000 intervals. “Export diagram as SVG” gives a summary picture of any number.',
};

/** All the work that can take long. Each task is a function from plain data to plain data, run in a worker. */
export const TASKS = {
  /** The text is left out of the answer: the caller has it. */
  analyse({ format, text }: Source, progress: Progress): IndexedAnalysis {
    const analysis = withIndex(analyse(format, text, progress));
    return { ...analysis, reading: { ...analysis.reading, text: '' } };
  },

  /** As JSON text, which passes through the server and the extension host much faster than its arrays would. */
  figure(analysis: Analysis): string {
    return JSON.stringify(
      analysis.reading.entries.count > MAX_PANEL_INTERVALS ? TOO_MANY_FOR_PANEL : buildFigure(analysis),
    );
  },

  step: ({ format, text, index }: Source & { index: number }) => stepAt(read(format, text), index),

  rewrite: ({ format, text, request }: Source & { request: Rewrite }) => rewrite(format, text, request),

  convert: ({ format, text, title }: Source) => convert(format, text, title),

  print({ format, text, title, printing }: Source & { printing: Printing }, progress: Progress): Printed {
    const analysis = analyse(format, text, progress);
    const { reading } = analysis;
    const account = accountOf(analysis);
    if (!account) return { refused: reading.findings[0].message };
    const errors = reading.counts.error;
    if (printing === 'json') return { text: [...printJson(account)].join(''), errors };
    const name = reading.title ?? title;
    return {
      text: [...(printing === 'text' ? printText(account, name) : printDocument(account, printing, name, errors))].join(
        '',
      ),
      errors,
    };
  },

  svg({ format, text, title, choices }: Source & { choices?: Choices }, progress: Progress): string {
    const analysis = analyse(format, text, progress);
    return exportSvg(analysis, analysis.reading.title ?? title, choices);
  },

  random(request: RandomRequest): Printed {
    const refused = checkRandom(request);
    return refused === undefined ? { text: listIntervals(randomFamily(request)), errors: 0 } : { refused };
  },
};

export type TaskName = keyof typeof TASKS;
export type InputOf<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type OutputOf<N extends TaskName> = ReturnType<(typeof TASKS)[N]>;
