import { isGraph } from '../formats/graphbase/dialect';
import type { Reading } from '../formats/types';
import type { ResultSummary } from './summary';
import { listTextMap, type TextMap } from './text-map/text-map';
import { graphTextMap } from './text-map/graph';
import { coverSummary } from './cover/summary';
import { CoverExplainer } from './cover/explainer';
import { familySummary } from './family/summary';
import { FamilyExplainer } from './family/explainer';
import { indexFamily, type FamilyIndex } from './family/relations';
import type { Explainer } from './explainer';
import { practiceExplainer } from './practice/explainer';
import type { Analysis } from './types';

// Beyond this file, no editor feature and no printer knows which kind of problem it shows.

export function summaryOf(analysis: Analysis): ResultSummary | undefined {
  if (analysis.kind === 'none' || analysis.kind === 'practice') return undefined;
  return analysis.kind === 'family' ? familySummary(analysis) : coverSummary(analysis);
}

export type IndexedAnalysis = Analysis & { readonly index?: FamilyIndex };

export function withIndex(analysis: Analysis): IndexedAnalysis {
  return analysis.kind === 'family' ? { ...analysis, index: indexFamily(analysis) } : analysis;
}

/** The same analysis with another text. It crosses to and from a worker without one. */
export function withText<A extends Analysis>(analysis: A, text: string): A {
  return { ...analysis, reading: { ...analysis.reading, text } };
}

export function explainerOf(analysis: IndexedAnalysis): Explainer | undefined {
  if (analysis.kind === 'none') return undefined;
  if (analysis.kind === 'practice') return practiceExplainer(analysis);
  if (analysis.kind === 'shape') return new CoverExplainer(analysis.reading.problem.rows, analysis.cover);
  return new FamilyExplainer(analysis.reading, analysis.solution, analysis.index ?? indexFamily(analysis));
}

export function textMapOf(reading: Reading): TextMap {
  return isGraph(reading) ? graphTextMap(reading) : listTextMap(reading);
}
