/** Where the comment begins, or the length of the line. */
export function commentStart(line: string): number {
  const marks = /["#]|\/\//g;
  for (let match = marks.exec(line); match; match = marks.exec(line)) {
    if (match[0] !== '"') return match.index;
    // A quote that follows a letter or digit is an inch mark, and opens nothing.
    if (/[\p{L}\d]/u.test(line.charAt(match.index - 1))) continue;
    marks.lastIndex = Math.max(marks.lastIndex, line.indexOf('"', marks.lastIndex) + 1);
  }
  return line.length;
}
