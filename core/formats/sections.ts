// An exercise is one text: a family, and then the parts of an answer, each under an `@answer` line.
import type { Span } from '../text';

export const PARTS = ['generators', 'subfamily'] as const;
export type Part = (typeof PARTS)[number];

/** One part of an answer. It spans from its heading's two words to the next heading. `part` is absent if the heading names none. */
export interface Section extends Span {
  readonly heading: Span;
  readonly part?: Part;
}

const HEADING = /^[ \t\ufeff]*@answer(?![^ \r\n]) *([^\s:[(]*):?/gim;
/** Version 0.3 kept the answer in a text of its own, with the subfamily under such a comment. */
const OLD_HEADING = /^[ \t]*(?:#|\/\/)[ \t]*subfamily\b.*/im;

export function sectionsOf(text: string): Section[] {
  const headings = text.includes('@') ? [...text.matchAll(HEADING)] : [];
  return headings.map(({ 0: line, 1: word, index }, i) => ({
    heading: { start: index + line.indexOf('@'), end: index + line.length },
    part: PARTS.find((part) => part === word.toLowerCase()),
    start: index + line.length,
    end: headings[i + 1]?.index ?? text.length,
  }));
}

export function isExercise(text: string): boolean {
  return sectionsOf(text).length > 0;
}

/** The text above the first `@answer` line, or all of it if there is none. */
export function familyPart(text: string): string {
  return text.slice(0, sectionsOf(text).at(0)?.heading.start);
}

/** Where one part of an answer is written. Undefined for a text that is not divided into parts. */
export function spansOfPart(text: string, part: Part): Span[] | undefined {
  const sections = sectionsOf(text);
  if (sections.length > 0) return sections.filter((section) => section.part === part);
  const old = OLD_HEADING.exec(text)?.index;
  if (old === undefined) return undefined;
  return [part === 'generators' ? { start: 0, end: old } : { start: old, end: text.length }];
}

/** The text with all else blanked out, so that offsets and line numbers stay. The spans ascend. */
export function onlyWithin(text: string, spans: readonly Span[]): string {
  const blanked = (start: number, end: number) => text.slice(start, end).replace(/[^\r\n]/g, ' ');
  return spans.map(({ start, end }, i) => blanked(spans[i - 1]?.end ?? 0, start) + text.slice(start, end)).join('');
}

const EMPTY_PARTS = {
  generators: '# The fewest intervals whose unions give them all.\n',
  subfamily:
    '# The proof: intervals of the family, by name or by ends,\n# each with a point that no earlier one holds.\n',
};

/** A family as an exercise. `answer` is a text that version 0.3 kept beside it. */
export function asExercise(family: string, answer?: string): string {
  const partOf = (part: Part) => {
    if (answer === undefined) return EMPTY_PARTS[part];
    const whole = part === 'generators' ? [{ start: 0, end: answer.length }] : [];
    return (spansOfPart(answer, part) ?? whole).map(({ start, end }) => answer.slice(start, end)).join('');
  };
  return [family, ...PARTS.map((part) => `@answer ${part}\n${partOf(part)}`)]
    .map((each) => `${each.trimEnd()}\n`)
    .join('\n');
}
