import type { Dialect } from '../dialect';
import type { FamilyReading, Reading } from '../types';
import type { GraphMap } from './graph';
import { readGraph } from './read';

export const graphBase: Dialect<GraphMap> = {
  format: 'graphbase',
  whenEmpty: 'This graph has no arc to an earlier vertex, and so no intervals.',
  recognises: ({ text, extension }) => extension === 'gb' || /^\ufeff?\* GraphBase graph/m.test(text.slice(0, 4096)),
  read: ({ text }) => readGraph(text).reading,
  writer: () => ({}),
};

export function isGraph(reading: Reading): reading is FamilyReading<GraphMap> {
  return reading.format === graphBase.format && reading.skeleton !== undefined;
}
