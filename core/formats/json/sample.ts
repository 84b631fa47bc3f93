import { SAMPLE_ROWS } from '../table/sample';
import { Malformed, Parser, type Member } from './parse';

const SEARCHED_LENGTH = 50_000;

/** The members of the next few objects that hold no other. They show the reader what each key is for. */
export function objectsAfter(text: string, offset: number): (readonly Member[])[] {
  const found = [];
  const parser = new Parser(text);
  for (const { index } of text.slice(offset, offset + SEARCHED_LENGTH).matchAll(/\{[^{}]*\}/g)) {
    parser.at = offset + index;
    try {
      const { value } = parser.member();
      if (value.kind === 'compound') found.push(value.members);
    } catch (error) {
      // The reader reports it when it gets there.
      if (!(error instanceof Malformed)) throw error;
    }
    if (found.length === SAMPLE_ROWS - 1) break;
  }
  return found;
}
