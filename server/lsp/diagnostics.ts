import { DiagnosticSeverity, DiagnosticTag, type ClientCapabilities, type Diagnostic } from 'vscode-languageserver';
import { type ResultSummary, type Listing, listingsOf } from '../../core/analysis/summary';
import type { Remark } from '../../core/analysis/explainer';
import { sizeOf, type Finding, type Severity } from '../../core/formats/types';
import { grouped, plural, printable, shorten, TOP, type Span } from '../../core/text';
import { rangeOf, type OpenDocument, type Snapshot } from './open-document';
import type { Settings } from './settings';
import { uncountedNote } from '../../core/formats/findings';
import { WRONGLY_DECODED } from '../protocol';

const MAX_DIAGNOSTICS = 200;
const MAX_LISTED = 25;
/** Lines beyond those in view that get hints too, so that a short scroll finds them there. */
const MARGIN = 30;
const SOURCE = 'irredundant';

type Shown = Pick<Snapshot, 'document' | 'reading' | 'summary' | 'explainer'>;

/** What is said of the whole file stands at its end, where it covers nothing. */
const endOf = ({ reading: { text } }: Shown) => ({ start: text.length, end: text.length });

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** A document's diagnostics, with only the extras that the client has announced, in either of the two places where LSP lets it. */
export function diagnostics(
  open: OpenDocument,
  { textDocument }: ClientCapabilities,
  settings: Settings,
): Diagnostic[] {
  const announced = [textDocument?.publishDiagnostics, textDocument?.diagnostic];
  const takesRelated = announced.some((support) => support?.relatedInformation);
  const takenTags = announced.flatMap((support) => support?.tagSupport?.valueSet ?? []);
  const list = allDiagnostics(open, settings);
  for (const item of list) {
    if (!takesRelated) item.relatedInformation = undefined;
    if (item.tags?.some((tag) => !takenTags.includes(tag))) item.tags = undefined;
  }
  return list;
}

/** Lists the errors first, then the two families, then the hints. A text that has not been read has none: they would be stale. */
function allDiagnostics(
  { document, snapshot: solved, draft, failure, viewport }: OpenDocument,
  settings: Settings,
): Diagnostic[] {
  if (failure) return [diagnostic({ document }, TOP, DiagnosticSeverity.Error, failure)];
  const snapshot: Shown | undefined = solved ?? (draft && { document, reading: draft });
  if (!snapshot) return [];
  const { reading, summary } = snapshot;
  const findings = reading.findings
    .toSorted((a, b) => SEVERITIES[a.severity] - SEVERITIES[b.severity])
    .slice(0, MAX_DIAGNOSTICS);
  const remarks = remarksFor(snapshot, viewport, MAX_DIAGNOSTICS - findings.length);
  return [
    ...findings.map((finding) => fromFinding(snapshot, finding)),
    ...undecoded(snapshot),
    ...(summary && settings.resultDiagnostics && sizeOf(reading.problem) > 0 ? families(snapshot, summary) : []),
    ...remarks.map((remark) => fromRemark(snapshot, remark)),
    ...theRest(snapshot, findings, (snapshot.explainer?.remarkCount ?? 0) - remarks.length),
  ];
}

/** Warns of U+FFFD, which an editor shows for bytes that are not in the encoding that it assumed. */
function undecoded(snapshot: Shown): Diagnostic[] {
  const { text, problem } = snapshot.reading;
  const start = problem.kind === 'none' ? -1 : text.indexOf('\ufffd');
  if (start < 0) return [];
  const at = { start, end: start + 1 };
  return [{ ...diagnostic(snapshot, at, DiagnosticSeverity.Warning, WRONGLY_DECODED), code: 'wrong-encoding' }];
}

/** Whether a file has so many hints that only those in view are sent. */
export function followsViewport({ explainer }: Shown): boolean {
  return (explainer?.remarkCount ?? 0) > MAX_DIAGNOSTICS;
}

function remarksFor(snapshot: Shown, viewport: OpenDocument['viewport'], room: number): Remark[] {
  const { explainer, reading, document } = snapshot;
  const offset = (line: number) => document.offsetAt({ line: Math.max(0, line), character: 0 });
  const span = followsViewport(snapshot)
    ? { start: offset(viewport.first - MARGIN), end: offset(viewport.last + MARGIN) }
    : { start: 0, end: reading.text.length };
  return explainer?.remarks(span, room) ?? [];
}

function fromFinding(snapshot: Shown, { code, severity, message, related, ...at }: Finding): Diagnostic {
  return { code, ...diagnostic(snapshot, at, SEVERITIES[severity], message, related && [related]) };
}

function fromRemark(snapshot: Shown, remark: Remark): Diagnostic {
  // Only what can be deleted without changing the answer is faded.
  const tags = remark.kind === 'left-out' ? undefined : [DiagnosticTag.Unnecessary];
  return {
    code: remark.kind,
    tags,
    ...diagnostic(snapshot, remark, DiagnosticSeverity.Hint, remark.message, remark.related),
  };
}

function families(snapshot: Shown, summary: ResultSummary): Diagnostic[] {
  const uncounted = uncountedNote(snapshot.reading);
  const entry = (listing: Listing) => {
    const shown = Array.from({ length: Math.min(listing.count, MAX_LISTED) }, (_, i) => shorten(listing.text(i), 120));
    const cut =
      listing.count > shown.length
        ? ` … and ${grouped(listing.count - shown.length)} more; the lens on the first line opens them all.`
        : '';
    const message = `${listing.title} (${listing.headline}): ${shown.join(' ')}${cut}${uncounted ? ` ${uncounted}` : ''}`;
    const { place } = listing;
    const related = place && shown.map((text, i) => ({ message: text, ...place(i) }));
    return {
      ...diagnostic(snapshot, endOf(snapshot), DiagnosticSeverity.Information, message, related),
      code: listing.key,
    };
  };
  return listingsOf(summary).map(entry);
}

function theRest(snapshot: Shown, shown: readonly Finding[], hiddenRemarks: number): Diagnostic[] {
  const hidden = (severity: Severity) =>
    snapshot.reading.counts[severity] - shown.filter((finding) => finding.severity === severity).length;
  const counts = Object.entries({
    error: hidden('error'),
    warning: hidden('warning'),
    hint: hidden('hint') + hiddenRemarks,
  });
  const parts = counts.filter(([, count]) => count > 0).map(([noun, count]) => plural(count, `more ${noun}`));
  if (parts.length === 0) return [];
  const message = `Not shown: ${parts.join(', ')}.${hiddenRemarks > 0 ? ' Hints are given for the lines in view.' : ''}`;
  return [{ ...diagnostic(snapshot, endOf(snapshot), DiagnosticSeverity.Information, message), code: 'not-shown' }];
}

function diagnostic(
  { document }: Pick<Shown, 'document'>,
  at: Span,
  severity: DiagnosticSeverity,
  message: string,
  related?: readonly (Span & { message: string })[],
): Diagnostic {
  const relatedInformation = related?.length
    ? related.map((other) => ({
        location: { uri: document.uri, range: rangeOf(document, other) },
        message: printable(other.message),
      }))
    : undefined;
  return { range: rangeOf(document, at), severity, source: SOURCE, message: printable(message), relatedInformation };
}
