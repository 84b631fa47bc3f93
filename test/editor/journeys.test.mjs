import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { clusteredBed } from '../../bench/families.mjs';
import { example, KNUTH } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

const ROTA = `Shift,Date,In,Out,Break from,Ward
Early,03/03/2031,06:00,14:00,10:00,<b>East</b>
Late,03/03/2031,14:00,22:00,18:00,<b>East</b>
Long,03/03/2031,06:00,22:00,13:00,<b>East</b>
Night,03/04/2031,22:00,06:00,02:00,West
Off,03/05/2031,,,,West
`;

describe('in VS Code, from start to finish', () => {
  const editor = useEditor();
  const find = (selector) => editor.panel.locator(selector);
  const button = (name) => editor.panel.getByRole('button', { name, exact: true });
  const says = (selector, pattern) =>
    until(async () => assert.match(await find(selector).first().innerText({ timeout: 2000 }), pattern));
  const draws = (selector, pattern) =>
    until(async () => assert.match(await find(selector).first().textContent({ timeout: 2000 }), pattern));
  const tabs = () => editor.tabs();
  const inBothThemes = async (name) => {
    await editor.screenshot(`${name}-light`);
    await editor.theme('dark');
    if ((await editor.page.locator('iframe.webview').count()) === 1) await find('body.vscode-dark').waitFor();
    await editor.screenshot(`${name}-dark`);
    await editor.theme('light');
  };

  it('a ward manager settles how a rota is read, and saves its rows with their generators', async () => {
    await editor.open('ward.csv', ROTA);
    await editor.palette('Solve this file as intervals');
    await button('Read the month first').waitFor();
    await inBothThemes('columns-question');
    await button('Read the month first').click();
    await says('tbody tr:nth-child(4) .meaning', /^Night: 4 Mar 2031 22:00 until 5 Mar 2031 06:00 \(8 h\)$/);
    await says('tbody tr:nth-child(1) td:nth-child(6)', /^<b>East<\/b>$/);
    await says('thead tr:nth-child(2) td:nth-child(5)', /“Break from” are not part/);
    await editor.lens(/3.generators.\(if.read.rightly/).waitFor();
    await inBothThemes('columns-doubt');

    // By keyboard, and the focus stays in its column.
    await button('Ignore “Break from”').press('Enter');
    await find('#role-4:focus').waitFor();
    await editor.page.keyboard.press('Tab');
    await editor.page.keyboard.press('t');
    await says('tbody tr:nth-child(4) .meaning', /on West/);
    assert.equal(await editor.panel.getByRole('combobox', { name: 'Role of Ward' }).inputValue(), 'track');
    await button('Copy the command line').click();
    await until(async () =>
      assert.match(
        await editor.api((vscode) => vscode.env.clipboard.readText()),
        /^irredundant ward\.csv --columns ".*track=Ward,ignore=Break from" --dates month-first$/,
      ),
    );
    await editor.reload();
    await says('tbody tr:nth-child(4) .meaning', /on West/);
    assert.equal(await editor.text(), ROTA);
    await editor.api((vscode) => vscode.window.tabGroups.close(vscode.window.tabGroups.all[1]));

    await editor.lens('Recipes').click();
    await editor.showsLine(/^Long,.*,g1 g2$/m);
    await editor.lens('Add them to your rows').click();
    await editor.showsLine(/^Long,03\/03\/2031,06:00,22:00,13:00,<b>East<\/b>,g1 g2$/m);
    assert.deepEqual(await tabs(), ['ward.csv', 'ward.recipes.csv', 'ward.annotated.csv']);
    await editor.lens('Show the generators').waitFor();
    await inBothThemes('annotated');
    await editor.lens('Save as a file').click();
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.notified('saved as ward.annotated.csv');
    assert.equal(readFileSync(path.join(editor.folder, 'ward.annotated.csv'), 'utf8').replace(/,[^,\n]*$/gm, ''), ROTA);
  });

  it('everything follows the switch to the shortest generators, and the setting', async () => {
    await editor.open('rota.intervals', example('rota.intervals'));
    await editor.showDiagram();
    await editor.command('irredundant.switchGenerators');
    await editor.lens('Goal: shortest').first().waitFor();
    await says('#gain', /30 h instead of 54 h/);
    await find('#canvas .saved').first().waitFor();
    await inBothThemes('shortest-ring');
    await editor.panel.getByRole('tab', { name: 'Steps' }).click();
    await says('#count', /Step 1 of/);
    await find('#position').press('End');
    await says('#sentence', /30 h instead of 54 h/);
    await inBothThemes('shortest-step');
    await editor.panel.getByRole('tab', { name: 'Overview' }).click();
    await editor.command('irredundant.switchGenerators');
    await editor.lens('Goal: published').first().waitFor();

    await editor.set('irredundant.generators', 'shortest');
    await editor.open('windows.csv', example('reporting-windows.csv'));
    await editor.palette('Solve this file as intervals');
    await says('#gain', /885 days instead of 1,068 days/);
    await inBothThemes('shortest-windows');
    await editor.open('knuth.intervals', KNUTH);
    await editor.showsLine(/\[2\.\.9\) += \[2\.\.6\) ∪ \[3\.\.8\) ∪ \[8\.\.9\)/);
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Replace the family by its generators');
    await editor.showsLine(/\[8\.\.9\) +witness/);
  });

  it('an analyst compares the goals, and takes generators that can be added up', async () => {
    const goal = (text) => editor.page.locator('.quick-input-list .monaco-list-row', { hasText: text });
    mkdirSync(path.join(editor.folder, 'reports'));
    await editor.open('reports/sums.csv', example('reporting-windows.csv'));
    await editor.palette('Solve this file as intervals');
    await editor.showDiagram();
    await editor.lens('Goal: published').first().click();
    await goal(/disjoint.*10 generators/).waitFor();
    await editor.screenshot('goals');
    await goal('9 generators · safe to add up').click();
    await editor.showsLine(/Calendar year,.* g1 \+ … \+ g\d$/m);
    await editor.diagnostic(/^Minimum generating family \(9 generators/);
    await find('#canvas .cut').first().waitFor({ state: 'attached' });
    assert.deepEqual(await editor.panel.getByRole('tab').allInnerTexts(), ['Overview', 'Columns']);
    await inBothThemes('additive');
    await editor.panel.getByRole('tab', { name: 'Columns' }).click();
    await says('#flags code', /^irredundant reports\/sums\.csv --goal additive$/);
    await editor.panel.getByRole('tab', { name: 'Overview' }).click();
    await button('Goal: additive').click();
    await goal('disjoint').click();
    await says('#headline', /^10 generators$/);
    await editor.reload();
    await editor.lens('Goal: disjoint').first().waitFor();
    await editor.caret();
    assert.ok(!(await editor.paletteTitles()).includes('Practise on this family'));
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Replace the family by its generators');
    await until(async () => assert.equal((await editor.text()).match(/,2031-.*,2031-/g).length, 10));

    await editor.set('irredundant.generators', 'disjoint');
    await editor.open('night.intervals', example('rota.intervals'));
    await says('#caption', /must be cut wherever/);
    await inBothThemes('disjoint-ring');
    await editor.open('weighted.intervals', example('staffing.intervals'));
    await editor.diagnostic(/Weights .* do not go with the disjoint goal/);
    await editor.lens('Goal: disjoint').first().click();
    await goal(/additive.*not for this file/).waitFor();
    await goal(/^\s*published/).click();
    await editor.hasStatus(/copies of .* certified/);
  });

  it('a bioinformatician follows the cursor through a BED file of 20,000 rows', async () => {
    await editor.open('targets.bed', clusteredBed(20_000));
    await editor.hasStatus(/certified/);
    await editor.caret(12_345, 0);
    await editor.command('irredundant.showDiagram');
    await draws('.selected', /t12345/);
    const stage = await find('#stage').boundingBox();
    const last = await find('#canvas .bar.generator').last().boundingBox();
    assert.ok(last.y + last.height <= stage.y + stage.height);
    await inBothThemes('cluster');
    await editor.caret(150, 0);
    await draws('.selected', /t150/);

    const before = await find('#cluster-text').innerText();
    await button('Next saving').click();
    const [intervals, generators] = await until(async () => {
      const text = await find('#cluster-text').innerText();
      assert.notEqual(text, before);
      return /(\d+) intervals, (\d+) generator/.exec(text).slice(1).map(Number);
    });
    assert.ok(generators < intervals);
    await editor.panel.getByRole('tab', { name: 'Steps' }).click();
    await says('#count', new RegExp(`^Step 1 of ${intervals + 2}$`));
    await editor.panel.getByRole('tab', { name: 'Tree' }).click();
    await draws('#canvas .heading', new RegExp(`: ${generators} witness`));
    await editor.panel.getByRole('tab', { name: 'Overview' }).click();
    await editor.panel.getByRole('slider', { name: 'Cluster' }).press('Home');
    await says('#cluster-text', /^Cluster 1 of/);
    await button('Whole track').click();
    await editor.caret(300, 0);
    await draws('.selected', /t300/);
    await draws('#canvas', /Spaced by rank/);
    await editor.screenshot('whole-track');
  });

  it('a pinned panel outlives a preview tab, reopening and renaming', async () => {
    const file = path.join(editor.folder, 'first.intervals');
    const preview = (name, text) => {
      writeFileSync(path.join(editor.folder, name), text);
      const open = (vscode, file) =>
        vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file), { viewColumn: 1, preview: true });
      return editor.api(open, path.join(editor.folder, name));
    };
    await editor.set('workbench.editor.enablePreview', true);
    await preview('first.intervals', KNUTH);
    await editor.showDiagram();
    await find('#pin').click();
    await preview('second.intervals', '[0..40)');
    await until(async () => assert.deepEqual(await tabs(), ['second.intervals', 'Diagram: first.intervals']));
    await editor.hasStatus(/1 generator/);
    writeFileSync(file, `${KNUTH}[20..21)\n`);
    await says('#headline', /^6 generators/);

    await editor.open('first.intervals');
    await editor.rename('first.intervals', 'renamed.intervals');
    await says('#title', /renamed/);
    await editor.type('[30..31)');
    await says('#headline', /^7 generators/);
    await editor.command('workbench.action.files.save');

    await editor.open('second.intervals');
    await editor.command('irredundant.showDiagram');
    const headlines = () =>
      Promise.all(editor.page.frames().map((frame) => frame.locator('#headline').allInnerTexts()));
    const showsBoth = () =>
      until(async () =>
        assert.deepEqual(
          (await headlines())
            .flat()
            .map((text) => text[0])
            .sort(),
          ['1', '7'],
        ),
      );
    await showsBoth();
    await editor.reload();
    await showsBoth();
  });

  it('the manual is in the package, and a hover opens it', async () => {
    await editor.open('why.intervals', KNUTH);
    await editor.hasStatus(/certified/);
    await editor.caret(0, 2);
    await editor.command('editor.action.showHover');
    await editor.page.locator('.monaco-hover').getByText('Why this answer is optimal').click();
    await until(async () => assert.match((await tabs()).join(), /algorithm\.md/));
    await editor.command('workbench.action.closeAllGroups');
    await editor.command('extension.open', 'irredundant-intervals.irredundant-intervals');
    await editor.panel.getByRole('heading', { name: 'Try it' }).waitFor();
    assert.equal(await editor.panel.locator('img, a[href]:not(#scroll-to-top)').count(), 0);
    await editor.screenshot('extension-page');
  });

  it('a student does an exercise by typing, drawing and picking, and proves their own answer', async () => {
    await editor.open('task.intervals', KNUTH);
    await editor.showDiagram();
    await editor.caret();
    await editor.palette('Practise on this family');
    await editor.hasStatus(/0 generators, 0 of 6 made, practising/);
    await says('#headline', /^0 generators/);
    await until(async () =>
      assert.deepEqual(
        (await editor.diagnostics()).filter(({ file }) => file !== 'task.intervals'),
        [],
      ),
    );
    await until(async () => assert.doesNotMatch((await editor.lines()).join(), /witness|∪/));
    await until(async () => assert.equal(await editor.lens('5 generators').count(), 0));

    await editor.page.keyboard.type('[1..5) [2..6) [0..7) [3..8)');
    await editor.showsLine(/\[3\.\.9\) +not made: \[8\.\.9\)/);
    await editor.lens('Hint').first().click();
    await says('#hint-text', /^Short intervals .* lies inside it and holds 8\.$/);
    for (const index of [2, 3, 4, 5]) {
      await find(`#family-${index}`).click();
      await find(`#family-${index}.chosen`).waitFor();
    }
    await says('#caption', /inside \[1\.\.9\) cover every point/);
    await inBothThemes('practice');

    const xOf = async (selector) => {
      const { x, width } = await find(selector).boundingBox();
      return x + width / 2;
    };
    const { y, height } = await find('#sketch').boundingBox();
    const { mouse } = editor.page;
    await mouse.move(await xOf('#family-0 .open'), y + height / 2);
    await mouse.down();
    await mouse.move(await xOf('#family-4 .open'), y + height / 2, { steps: 4 });
    await mouse.up();
    await says('#headline', /^5 generators, 6 of 6 made/);
    await find('#canvas').press('Control+z');
    await says('#headline', /^4 generators/);
    // On a Cyrillic layout, the key of Y gives another letter.
    await find('#canvas').dispatchEvent('keydown', { key: 'н', code: 'KeyY', ctrlKey: true, bubbles: true });
    await says('#headline', /^5 generators, 6 of 6 made/);
    for (const index of [5, 0, 1]) await find(`#family-${index}`).click();
    await says('#caption', /You have proved your own answer/);
    await editor
      .lens(/^✓.Proved/)
      .first()
      .waitFor();
    await inBothThemes('proved');
    await editor.page.setViewportSize({ width: 700, height: 800 });
    await until(async () => {
      const [stage, order] = await Promise.all(
        [find('#stage'), find('#family-4 > text').last()].map((each) => each.boundingBox()),
      );
      assert.ok(stage.width < 400 && order.x + order.width <= stage.x + stage.width);
    });
    await editor.page.setViewportSize({ width: 1400, height: 860 });
    await button('Show the answer').click();
    await says('#headline', /5 of 6 irredundant/);
    await editor.diagnostic(/^Minimum generating family/);
  });

  it('an exercise comes from its number, with its result hidden from the start', async () => {
    await editor.palette('New exercise');
    await editor.answer('New exercise', '42');
    await editor.hasStatus(/0 of 8 made, practising/);
    await editor.showsLine(/# Exercise 42/);
    const offered = await editor.paletteTitles();
    assert.deepEqual(
      [
        'Give me a hint',
        'Show the answer',
        'Show a result… (generators, recipes, parts)',
        'Copy the result… (text, JSON)',
      ].map((title) => offered.includes(title)),
      [true, true, false, false],
    );
    await editor.screenshot('exercise');
  });

  it('a lecturer’s steps fill a projector, follow the arrow keys, and fit a narrow panel', async () => {
    const usual = editor.page.viewportSize();
    await editor.page.setViewportSize({ width: 1920, height: 1080 });
    try {
      await editor.open('branching.intervals', example('branching.intervals'));
      await editor.showDiagram();
      await until(async () => assert.ok((await find('#family-0 text').first().boundingBox()).height > 17));
      await editor.screenshot('projector');
      await editor.panel.getByRole('tab', { name: 'Steps' }).click();
      await says('#count', /^Step 1 of/);
      await editor.page.keyboard.press('ArrowRight');
      await find('#options button').last().click();
      await find('#options button:last-child[aria-pressed=true]').waitFor();
      for (const step of [3, 4, 5, 6]) {
        await editor.page.keyboard.press('ArrowRight');
        await says('#count', new RegExp(`^Step ${step} of`));
      }
      await says('#sentence', /8th of 8.*: 7 is the last point whose count is 1/);
      await draws('.count.found', /^1$/);
      await inBothThemes('witness-step');
      await editor.panel.getByRole('tab', { name: 'Tree' }).click();
      await draws('#canvas .heading', /Search tree/);
      await editor.screenshot('tree');

      await editor.page.setViewportSize({ width: 860, height: 700 });
      await editor.panel.getByRole('tab', { name: 'Steps' }).click();
      await find('#position').fill('1');
      await until(async () => {
        const [stage, row] = await Promise.all(
          [find('#stage'), find('#canvas .maximal').last()].map((each) => each.boundingBox()),
        );
        assert.ok(row.y + row.height <= Math.min(stage.y + stage.height, 680));
      });
      await editor.screenshot('narrow-step');
    } finally {
      await editor.page.setViewportSize(usual ?? { width: 1340, height: 800 });
    }
  });
});
