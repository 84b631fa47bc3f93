import { optionLines, optionTexts, type ReadOptions } from '../formats/options';
import type { Reading, Source } from '../formats/types';
import { insertion, lineEndOf, Splice } from '../text';
import type { Change } from './types';

/** Our own files take directives. Nothing is ever written into another program's. */
function takesDirectives({ extension }: Source, { format }: Reading): boolean {
  return extension === 'intervals' && format !== 'interval-list';
}

/** Has a text read with some options changed. If they are `all`, or there are none, the others are forgotten. */
export function readAs(source: Source, reading: Reading, changed: ReadOptions, all = false): Change {
  const texts = optionTexts(changed);
  const keepsOthers = !all && texts.length > 0;
  if (!takesDirectives(source, reading))
    return { edits: [], options: keepsOthers ? { ...source.options, ...changed } : changed };
  const { text } = source;
  const lineEnd = lineEndOf(text);
  const outdated = optionLines(text).filter(({ name }) => !keepsOthers || name in changed);
  const top = Number(text.startsWith('\ufeff'));
  const added = insertion(top, texts.map(([name, value]) => `@${name} ${value}${lineEnd}`).join(''));
  const removed = outdated.map(({ start, end }) => ({
    start,
    end: Math.min(text.length, end + lineEnd.length),
    text: '',
  }));
  return { edits: new Splice(text).replaceAll([added, ...removed]).finish().edits };
}
