import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inRoot } from '../../scripts/paths.mjs';
import { example } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

describe('in VS Code on a laptop', () => {
  const editor = useEditor();
  const find = (selector) => editor.panel.locator(selector);
  const draws = (selector, pattern) =>
    until(async () => assert.match((await find(selector).allTextContents()).join('|'), pattern));
  const solve = async (name, text) => {
    await editor.open(name, text);
    await editor.command('irredundant.solveFile');
    await editor.hasStatus(/generators/);
  };
  let usual;
  beforeEach(async () => {
    usual = editor.page.viewportSize();
    await editor.page.setViewportSize({ width: 1366, height: 768 });
  });
  afterEach(() => editor.page.setViewportSize(usual));

  it('a week’s rota can be read beside its diagram, and folded onto one day', async () => {
    await solve('week.csv', example('ward-week.csv'));
    await editor.showDiagram();
    await editor.showsLine(/Early,06:00,14:00 +g\d+$/m);
    await draws('#family-0 text', /^Early\|06:00–14:00$/);
    await draws('.tick', /^3 Mar\|4 Mar\|5 Mar\|6 Mar\|7 Mar\|8 Mar\|9 Mar\|10 Mar$/);
    const [axis, stage, lens, text] = await Promise.all(
      [find('line.axis'), find('#stage'), editor.lens('Goal: published'), editor.page.locator('.editor-instance')].map(
        (each) => each.first().boundingBox(),
      ),
    );
    assert.ok(axis.width >= (2 / 3) * stage.width, `${axis.width} of ${stage.width}`);
    assert.ok(lens.x + lens.width < text.x + text.width);
    await editor.screenshot('laptop-week');

    await editor.command('irredundant.readAs');
    const fold = editor.panel.getByRole('button', { name: 'Fold onto one day' });
    await fold.waitFor();
    await editor.screenshot('laptop-fold');
    await fold.click();
    await draws('#flags', /--fold day/);
    await draws('#reading', /folded onto one day over 7 days/);
    await editor.screenshot('laptop-folded');
    await editor.rename('week.csv', 'folded.csv');
    await editor.reload();
    await draws('#reading', /folded onto one day over 7 days/);
  });

  it('Columns opens at the ends of a wide table, and spells its dates so that they cannot be mistaken', async () => {
    const notes = ['Ward', 'Bay', 'Grade', 'Agency', 'Phone', 'Manager', 'Note'];
    await solve(
      'wide.csv',
      `${notes},Start,End\n${notes},13/4/2031,14/4/2031\n${notes},3/4/2031,5/4/2031\n`.replace(
        /\n(.*)\n(.*)\n$/,
        (rows) => rows.replaceAll(notes.join(), notes.map(() => 'x').join()),
      ),
    );
    await editor.command('irredundant.readAs');
    await draws('td.meaning', /3 Apr 2031 to 5 Apr 2031/);
    const [start, end, meaning, sheet] = await Promise.all(
      ['th.start', 'th.end', 'th.meaning', '#sheet'].map((each) => find(each).boundingBox()),
    );
    assert.ok(start.x >= sheet.x && end.x + end.width <= meaning.x + 1);
    await editor.screenshot('laptop-columns');
  });

  it('Columns shows a cell that cannot be read under its own column', async () => {
    await editor.open('jobs.csv', 'Job,Start,Duration\nbuild,2031-03-03 06:00,long\ntest,2031-03-03 08:00,short\n');
    await editor.command('irredundant.solveFile');
    await draws('thead td:nth-child(3)', /“long” is not a number/);
    await editor.lens('Choose how to read it').waitFor();
    await editor.screenshot('laptop-question');
    await editor.theme('dark');
    await find('body.vscode-dark').waitFor();
    await editor.screenshot('laptop-question-dark');
    await editor.theme('light');
  });

  it('each shift of a rota on a circle has its name', async () => {
    await editor.open('rota.intervals', example('rota.intervals'));
    await editor.showDiagram();
    for (const [i, name] of ['Early', 'Day', 'Long', 'Late', 'Evening', 'Night', 'Bridge', 'Double'].entries())
      await draws(`#family-${i} text`, new RegExp(name));
  });

  it('“Next saving” goes on to other tracks', async () => {
    const saving = (track) => `${track}\t0\t5\n${track}\t5\t9\n${track}\t0\t9\n`;
    await editor.open('three.bed', `${saving('chr1')}chr2\t0\t5\n${saving('chr3')}`);
    await editor.showDiagram();
    for (const track of ['2', '0']) {
      await find('#next-saving').click();
      await until(async () => assert.equal(await find('#track').inputValue(), track));
    }
  });

  it('a result is shown from one command, and copied from its own document', async () => {
    const { commands, menus } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8')).contributes;
    assert.ok(commands.length - menus.commandPalette.filter(({ when }) => when === 'false').length <= 21);
    await editor.open('two.intervals', '[0..2)\n[2..4)\n[0..4)\n');
    await editor.hasStatus(/certified/);
    await editor.palette('Show a result… (generators, recipes, parts)', 'The generators');
    await editor.lens('Copy').click();
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.env.clipboard.readText()), 'g1: [0..2)\ng2: [2..4)\n'),
    );
  });
});
