import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/paths.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

const ROTA = 'Shift,Start,End\nEarly,06:00,14:00\nLate,14:00,22:00\nNight,22:00,06:00\nDouble,14:00,06:00\n';
const PANEL = 'chr1\t100\t200\ta\nchr1\t150\t300\tb\nchr1\t100\t300\tc\nchr2\t150\t300\td\nchr3\t100\t300\te\n';

describe('in VS Code, the files that people have', () => {
  const editor = useEditor();
  const language = () => editor.api((vscode) => vscode.window.visibleTextEditors[0].document.languageId);
  const solveFile = async (name, text) => {
    await editor.open(name, text);
    await editor.palette('Solve this file as intervals');
  };

  it('a .csv rota with a night shift goes from opening to the diagram, is remembered, and can be let go', async () => {
    await solveFile('rota.csv', ROTA);
    await editor.hasStatus(/3 generators, certified/);
    assert.match(await editor.status.getAttribute('aria-label'), /clock times on a 24-hour circle/);
    await editor.showsLine(/Double,14:00,06:00 +g2 ∪ g3 · union of Late, Night/);
    const panel = await editor.showDiagram();
    assert.ok((await panel.locator('.tick').allTextContents()).includes('18:00'));
    await editor.screenshot('csv-rota');
    assert.deepEqual([await language(), await editor.text()], ['plaintext', ROTA]);

    await editor.reload();
    await editor.hasStatus(/3 generators, certified/);
    await editor.caret();
    await editor.palette('Stop solving this file');
    await editor.hasLenses();
    await until(async () => assert.deepEqual(await editor.diagnostics(), []));
  });

  it('a three-track .bed is solved on opening, track by track', async () => {
    await editor.open('panel.bed', PANEL);
    await editor.hasStatus(/4 generators, certified/);
    assert.deepEqual(
      (await editor.diagnostics()).filter(({ faded }) => faded).map(({ line }) => line),
      [2],
    );
    const panel = await editor.showDiagram();
    assert.deepEqual(await panel.locator('#track option').allTextContents(), ['chr1', 'chr2', 'chr3']);
    assert.match(await panel.locator('#family-1').textContent(), /^b/);
    await editor.screenshot('bed');
  });

  it('a .bed whose language is another extension’s is solved and coloured all the same', async () => {
    await editor.set('files.associations', { '*.bed': 'log' });
    await editor.open('owned.bed', 'chrA\t100\t200\tfirst\n');
    await editor.hasStatus(/1 generator, certified/);
    assert.equal(await language(), 'log');
    const colour = (text) =>
      editor.page.locator('.view-line span span', { hasText: text }).first().getAttribute('class');
    await until(async () => assert.notEqual(await colour('chrA'), await colour('first')));
  });

  it('a doubt is settled in one step, and nothing is written into another program’s file', async () => {
    const dates = 'Start,End\n1/2/2031,3/4/2031\n';
    await solveFile('plan.csv', dates);
    await editor.caret((await editor.diagnostic(/day or the month first/)).line, 1);
    await editor.quickFix('Read the month first');
    await editor.panel.getByRole('button', { name: 'Leave the last day out' }).click();
    await editor.diagnostic(/\[1\/2\/2031\.\.3\/4\/2031\)/);
    assert.equal(await editor.text(), dates);
    await solveFile('columns.csv', 'who,p,q,r\nx,1,5,9\ny,2,6,9\n');
    await editor.lens('Choose how to read it').click();
    await editor.panel.getByRole('button', { name: 'Read the ends from “q” and “r”' }).click();
    await editor.diagnostic(/\[6\.\.9\) \[5\.\.9\)|\[5\.\.9\) \[6\.\.9\)/);

    await editor.open('own.intervals', dates);
    await editor.caret((await editor.diagnostic(/day or the month first/)).line, 1);
    await editor.quickFix('Read the day first');
    await editor.hasText(`@dates day-first\n${dates}`);
  });

  it('no row is removed while the reading is in doubt, and a removal says how many went', async () => {
    const text = 'Day,Start,End\n1,07:00,15:00\n2,07:00,15:00\n3,15:00,22:00\n';
    await solveFile('doubt.csv', text);
    await editor.hasStatus(/2 generators, if read rightly/);
    assert.equal(await editor.lens('Mirror').count(), 0);
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Remove all duplicates and unions');
    const refusal = editor.notification('No row was removed');
    await refusal.waitFor();
    await editor.screenshot('doubt-refusal');
    assert.equal(await editor.text(), text);
    await refusal.getByRole('button', { name: 'Choose how this file is read' }).click();
    await editor.panel.getByRole('button', { name: 'Ignore “Day”' }).click();
    await editor.caret();
    await editor.hasStatus(/2 generators, certified/);
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Remove all duplicates and unions');
    await editor.notified('Removed 1 of 3 rows.');
  });

  it('an edit that was offered under other reading options is refused, and those outlive renaming a folder', async () => {
    mkdirSync(path.join(editor.folder, 'before'));
    const text = 'Start,End\n1,5\n5,9\n1,9\n';
    await solveFile('before/plan.csv', text);
    await editor.diagnostic(/^Union/);
    await editor.api(async (vscode) => {
      const { uri, version } = vscode.window.activeTextEditor.document;
      const run = vscode.commands.executeCommand;
      const [{ command }] = await run('vscode.executeCodeActionProvider', uri, new vscode.Range(3, 0, 3, 1));
      await run('irredundant.rewrite', {
        uri: uri.toString(),
        version,
        rewrite: { kind: 'readAs', options: { ends: 'closed' } },
      });
      await run(command.command, ...command.arguments);
    });
    await editor.notified('The choices for this file changed');
    assert.equal(await editor.text(), text);

    await editor.api((vscode, folder) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(...['before', 'after'].map((name) => vscode.Uri.file(`${folder}/${name}`)));
      return vscode.workspace.applyEdit(edit);
    }, editor.folder);
    await editor.open('after/plan.csv');
    await until(async () => assert.match(await editor.status.getAttribute('aria-label'), /right ends included/));
  });

  it('a dragged date is written as the file writes dates', async () => {
    await solveFile('drag.csv', 'Start,End\n1 Mar 2031,30 Mar 2031\n15 Mar 2031,20 Apr 2031\n');
    const panel = await editor.showDiagram();
    await panel.locator('#family-0').click();
    await panel.locator('#canvas').press('Shift+ArrowRight');
    await editor.hasText('Start,End\n1 Mar 2031,31 Mar 2031\n15 Mar 2031,20 Apr 2031\n');
  });
});

