import { checkPartition } from '../../certificate/partition';
import { widthOf } from '../../certificate/shape';
import { whyTooManyPixels } from '../../formats/limits';
import { bitmapOf } from '../../formats/picture/bitmap';
import type { Reading, Shape } from '../../formats/types';
import { partition } from '../../solver/shape/partition';
import { unsolved } from '../family/solve';
import { certify, type Analysis, type GoalName, type Progress } from '../types';

export function partitionShape(reading: Reading<Shape>, goal: GoalName, progress: Progress): Analysis {
  const { runs, rows } = reading.problem;
  const bitmap = bitmapOf(reading);
  const width = widthOf(bitmap);
  const tooMany = whyTooManyPixels(width, bitmap.height);
  if (tooMany) return unsolved(reading, `It cannot be cut up: ${tooMany}.`);
  const found = partition({
    width,
    from: new Int32Array(runs.from),
    to: new Int32Array(runs.to),
    firstRun: rows.firstRun,
  });
  const [rectangles, points] = [packed(found.rectangles), packed(found.points)];
  progress('Checking', 0);
  certify(checkPartition(bitmap, rectangles, points));
  return { kind: 'shape', reading, cover: { goal, rectangles, points } };
}

function packed<Key extends string>(columns: Record<Key, number[]>): Record<Key, Int32Array> {
  const entries = Object.entries<number[]>(columns).map(([key, column]) => [key, new Int32Array(column)]);
  return Object.fromEntries(entries) as Record<Key, Int32Array>;
}
