import type { Dialect } from '../dialect';
import { readLines, type LineSkeleton } from './read';
import { surveyLines } from './survey';
import { linesWriter } from './write';

function linesDialect(format: string, whenEmpty: string, recognises: Dialect['recognises']): Dialect<LineSkeleton> {
  return { format, whenEmpty, recognises, read: (source) => readLines(source, format), writer: linesWriter };
}

export const table = linesDialect(
  'table',
  'The table has no rows yet.',
  (source) => surveyLines(source).kind === 'table',
);

export const regions = linesDialect(
  'regions',
  'There are no regions yet. Type one, such as chr1:101-200.',
  (source) => surveyLines(source).kind === 'regions',
);

/** It takes whatever no other dialect does. */
export const intervals = linesDialect('intervals', 'There are no intervals yet. Type one, such as [1..5).', () => true);
