import { isGraph } from '../formats/graphbase/dialect';
import type { Reading } from '../formats/types';
import type { Account } from './account';
import { listAnatomy, type Anatomy } from './anatomy/anatomy';
import { graphAnatomy } from './anatomy/graph';
import { coverAccount } from './cover/account';
import { CoverGuide } from './cover/guide';
import { familyAccount } from './family/account';
import { FamilyGuide } from './family/guide';
import { indexFamily, type FamilyIndex } from './family/relations';
import type { Guide } from './guide';
import { practiceGuide } from './practice/guide';
import type { Analysis } from './types';

// Beyond this file, no editor feature and no printer knows which kind of problem it shows.

export function accountOf(analysis: Analysis): Account | undefined {
  if (analysis.kind === 'none' || analysis.kind === 'practice') return undefined;
  return analysis.kind === 'family' ? familyAccount(analysis) : coverAccount(analysis);
}

export type IndexedAnalysis = Analysis & { readonly index?: FamilyIndex };

export function withIndex(analysis: Analysis): IndexedAnalysis {
  return analysis.kind === 'family' ? { ...analysis, index: indexFamily(analysis) } : analysis;
}

/** The same analysis with another text. It crosses to and from a worker without one. */
export function withText<A extends Analysis>(analysis: A, text: string): A {
  return { ...analysis, reading: { ...analysis.reading, text } };
}

export function guideOf(analysis: IndexedAnalysis): Guide | undefined {
  if (analysis.kind === 'none') return undefined;
  if (analysis.kind === 'practice') return practiceGuide(analysis);
  if (analysis.kind === 'shape') return new CoverGuide(analysis.reading.problem.rows, analysis.cover);
  return new FamilyGuide(analysis.reading, analysis.solution, analysis.index ?? indexFamily(analysis));
}

export function anatomyOf(reading: Reading): Anatomy {
  return isGraph(reading) ? graphAnatomy(reading) : listAnatomy(reading);
}
