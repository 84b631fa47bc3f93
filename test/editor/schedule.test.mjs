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
    await editor.hasStatus(/generator/);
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
    assert.equal(await find('html').evaluate((page) => page.scrollTop + page.querySelector('body').scrollTop), 0);
    await editor.screenshot('laptop-folded');
    await editor.rename('week.csv', 'folded.csv');
    await editor.reload();
    await draws('#reading', /folded onto one day over 7 days/);
  });

  it('a week’s rota opens with both families in view, and each step with its subject', async () => {
    const isInStage = (selector) =>
      until(async () => {
        const [stage, box] = await Promise.all(
          [find('#stage'), find(selector).first()].map((each) => each.boundingBox({ timeout: 1000 })),
        );
        assert.ok(box.y >= stage.y && box.y + box.height <= stage.y + stage.height, selector);
      });
    await solve('both.csv', example('ward-week.csv'));
    await editor.showDiagram();
    for (const selector of ['#family-0', '#generator-0']) await isInStage(selector);
    await editor.panel.getByRole('tab', { name: 'Steps' }).click();
    await draws('#count', /^Step 1 of/);
    const steps = Number(/of (\d+)/.exec(await find('#count').textContent())[1]);
    for (let step = 2; step <= steps; step++) {
      await find('#next').click();
      await draws('#count', new RegExp(`^Step ${step} of`));
      await draws('#sentence', /Reduction|Nothing is bad|This is the/);
      const sentence = await find('#sentence').textContent();
      if (!/Nothing is bad/.test(sentence))
        await isInStage(/^Reduction/.test(sentence) ? '#canvas .bar.maximal' : '#canvas .bar.lit');
      if (step === 2 || step === 5) await editor.screenshot(`laptop-step-${step}`);
    }
  });

  it('the first click after typing in Columns counts, and Copy gives the new command', async () => {
    await solve('bands.csv', 'Band,Min,Max\nlow,0,900\nhigh,900,\n');
    await editor.command('irredundant.readAs');
    await editor.panel.getByLabel('A missing end is').fill('5000');
    await find('#copy').hover();
    await editor.page.mouse.down();
    await editor.hasStatus(/2 generators, certified/);
    await draws('#headline', /^2 generators/);
    await editor.page.mouse.up();
    const hasCopied = (pattern) =>
      until(async () => assert.match(await editor.api((vscode) => vscode.env.clipboard.readText()), pattern));
    await hasCopied(/--until 5000/);
    await editor.panel.getByLabel('A missing end is').fill('6000');
    await find('#copy').click();
    await hasCopied(/--until 6000/);
  });

  it('the status bar and the commands act on the source of the panel or the result that has the focus', async () => {
    await editor.open('focused.intervals', '[0..2)\n[2..5)\n');
    await editor.command('irredundant.showGenerators');
    await editor.showDiagram();
    for (const [group, text] of [
      ['Second', '[3..5)\n[0..3)\n'],
      ['Third', '[0..2)\n[2..5)\n'],
    ]) {
      await editor.command(`workbench.action.focus${group}EditorGroup`);
      await editor.hasStatus(/2 generators, certified · published/);
      await editor.palette('Mirror family');
      await editor.hasText(text);
    }
  });

  it('under onSave, what is copied is what the lenses show', async () => {
    await editor.set('irredundant.run', 'onSave');
    await editor.open('waiting.intervals', '[0..2)\n');
    await editor.hasStatus(/certified/);
    await editor.type('[4..5)');
    await editor.hasStatus(/waiting for a save/);
    await editor.command('irredundant.copyText');
    assert.match(await editor.api((vscode) => vscode.env.clipboard.readText()), /\[0\.\.2\) \[4\.\.5\)/);
    await editor.hasStatus(/2 generators, certified/);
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
      ['th.start', 'th.end', 'th.meaning', '#first-rows'].map((each) => find(each).boundingBox()),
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
    await editor.screenshot('laptop-ring');
    await editor.command('irredundant.chooseGoal', null, 'disjoint');
    await draws('#generator-6 text', /^g7\|g7\|\(3\)\|22:00–06:00$/);
    await editor.screenshot('laptop-ring-disjoint');
    await solve('windows.csv', example('reporting-windows.csv'));
    await draws('#family-0 text', /First half\|1 Jan–30 Jun/);
    await editor.screenshot('laptop-windows');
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
