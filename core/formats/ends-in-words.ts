// How the sentence on a file's reading says whether its right ends are included.

export const RIGHT_ENDS = { open: 'right ends left out', closed: 'right ends included' } as const;

/** The same sentence for the picture of a table, whose readers know a start and an end, and no left or right. */
export function inWordsOfRows(readAs: string): string {
  return readAs.replace(RIGHT_ENDS.open, 'the end is not included').replace(RIGHT_ENDS.closed, 'the end is included');
}
