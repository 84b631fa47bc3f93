import type { Account } from './account';
import { coverAccount } from './cover/account';
import { CoverGuide } from './cover/guide';
import { familyAccount } from './family/account';
import { FamilyGuide } from './family/guide';
import { indexFamily, type FamilyIndex } from './family/relations';
import type { Guide } from './guide';
import type { Analysis } from './types';

// Beyond this file, no editor feature and no printer knows which kind of problem it shows.

export function accountOf({ reading, result }: Analysis): Account | undefined {
  if (result?.kind === 'family') return familyAccount(reading, result);
  return result && reading.rows && coverAccount(reading.rows, result);
}

export interface IndexedAnalysis extends Analysis {
  readonly index?: FamilyIndex;
}

export function withIndex(analysis: Analysis): IndexedAnalysis {
  const { reading, result } = analysis;
  return { ...analysis, index: result?.kind === 'family' ? indexFamily(reading, result) : undefined };
}

export function guideOf({ reading, result, index }: IndexedAnalysis): Guide | undefined {
  if (result?.kind === 'family') return index && new FamilyGuide(reading, result, index);
  return result && reading.rows && new CoverGuide(reading.rows, result);
}
