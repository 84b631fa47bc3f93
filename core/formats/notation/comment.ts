/** Where the comment begins, or the length of the line. `marks` finds quotes, and what can begin a comment. */
export function commentStart(line: string, marks = /["#]|\/\//g): number {
  for (let match = marks.exec(line); match; match = marks.exec(line)) {
    if (match[0] !== '"') return match.index;
    // A quote that follows a letter or digit is an inch mark, and opens nothing.
    if (/[\p{L}\d]/u.test(line.charAt(match.index - 1))) continue;
    marks.lastIndex = Math.max(marks.lastIndex, line.indexOf('"', marks.lastIndex) + 1);
  }
  return line.length;
}

/** Whether a cell holds a spreadsheet's error, or a workbook's formula that has no stored value. */
export function isErrorCell(text: string): boolean {
  return (
    text.startsWith('#') &&
    /^#(?:N\/A(?: \(.*\))?|NAME\?|GETTING_DATA|(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC)!)$/.test(text)
  );
}

export const isUncomputed = (text: string) => text === '#N/A (formula with no value)';

/** A spreadsheet's error at the start of a row is no comment. */
export const SPREADSHEET_ERROR = /^\s*#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!)(?:[,;\t]|$)/;
