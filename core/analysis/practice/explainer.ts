import type { Explainer } from '../explainer';
import type { Practice } from '../types';

/** It has only what the student's own answer shows. */
export function practiceExplainer({ lineHints }: Practice): Explainer {
  return {
    remarkCount: 0,
    remarks: () => [],
    hints: (first, last) => lineHints.filter(({ line }) => first <= line && line <= last),
    explain: () => undefined,
    related: () => [],
  };
}
