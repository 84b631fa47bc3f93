import { read } from '../formats/read';
import type { Format, Reading } from '../formats/types';
import { coverShape } from './cover/solve';
import { solveFamily } from './family/solve';
import type { Analysis, Progress } from './types';

const unwatched: Progress = () => undefined;

export function analyse(format: Format, text: string, progress = unwatched): Analysis {
  progress('Reading', 0);
  return analyseReading(read(format, text), progress);
}

/** Throws a `CertificateError` rather than return an answer that is not proved. */
export function analyseReading(reading: Reading, progress = unwatched): Analysis {
  if (reading.refused) return { reading };
  progress('Solving', 0);
  return reading.rows ? coverShape(reading, reading.rows, progress) : solveFamily(reading, progress);
}
