import assert from 'node:assert/strict';
import { analyse } from '../../core/request/analyse';
import { exerciseOn } from '../../core/analysis/practice/copy';
import { newExercise } from '../../core/analysis/practice/new-exercise';
import { buildFigure } from '../../core/diagram/build-figure';
import { extensionOf } from '../../core/formats/read';
import { rewrite } from '../../core/rewrite/rewrite';
import { applyEdits } from '../../core/text/splice';
import { range } from '../support/definitions.mjs';
import { example, KNUTH } from '../support/families.mjs';

const sourceOf = (text) => ({ extension: 'intervals', text });
const exercise = (answer, family = KNUTH) => `${family}\n@answer generators\n${answer}`;
const practise = (answer, family) => analyse(sourceOf(exercise(answer, family)));

describe('practising', () => {
  it('shows of each interval what is not made, and nothing of the result', () => {
    const { lineHints, headlines } = practise('[1..5) [0..7)');
    assert.deepEqual(
      lineHints.slice(0, 4).map(({ label }) => label),
      ['not made: [7..8)', '✓ made', 'not made: [5..6)', '✓ made'],
    );
    assert.deepEqual(headlines, ['2 generators, 2 of 6 made', 'No subfamily yet']);
    const [{ generators, chosen, family }] = buildFigure(practise('', `${KNUTH}[0..9)`)).portions;
    assert.deepEqual([generators.from, chosen.bar, new Set(family.standing).size], [[], [], 1]);
    for (const kind of ['replaceByGenerators', 'mirror'])
      assert.match(rewrite(sourceOf(exercise('')), { kind }).refused, /hidden/);
  });

  it('marks in the answer what is not needed, not in the family, or redundant', () => {
    const marked = (text) =>
      practise(text).reading.findings.map(({ code, start, end }) => `${code} ${exercise(text).slice(start, end)}`);
    assert.deepEqual(marked('@answer subfamily\nf9 [0..8)\nf9\n@answer proof'), [
      'wrong-answer f9',
      'unreadable @answer proof',
    ]);
    assert.deepEqual(marked('[1..5) [20..30)\n@answer subfamily\n[0..8) [0..1)'), [
      'not-needed [20..30)',
      'wrong-answer [0..1)',
    ]);
    assert.deepEqual(marked('@answer subfamily\n[0..8) [1..5) [1..5)'), ['wrong-answer [1..5)', 'wrong-answer [1..5)']);
  });

  it('marks the arcs of a bad range on both sides of midnight', () => {
    const arcs = ['22:00-02:00', '00:00-04:00', '22:00-04:00', '00:00-02:00', '12:00-13:00'];
    const family = arcs.join('\n');
    const text = `@answer subfamily\n${[0, 1, 2, 4].map((i) => arcs[i]).join('\n')}`;
    const wrong = practise(text, family).reading.findings.filter(({ code }) => code === 'wrong-answer');
    assert.deepEqual(
      wrong.map(({ start, end }) => exercise(text, family).slice(start, end)),
      arcs.slice(0, 3),
    );
  });

  it('is proved only when both hold, their sizes meet, and every line is read', () => {
    const generators = '[1..5) [2..6) [0..7) [3..8) [8..9)\n';
    const subfamily = `@answer subfamily\n${KNUTH.replace('[2..9)\n', '')}`;
    const answers = [generators + subfamily, generators, KNUTH + subfamily, `${generators}[5..x)\n${subfamily}`];
    assert.deepEqual(
      answers.map((text) => practise(text).isProved),
      [true, false, false, false],
    );
  });

  it('has a hint for each stage', () => {
    assert.match(practise('').hint, /\[1\.\.5\) on line 4 needs a generator that lies inside it and holds 1/);
    assert.match(practise(`${KNUTH}[0..9)`).hint, /without \[0\.\.9\)/);
    assert.match(practise(KNUTH).hint, /^Inside \[1\.\.9\), your generators cover every point twice/);
    assert.match(practise('[1..5) [2..6) [0..7) [3..8) [8..9)').hint, /are the fewest/);
  });

  it('can be done from the panel alone, on every kind of family', () => {
    for (const [name, content = example(name)] of [
      ['week.csv', 'Day,In,Out\nSun,10pm,6am\nMon,5am,1:30pm\nMon,6am,2pm\n'],
      ['decimals.json', '[[0.1, 0.25], [0.2, 1.5], [-3, 0.1]]'],
      ['regions.txt', 'chr1:101-200\nchr1:150\nchrX:5-9\n'],
      ['tracks.csv', '@circle 12\nTrack,Start,End\n"a ""b"" #1",10,2\nc,1,3\n'],
      ['dates.csv', 'Start,End\n1/2/2031,3/4/2031\n1/3/2031,3/14/2031\n'],
      ['months.txt', '2031-01..2031-03\n2031-02..2031-06\n'],
      ...[
        'knuth.intervals',
        'rota.intervals',
        'staffing.intervals',
        'gene-panel.bed',
        'ward-week.csv',
        'reporting-windows.csv',
      ].map((file) => [file]),
    ]) {
      const family = { extension: extensionOf(name), text: content };
      const { reading, solution } = analyse(family);
      let { text } = exerciseOn(family);
      const edit = (list, { from, to, track }, i, isWanted = true) => {
        const request = { kind: 'answer', list, isWanted, from: from[i], to: to[i], track: track?.[i] ?? 0 };
        text = applyEdits(text, rewrite(sourceOf(text), request).edits);
      };
      for (const entry of solution.members) edit('subfamily', reading.problem.entries, entry);
      for (const i of solution.generators.from.keys())
        range(Number(solution.generators.copies?.[i] ?? 1)).forEach(() => edit('generators', solution.generators, i));
      const checked = () => analyse(sourceOf(text));
      assert.ok(checked().isProved, `${name}: ${checked().verdict}\n${text}`);
      edit('subfamily', reading.problem.entries, solution.members[0], false);
      assert.match(checked().verdict, /no fewer will do\. .*(?:there is a \w+ one|No subfamily)/);
      edit('generators', solution.generators, 0, false);
      assert.match(checked().verdict, /is not made/);
    }
  });

  it('takes names with spaces, and asks for the ends where a name is not one interval’s alone', () => {
    const family = 'Early shift: [0..4)\n7: [4..8)\nLate: [8..9)\nLate: [9..12)\n';
    const subfamily = (text) => practise(`@answer subfamily\n${text}`, family);
    for (const text of ['Early shift\n7 # and so on', '"Early shift", 7', '7\n[0..4)'])
      assert.equal(subfamily(text).headlines[1], 'Subfamily of 2: irredundant', text);
    assert.match(subfamily('Late').reading.findings[0].message, /“Late” is the name of 2 intervals/);
  });

  it('a copy keeps the choices of its file, and all of an answer that version 0.3 kept beside it', () => {
    const source = {
      extension: 'csv',
      text: 'a,b\n1,3\n',
      options: { columns: { start: 'a', end: 'b' }, ends: 'closed' },
    };
    const { text } = exerciseOn(source, '# mine\n[1..4)\n\n# Subfamily: the proof\n[1..4) # sure\n');
    assert.equal(
      text,
      '@columns start=a,end=b\n@ends closed\na,b\n1,3\n\n@answer generators\n# mine\n[1..4)\n\n@answer subfamily\n# Subfamily: the proof\n[1..4) # sure\n',
    );
    assert.ok(analyse(sourceOf(text)).isProved);
    assert.match(exerciseOn({ extension: 'csv', text: 'Track,Start,End\nBay # 1,0,4\n' }).refused, /read otherwise/);
  });

  it('gives each seed an exercise of its own, which needs a real reduction', () => {
    const texts = range(300).map(newExercise);
    assert.equal(new Set(texts.map((text) => text.replace(/.*/, ''))).size, 300);
    assert.equal(newExercise(7), texts[7]);
    for (const text of texts) {
      const { members, redundancy } = analyse({ text: text.split('@')[0] }).solution;
      assert.ok(members.length < redundancy.filter((why) => why === 0).length);
    }
  });
});
