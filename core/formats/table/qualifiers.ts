import { momentIn } from '../../axis/moments';
import { looksNumeric } from '../../axis/numerals';
import { quoted } from '../../text/words';
import { most, textsIn, type Doubt, type Sample } from './sample';
import type { Titles } from './titles';

// What a table says about its ends outside their own cells, and the reader cannot follow.

const MINUTES_AND_SECONDS = /(?<!:)\bm+:s+\b/i;

function holdsNumbers(sample: Sample, column: number): boolean {
  return most(sample, (row) => looksNumeric(row[column].text));
}

/** Why the lengths in a column cannot be added to the starts, if they cannot. */
export function questionOnLength(titles: Titles, sample: Sample, from: number, to: number): string | undefined {
  const [startUnit, unit] = [titles.unitIn(from), titles.unitIn(to)];
  if (holdsNumbers(sample, from)) {
    const differ = startUnit && unit && startUnit !== unit;
    return differ ? 'The start and the length are in different units. Give both in one.' : undefined;
  }
  // Where the starts are minutes and seconds too, both are read on the same larger scale.
  const isShort = (column: number) => most(sample, (row) => /^\d+:\d\d$/.test(row[column].text));
  if (MINUTES_AND_SECONDS.test(titles.texts[to]) && isShort(to) && !isShort(from))
    return 'A length such as 3:20 is read as hours and minutes. Write it as 0:03:20.';
  const namesUnit = unit !== undefined || /[([]/.test(titles.texts[to]);
  return namesUnit && unit?.seconds === undefined && holdsNumbers(sample, to)
    ? 'This title names no unit of a fixed length, such as days or minutes. Use one, or give the ends.'
    : undefined;
}

export function doubtsOnUnits(titles: Titles, sample: Sample, from: number, to: number): Doubt[] {
  if (!titles.differInUnit(from, to) || !holdsNumbers(sample, from)) return [];
  const message = 'The titles give the two ends in different units, but they are read in one. Convert one column.';
  return [{ severity: 'warning', column: to, message, fixes: [] }];
}

export function ignoredQualifiers(titles: Titles, sample: Sample, from: number): Doubt[] {
  const about = (pattern: RegExp, isTitled: (column: number) => boolean, says: string): Doubt[] => {
    const column = titles.texts.findIndex(
      (_, each) => isTitled(each) && textsIn(sample, each).some((text) => pattern.test(text)),
    );
    return column < 0
      ? []
      : [{ severity: 'warning', column, message: `${quoted(titles.texts[column])} is ignored. ${says}`, fixes: [] }];
  };
  const lacksMeridiem = most(sample, (row) => momentIn(row[from]) !== undefined && /\d$/.test(row[from].text));
  return [
    ...about(
      /^[ap]\.?m\.?$/i,
      (column) => lacksMeridiem && column === from + 1,
      'Write am or pm in the same cell as its time.',
    ),
    ...about(
      /^(?:both|right|neither)$/,
      (column) => /^(?:closed|inclusive)$/i.test(titles.texts[column]),
      'To say which ends are included, write “End (incl.)” or “Start (excl.)” as a title.',
    ),
  ];
}
