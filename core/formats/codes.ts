import type { FaultCode } from '../text';

export type Severity = 'error' | 'warning' | 'note' | 'hint';

interface Kind {
  readonly severity: Severity;
  /** The reader chose between two likely meanings. */
  readonly isDoubt?: boolean;
  /** The line is left out, though it has no error. It is a `row` if it may have been meant as an interval. */
  readonly skips?: 'row' | 'title';
}

const ERROR: Kind = { severity: 'error' };
const WARNING: Kind = { severity: 'warning' };
const DOUBT: Kind = { severity: 'warning', isDoubt: true };

const FAULTS: Record<FaultCode, Kind> = {
  unreadable: ERROR,
  unfinished: ERROR,
  'bad-point': ERROR,
  'mixed-points': ERROR,
  'reversed-ends': ERROR,
  'empty-interval': ERROR,
  'missing-end': ERROR,
  'whole-track': { severity: 'warning', skips: 'row' },
};

/** Every kind of finding, by its code. Logic goes by these, and never by a message. */
export const KINDS = {
  ...FAULTS,
  /** Nothing can be read until the user has chosen an option. */
  question: ERROR,
  'too-large': ERROR,
  'other-kind': { severity: 'note' } as Kind,

  'skipped-row': { severity: 'warning', skips: 'row' } as Kind,
  'skipped-title': { severity: 'hint', skips: 'title' } as Kind,
  'odd-row': WARNING,
  'out-of-bounds': WARNING,
  'odd-graph': WARNING,
  'graph-layout': { severity: 'note' } as Kind,
  'no-optimiser': WARNING,
  /** In the answer to an exercise. */
  'wrong-answer': WARNING,
  'not-needed': { severity: 'note' } as Kind,

  /** A column has a role that neither the user nor its whole title has given it. */
  guess: DOUBT,
  'ignored-column': DOUBT,
  'other-ends': DOUBT,
  'unclear-title': DOUBT,
  'number-or-time': DOUBT,
  'name-or-track': DOUBT,
  'title-or-row': DOUBT,
  'ignored-intervals': DOUBT,
  gap: DOUBT,
  /** The usual meaning was taken, and another could be chosen. */
  assumed: { severity: 'hint', isDoubt: true } as Kind,
};

export type Code = keyof typeof KINDS;
