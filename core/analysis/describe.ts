import { isGraph } from '../formats/graphbase/dialect';
import type { Reading } from '../formats/types';
import type { ResultSummary } from './summary';
import { listTextMap, type TextMap } from './text-map/text-map';
import { graphTextMap } from './text-map/graph';
import { shapeSummary } from './cover/summary';
import { CoverExplainer } from './cover/explainer';
import { familySummary } from './family/summary';
import { FamilyExplainer } from './family/explainer';
import { indexFamily, type FamilyIndex } from './family/relations';
import type { Explainer } from './explainer';
import { practiceExplainer } from './practice/explainer';
import { type Analysis } from './types';
import { RunExplainer } from './runs/explainer';

// Gives each kind of analysis the summary and the explainer that the editor's features and the printers work with.

export function summaryOf(analysis: Analysis): ResultSummary | undefined {
  if (analysis.kind === 'none' || analysis.kind === 'practice') return undefined;
  return analysis.kind === 'family' ? familySummary(analysis) : shapeSummary(analysis);
}

export type IndexedAnalysis = Analysis & { readonly index?: FamilyIndex };

export function withIndex(analysis: Analysis): IndexedAnalysis {
  if (analysis.kind !== 'family' || analysis.solution.kind === 'runs') return analysis;
  return { ...analysis, index: indexFamily({ ...analysis, solution: analysis.solution }) };
}

/** The same analysis with another text. It crosses to and from a worker without one. */
export function withText<A extends Analysis>(analysis: A, text: string): A {
  return { ...analysis, reading: { ...analysis.reading, text } };
}

export function explainerOf(analysis: IndexedAnalysis): Explainer | undefined {
  if (analysis.kind === 'none') return undefined;
  if (analysis.kind === 'practice') return practiceExplainer(analysis);
  if (analysis.kind === 'shape') return new CoverExplainer(analysis.reading.problem.rows, analysis.cover);
  const { reading, solution, index } = analysis;
  if (solution.kind === 'runs') return new RunExplainer({ ...analysis, solution });
  return new FamilyExplainer(reading, solution, index ?? indexFamily({ ...analysis, solution }));
}

export function textMapOf(reading: Reading): TextMap {
  return isGraph(reading) ? graphTextMap(reading) : listTextMap(reading);
}
