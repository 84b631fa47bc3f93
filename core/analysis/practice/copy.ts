import { read } from '../../formats/read';
import { asExercise } from '../../formats/sections';
import { isFamily, type Reading, type Source } from '../../formats/types';
import { optionTexts } from '../../options';

/**
 * The text of an exercise on any file's family. It is that file, under the directives that make an `.intervals` file
 * read it alike. `answer` is a text that version 0.3 kept beside it.
 */
export function exerciseOn(source: Source, answer?: string): { text: string } | { refused: string } {
  const original = read(source);
  for (const options of [source.options ?? {}, { ...source.options, format: original.format }]) {
    const directives = optionTexts('directive', options).map(([name, value]) => `@${name} ${value}\n`);
    const text = asExercise(directives.join('') + source.text, answer);
    if (familyIn(read({ text, extension: 'intervals' })) === familyIn(original)) return { text };
  }
  return {
    refused: 'As an .intervals file this would be read otherwise. Write its intervals as a list, and practise on that.',
  };
}

/** In a form that is only good for comparing. */
function familyIn(reading: Reading): string | undefined {
  if (!isFamily(reading)) return undefined;
  const { entries, tracks, circle } = reading.problem;
  return JSON.stringify([[...entries.from], [...entries.to], [...(entries.track ?? [])], tracks, circle]);
}
