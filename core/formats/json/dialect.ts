import type { Dialect } from '../dialect';
import { previewOfJson } from '../preview';
import type { Source } from '../types';
import { Fields } from './fields';
import { readJson, type JsonDetails } from './read';
import { jsonWriter } from './write';

/** A list of lists, tuples, objects or calls; an object with a quoted key; or a call. Perhaps it is assigned to a name. */
const OPENING =
  /^(?:\w+\s*=\s*)?(?:[\w.]+\()?(?:[[(]\s*(?:[[({]|(?:\w+\.)?(?:range|Interval)\()|\{\s*["'][^"'\r\n]*["']\s*:)|^(?:\w+\.)?(?:range|Interval)\(/;

export const json: Dialect<JsonDetails> = {
  format: 'json',
  whenEmpty: 'There are no intervals yet. Type one, such as [[1, 5]].',
  hasColumns: true,
  read: readJson,
  preview: (_, reading) => previewOfJson(reading),
  cellsUnder:
    ({ text, problem }, title) =>
    (entry) => {
      const fields = Fields.at(text, problem.entries.start[entry]);
      const key = fields?.titles.find((each) => title.test(each));
      return key && fields?.under(key);
    },
  writer: jsonWriter,
};

export function looksLikeJson({ text, extension = '' }: Source): boolean {
  const start = text.slice(0, 4096);
  const head = start.replace(/^[^\S\r\n\u2028\u2029]*(?:#|\/\/|@|```).*/gm, '').trimStart();
  // Brackets with two dots, or that do not match, are our own.
  if (/\d ?\.\. ?\d|\[[^[\]()]*\)|\([^[\]()]*\]/.test(head.replace(/"[^"\r\n]*"/g, '""'))) return false;
  return OPENING.test(head) || (/^(?:jsonl?|ndjson)$/.test(extension) && /^[[{]/.test(head));
}
