// What a build makes of a file, in a form that can be compared from one build to another.
import { summaryOf } from '../../core/analysis/describe';
import { printJson } from '../../core/analysis/print';
import { nameOf } from '../../core/formats/entries';
import { extensionOf } from '../../core/formats/read';
import { analyse, optimiser } from '../support/product.mjs';

export const THIS_BUILD = {
  open({ name, text, options }) {
    const analysis = analyse(name && extensionOf(name), text, options);
    const { reading } = analysis;
    const { entries, runs, tracks } = reading.problem;
    const summary = summaryOf(analysis);
    const json = summary && printJson(summary);
    return { ...reading, entries: entries ?? runs, tracks, name: (i) => entries && nameOf(reading, i), json };
  },
};

/** Lines count from 0. `flags` are the errors and warnings. `readAs` is left out of the JSON, since it is prose. */
export function outcomeOf(build, file) {
  const { entries, tracks, name, findings, json, format, problem } = build.open(file, optimiser);
  const lineOf = (offset) => file.text.slice(0, offset).split(/\r\n?|\n/).length - 1;
  const result = json && JSON.parse([...json].join(''));
  delete result?.readAs;
  return {
    text: file.text,
    format,
    axis: problem?.axis?.kind,
    rows: Array.from(entries?.from ?? [], (from, i) => ({
      from,
      to: entries.to[i],
      track: tracks?.[entries.track?.[i]],
      name: name(i),
      line: entries.line[i],
    })),
    flags: findings
      .filter(({ severity }) => severity === 'error' || severity === 'warning')
      .map(({ severity, start, message, code }) => ({ severity, line: lineOf(start), message, code })),
    aboveHeader: findings
      .filter(({ code, message }) => code === 'skipped-title' && message.includes('above the header'))
      .map(({ start }) => lineOf(start)),
    json: result,
    weights: problem?.weights?.amounts.map(({ units, places }, i) => [
      problem.weights.ranges.from[i],
      problem.weights.ranges.to[i],
      Number(units) / 10 ** places,
    ]),
  };
}

/** What a program that knows only the released keys sees. */
export function withKeysOf(old, value) {
  if (Array.isArray(value)) return value.map((each, i) => withKeysOf(old?.[i], each));
  if (typeof old !== 'object' || typeof value !== 'object') return value;
  return Object.fromEntries(Object.keys(old).map((key) => [key, withKeysOf(old[key], value[key])]));
}
