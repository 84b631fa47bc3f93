import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { seeded } from '../../bench/families.mjs';
import { inRoot } from '../../scripts/paths.mjs';
import { summaryOf, textMapOf, explainerOf, withIndex } from '../../core/analysis/describe';
import { EntryList } from '../../core/formats/entries';
import { exportSvg } from '../../core/diagram/export-svg';
import { applyEdits } from '../../core/text/splice';
import { extensionOf } from '../../core/formats/read';
import { cases, example, pairsOf } from '../support/families.mjs';
import { arbitrary, mutate } from '../support/mutate.mjs';
import { randomFile } from '../support/random-files.mjs';
import { analyse, read, rewrite } from '../support/product.mjs';

const RUNS = Number(process.env.FUZZ_RUNS ?? cases(4000));
const SEEDS = [
  ...readdirSync(inRoot('examples')).map((name) => [extensionOf(name), example(name)]),
  ...Array.from({ length: 30 }, (_, seed) => randomFile(seeded(seed))).map(({ extension, text }) => [extension, text]),
  ['tsv', 'gene\twhere\tStart (excl.)\tEnd\tSeq\na\tchr1\t1\t7\t1\nb\tchr1\t7\t14\t2\nc\tchr2\t1\t14\t3\n'],
  ['csv', 'Day,In,Out\nMon,0600,1359\nTue,1400,2200\nWed,2200,0600\n'],
  ['csv', 'Zone,From,To\nA,06:00,13:59\nB,14:00,23:59\nB,00:00,08:00\nC,06:00,02:00\n'],
  ['json', '[{"chrom": "1", "spans": [[1, 5], [2, 7], [1, 7]]}, {"on": "chr2", "spans": [[1, 5, "a"]]}]'],
  ['json', '[{"ref": "chr1", "from": 20310101, "to": 20310331, "in": [[1, 2]]},\n{"ref": "chr2", "from": 1, "to": 5}]'],
  ['pbm', 'P1\n3 2\n1 0 1\n111\n'],
  ['intervals', 'a = [0.5, 2), "b c": [1,5; 3) # two\n1;2,25\nx 3 4.50\n'],
  ['intervals', 'Plan\nStart;Name;End\n1;"a\nb";5\n(2..4] [3..9]\n'],
];

/** Analysing certifies, and throws if it cannot. */
function exercise(format, text, random) {
  const analysis = withIndex(analyse(format, text));
  const { problem, findings } = analysis.reading;
  const entries = problem.entries ?? problem.runs ?? new EntryList().finish();
  assert.ok(analysis.kind !== 'none' || findings.length > 0);
  // What a message quotes from the text is not its own wording.
  const wording = (message) => message.replace(/“(.*?)…?”/g, (all, part) => (text.includes(part) ? '' : all));
  assert.ok(!findings.some(({ message }) => /could be proved|undefined|NaN/.test(wording(message))));
  const [explainer, offset] = [explainerOf(analysis), random(text.length + 1)];
  const line = text.slice(0, offset).split(/\r\n?|\n/).length - 1;
  const spans = [
    ...findings.flatMap((finding) => [
      finding,
      finding.related,
      ...(finding.fixes ?? []).flatMap((fix) => fix.edits ?? []),
    ]),
    ...Array.from(entries.start, (start, i) => [
      { start, end: entries.end[i] },
      { start: entries.nameStart[i], end: entries.nameEnd[i] },
    ]).flat(),
    ...(explainer
      ? [
          explainer.explain(offset, line),
          ...explainer.related(offset, line),
          ...explainer.remarks({ start: 0, end: text.length }, 99),
        ]
      : []),
    textMapOf(analysis.reading).explain(offset),
  ];
  for (const { start, end } of spans.filter(Boolean))
    assert.ok(start >= 0 && start <= end && end <= text.length, `range ${start}..${end}`);
  assert.ok(entries.start.every((start, i) => i === 0 || entries.start[i - 1] <= start));
  assert.doesNotMatch(
    JSON.stringify(explainer?.hints(0, 99) ?? '') + (random(8) ? '' : exportSvg(analysis, 'fuzz')),
    /undefined|NaN|Infinity/,
  );

  const kind = ['mirror', 'format', 'removeRedundant', 'replaceByGenerators', 'keepIrredundant'][random(5)];
  const outcome = rewrite(format, text, { kind });
  if (!outcome.edits) return;
  const edits = outcome.edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  assert.ok(
    edits.every((edit, i) => edit.start <= edit.end && edit.start >= (edits[i - 1]?.end ?? 0)),
    `${kind}: edits overlap`,
  );
  const after = applyEdits(text, edits);
  if (kind === 'format') assert.deepEqual(pairsOf(read(format, after).entries), pairsOf(entries), kind);
  else if (!problem.weights || kind === 'mirror')
    assert.equal(summaryOf(analyse(format, after)).size, summaryOf(analysis).size, kind);
}

describe('fuzzing', () => {
  const SOURCES = {
    'mutated files': (random) => ((seed) => [seed[0], mutate(seed[1], random)])(SEEDS[random(SEEDS.length)]),
    'mutated graphs': (random) => ['gb', mutate(example('railway.gb'), random)],
    'arbitrary text': (random) => [
      ['intervals', 'csv', 'json', 'bed', 'interval_list', 'gb', 'polyomino'][random(7)],
      arbitrary(random),
    ],
  };
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`reads, solves, explains and rewrites ${RUNS} ${name}`, function () {
      this.timeout(120_000 + 20 * RUNS);
      const finds = [];
      for (let seed = 0; seed < RUNS && finds.length < 8; seed++) {
        const random = seeded(seed);
        const [format, text] = source(random);
        try {
          exercise(format, text, random);
        } catch (error) {
          finds.push(`seed ${seed}, ${format} ${JSON.stringify(text)}: ${error.stack.slice(0, 300)}`);
        }
      }
      assert.equal(finds.join('\n\n'), '');
    });
  }
});
