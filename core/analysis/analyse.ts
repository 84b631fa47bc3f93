import { read } from '../formats/read';
import type { Reading, Source } from '../formats/types';
import { coverShape } from './cover/solve';
import { solveFamily } from './family/solve';
import type { Analysis, Progress } from './types';

const unwatched: Progress = () => undefined;

export function analyse(source: Source, progress = unwatched): Analysis {
  progress('Reading', 0);
  return analyseReading(read(source), progress);
}

/** Throws a `CertificateError` rather than return an answer that is not proved. */
export function analyseReading(reading: Reading, progress = unwatched): Analysis {
  const { problem } = reading;
  if (problem.kind === 'none') return { kind: 'none', reading };
  progress('Solving', 0);
  return problem.kind === 'shape'
    ? coverShape({ ...reading, problem }, progress)
    : solveFamily({ ...reading, problem }, progress);
}
