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

const NOTE: Kind = { severity: 'note' };
const SKIPPED_ROW: Kind = { severity: 'warning', skips: 'row' };

/** Every kind of finding, by its code. Logic goes by these, and never by a message. */
export const KINDS = {
  unreadable: ERROR,
  unfinished: ERROR,
  'bad-point': ERROR,
  'mixed-points': ERROR,
  'reversed-ends': ERROR,
  'empty-interval': ERROR,
  'missing-end': ERROR,
  /** Nothing can be read until the user has chosen an option. */
  question: ERROR,
  'too-large': ERROR,
  /** The file from which the text is made is gone, or cannot be read. */
  unavailable: ERROR,
  'other-kind': NOTE,

  'whole-track': SKIPPED_ROW,
  'skipped-row': SKIPPED_ROW,
  'skipped-title': { severity: 'hint', skips: 'title' } as Kind,
  'odd-row': WARNING,
  'out-of-bounds': WARNING,
  'odd-graph': WARNING,
  'graph-layout': NOTE,
  'no-optimiser': WARNING,
  'unused-option': WARNING,
  'bad-amount': ERROR,
  'unclear-amount': DOUBT,
  amounts: NOTE,
  aligned: NOTE,
  /** The codes from here on are for the answer to an exercise. */
  'wrong-answer': WARNING,
  'not-needed': NOTE,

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
