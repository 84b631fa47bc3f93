import { unreachable } from '../text/exhaustive';
import { applyEdits } from '../text/lines';
import { read } from '../formats/read';
import type { Edit, Format, Finding } from '../formats/types';
import { formatIntervals } from './format';
import { mirrorGraph } from './mirror-graph';
import { mirrorIntervals } from './mirror-intervals';
import { mirrorPicture } from './mirror-picture';
import { moveEnd } from './move-end';
import { prune } from './prune';
import { repairGraph } from './repair-graph';
import type { Outcome, Rewrite } from './types';

const MIRRORS = { intervals: mirrorIntervals, graphbase: mirrorGraph, polyomino: mirrorPicture };
/** An editor applies one large edit much faster than this many small ones. */
const MAX_EDITS = 1000;

export function rewrite(format: Format, text: string, request: Rewrite): Outcome {
  const outcome = plan(format, text, request);
  if ('refused' in outcome) return outcome;
  const edits = outcome.edits.filter(({ start, end, text: written }) => written !== text.slice(start, end));
  return { ...outcome, edits: edits.length > MAX_EDITS ? [merged(text, edits)] : edits };
}

function plan(format: Format, text: string, request: Rewrite): Outcome {
  const reading = read(format, text);
  if (reading.refused) return { refused: reading.findings[0].message };
  const inIntervals = (change: () => Outcome) =>
    format === 'intervals' ? change() : { refused: 'This works on .intervals files.' };
  switch (request.kind) {
    case 'mirror':
      return MIRRORS[format](text);
    case 'fix': {
      const isAsked = (fix?: Finding['fix']) => fix && fix.title === (request.title ?? fix.title);
      const fix = reading.findings.find((finding) => finding.start === request.start && isAsked(finding.fix))?.fix;
      if (!fix) return { refused: 'There is nothing to fix there.' };
      return fix.edits ? { edits: fix.edits } : repairGraph(text);
    }
    case 'format':
      return inIntervals(() => formatIntervals(text));
    case 'moveEnd':
      return inIntervals(() => moveEnd(text, request));
    case 'remove':
    case 'removeRedundant':
    case 'keepIrredundant':
    case 'replaceByGenerators':
      return inIntervals(() => prune(text, request));
    default:
      return unreachable(request);
  }
}

function merged(text: string, edits: readonly Edit[]): Edit {
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), text.length);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  const result = applyEdits(text, edits);
  return { start, end, text: result.slice(start, result.length - (text.length - end)) };
}
