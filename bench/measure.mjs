export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that a slow spell of the machine falls on all alike. */
export function sideBySide(rounds, ...works) {
  const rows = Array.from({ length: rounds }, () => works.map(time));
  return works.map((_, i) => median(rows.map((row) => row[i])));
}

export const ms = (value) =>
  value >= 1000 ? `${(value / 1000).toPrecision(3)} s` : `${Number(value.toPrecision(3))} ms`;
export const times = (ratio) => `${Number(ratio.toPrecision(3)).toLocaleString('en')}×`;
export const verdict = (met) => (met ? 'met' : '**missed**');

/** Starts a Markdown table, and gives the function that prints a row. */
export function table(title, ...columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

/** Starts a table of comparisons, and gives the function that prints one. With no target, it is only reported. */
export function comparisons(title) {
  const row = table(title, 'measure', 'against', 'yardstick', 'ours', 'ratio', 'target');
  return (measure, against, [theirs, ours], target, show = ms) => {
    const outcome = target ? `${times(target)}: ${verdict(ours <= target * theirs)}` : 'none';
    row(measure, against, show(theirs), show(ours), times(ours / theirs), outcome);
  };
}
