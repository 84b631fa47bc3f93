import { rank } from '../core/solver/ranks';
import { solveLine } from '../core/solver/solve-line';
import { generate, KINDS } from './families.mjs';
import { ms, sideBySide, table, times, verdict } from './measure.mjs';

const row = table('Ten times the input', 'family', '100,000', '1,000,000', 'ratio', 'target: 15×');

for (const kind of Object.keys(KINDS)) {
  const [small, large] = [100_000, 1_000_000]
    .map((m) => generate(kind, m))
    .map(
      ({ from, to }) =>
        () =>
          solveLine(rank(from, to)),
    );
  // The first few solves run before the JIT has finished, and take up to three times as long.
  sideBySide(8, small);
  const [short, long] = sideBySide(3, small, large);
  row(
    `\`${kind}\``,
    ms(short),
    ms(long),
    times(long / short),
    kind === 'stairs' ? 'none' : verdict(long / short <= 15),
  );
}
