/** Rows of empty cells, rules, code fences, Excel's `sep=`, and the first line that the command prints. */
const NOTHING = /^[-\s,;|"=_*:{}`+]*$|^sep=.$|^Applying (?:Franzblau\/Kleitman|the \w+ goal) to /;
/** The row of types under the titles, as DuckDB, Polars and R print it. */
const TYPES =
  /^[|\s]*(?:(?:<\w{2,6}>|u?int\d{1,2}|[iuf](?:8|16|32|64)|varchar|double|str|date|time|timestamp)(?:[|\s]+|$)){2,200}$/;
const COUNT =
  /^[|\s]*[([]?(\d{1,9}) (?:rows?|records?)(?: (?:x \d+ columns|in set|selected|affected))?(?: \([\d.]+ sec\))?[)\].]?[|\s]*$/i;

/** Whether a line only frames a table. */
export function isFrame(line: string): boolean {
  return NOTHING.test(line) || (line.length < 2000 && TYPES.test(line) && /\d|<|varchar|str/.test(line));
}

/** The number in a footer such as "(2 rows)". */
export function rowCountIn(line: string): number | undefined {
  const count = line.length < 200 ? COUNT.exec(line)?.[1] : undefined;
  return count === undefined ? undefined : Number(count);
}