describe('in VS Code, a PNG file', () => {
  const editor = useEditor();

  it('opens as a drawing that is covered or cut up, and follows its file', async () => {
    const file = path.join(editor.folder, 'level.png');
    const solve = (vscode, path) => vscode.commands.executeCommand('irredundant.solveFile', vscode.Uri.file(path));
    copyFileSync(inRoot('examples/caves.png'), file);
    await editor.api(solve, file);
    await editor.lens('Goal: published').first().click();
    const choices = editor.page.locator('.quick-input-list .monaco-list-row');
    await until(async () =>
      assert.match(
        (await choices.allTextContents()).join('|'),
        /^ ?published\d+ rectangles[^|]*\| ?disjoint\d+ rectangles[^|]*$/,
      ),
    );
    await editor.screenshot('png-goals');
    await editor.pick('disjoint');
    await editor.rename('level.png', 'renamed.png');
    await until(async () => assert.deepEqual(await editor.tabs(), ['renamed.png (drawing).polyomino']));
    await editor.reload();
    await editor.lens('Goal: disjoint').first().waitFor();
    await editor.showDiagram();
    await editor.panel.getByText('point where two chords meet').waitFor();
    await editor.screenshot('png-partition');
    await editor.command('irredundant.readAs');
    await editor.panel.getByLabel('Swap cells and gaps').check();
    await editor.panel.locator('#reading', { hasText: 'cells are the dark pixels, then inverted' }).waitFor();
    writeFileSync(path.join(editor.folder, 'renamed.png'), 'no picture');
    await editor.api((vscode) => vscode.commands.executeCommand('workbench.action.focusFirstEditorGroup'));
    await until(async () => assert.match(await editor.text(), /renamed.png cannot be read/));
  });
});
