import { certify } from '../core/analysis/types';
import { checkLine } from '../core/certificate/line';
import { rank } from '../core/solver/ranks';
import { solveLine } from '../core/solver/solve-line';
import { generate, KINDS } from './families.mjs';
import { ms, sideBySide, table, times, verdict } from './measure.mjs';
import { solvePublished } from './published.mjs';

const row = table(
  'The solver against the published algorithm',
  'family',
  'intervals',
  'published',
  'solver and certificate',
  'faster by',
  'target',
);

function compare(kind, m, target) {
  const { from, to } = generate(kind, m);
  const family = rank(from, to);
  const both = [() => solvePublished(family), () => certify(checkLine(family, solveLine(family)))];
  // Quick runs need many rounds to warm up and to steady; slow ones need neither.
  const rounds = Math.max(1, Math.min(41, Math.round(3000 / sideBySide(1, ...both)[0])));
  const [published, solver] = sideBySide(rounds, ...both);
  row(
    `\`${kind}\``,
    m.toLocaleString('en'),
    ms(published),
    ms(solver),
    times(published / solver),
    `${times(target)}: ${verdict(published / solver >= target)}`,
  );
}

const { from, to } = generate('uniform', 3000);
sideBySide(3, () => solvePublished(rank(from, to)));
for (const kind of Object.keys(KINDS)) if (kind !== 'uniform') compare(kind, 20_000, 0.5);
compare('uniform', 100_000, 200);
