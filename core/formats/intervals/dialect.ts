import type { Dialect } from '../dialect';
import { readLines, type LineSkeleton } from './read';
import { listWriter } from './write';

/** It takes whatever no other dialect does. */
export const intervals: Dialect<LineSkeleton> = {
  format: 'intervals',
  whenEmpty: 'There are no intervals yet. Type one, such as [1..5).',
  recognises: () => true,
  read: (source) => readLines(source, 'intervals'),
  writer: listWriter,
};
