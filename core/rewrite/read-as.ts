import { dialectOf } from '../formats/dialects';
import { optionLines } from '../formats/option-lines';
import type { Reading, Source } from '../formats/types';
import { type ReadOptions, optionTexts } from '../options';
import { insertion, lineEndOf, Splice } from '../text';
import type { Change } from './types';

/** Our own files take directives. Nothing is ever written into another program's. */
function takesDirectives({ extension }: Source, reading: Reading): boolean {
  return extension === 'intervals' && !dialectOf(reading).borrowsExtension;
}

/** Has a text read with some options changed. If they are `all`, or there are none, the others are forgotten. */
export function readAs(source: Source, reading: Reading, changed: ReadOptions, all = false): Change {
  const texts = optionTexts('directive', changed);
  const keepsOthers = !all && Object.keys(changed).length > 0;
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
