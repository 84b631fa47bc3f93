import { readGraphBase } from './graphbase/read';
import { readIntervals } from './intervals/read';
import { readPolyomino } from './picture/read';
import { refusal } from './refusal';
import type { Format, Reading } from './types';

const READERS = { intervals: readIntervals, graphbase: readGraphBase, polyomino: readPolyomino };

export function read(format: Format, text: string): Reading {
  const kind = foreignKind(text);
  if (!kind) return READERS[format](text);
  return refusal(format, text, 'note', `This seems to be ${kind}, so there are no intervals to read in it.`);
}

/** By a GraphBase header near the top, else by the file's name. A text with no name may be a picture. */
export function detectFormat(fileName: string | undefined, text: string): Format {
  const head = text.slice(0, 4096);
  if (/\.gb$/i.test(fileName ?? '') || /^\ufeff?\* GraphBase graph/m.test(head)) return 'graphbase';
  if (fileName !== undefined) return /\.polyomino$/i.test(fileName) ? 'polyomino' : 'intervals';
  // As intervals it would be all comments and titles.
  const drawsOnly = (part: string) => !/[^#Xx.\s]/.test(part.replace(/\/\/.*/g, ''));
  return /[#X]/.test(head.replace(/\/\/.*/g, '')) && drawsOnly(head) && drawsOnly(text) ? 'polyomino' : 'intervals';
}

function foreignKind(text: string): string | undefined {
  const head = text.slice(0, 1024);
  if (/^\s*LOCUS {2,}\S+ +\d+ (bp|aa)\b/.test(head) || /^LOCUS\s.*\r?\nDEFINITION\s/m.test(head)) {
    return 'a GenBank record';
  }
  if (head.startsWith('PK\u0003\u0004')) return 'a zip archive or a workbook (save a sheet as CSV)';
  const controls = head.match(/[^\P{Cc}\s]|\ufffd/gu)?.length ?? 0;
  const nulls = head.split('\0').length - 1;
  if (nulls > 2 || controls > 8 + head.length / 10) return 'a binary file, such as a program or a game ROM';
  return undefined;
}
