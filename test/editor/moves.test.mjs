import assert from 'node:assert/strict';
import { example } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

const WARD = example('handover.intervals');

describe('in VS Code, moves that save a generator', () => {
  const editor = useEditor();
  const barWidth = async () => (await editor.panel.locator('#family-3 .stroke').first().boundingBox()).width;

  it('are listed and shown, and the chosen one is one edit, also after a rename and a reload', async () => {
    await editor.open('ward.intervals', WARD);
    await editor.rename('ward.intervals', 'renamed.intervals');
    await editor.reload();
    await editor.hasStatus(/5 generators, certified/);
    await editor.showDiagram();
    const before = await barWidth();
    await editor.palette('Find moves that save a generator');
    await editor.page.locator('.quick-input-title', { hasText: 'Moves that save' }).waitFor();
    await editor.page.keyboard.press('ArrowDown');
    await editor.page
      .locator('.quick-input-list .focused', { hasText: 'Handover: end at 21:00 · 4 instead of 5' })
      .waitFor();
    await until(async () => assert.ok((await barWidth()) < before));
    await editor.screenshot('moves');
    await editor.theme('dark');
    await editor.panel.locator('body.vscode-dark').waitFor();
    await editor.screenshot('moves-dark');
    await editor.theme('light');
    await editor.page.keyboard.press('Escape');
    await until(async () => assert.equal(await barWidth(), before));
    assert.equal(await editor.text(), WARD);

    await editor.palette('Find moves that save a generator');
    await editor.pick('Handover: end at 21:00 · 4 instead of 5');
    await editor.hasText(WARD.replace('21:30', '21:00'));
    await editor.hasStatus(/4 generators, certified/);
    await editor.command('undo');
    await editor.hasText(WARD);
  });

  it('say when there is none, and offer a wider search', async () => {
    await editor.open('far.intervals', '[0..2)\n[2..4)\n[0..9)\n');
    await editor.hasStatus(/3 generators/);
    await editor.palette('Find moves that save a generator');
    await editor
      .notification(/No move of one end/)
      .getByRole('button', { name: 'Search wider…' })
      .click();
    await editor.answer('How far may an end move?', '5');
    await editor.pick('Line 3: end at 4 · 2 instead of 3');
    await editor.hasText('[0..2)\n[2..4)\n[0..4)\n');
  });
});

describe('in VS Code, aligning and amounts', () => {
  const editor = useEditor();
  const RAGGED = 'Name,In,Out,Staff\na,06:00,14:00,2\nb,06:04,14:00,3\nc,06:00,13:58,4\nd,12:00,20:00,1\n';

  it('the change is shown, made in one step, and saved; the sums are drawn after a reload', async () => {
    await editor.open('ragged.csv', `@columns amount=Staff\n${RAGGED}`);
    await editor.command('irredundant.solveFile');
    await editor.hasStatus(/3 generators/);
    await editor.palette('Align nearby ends…');
    await editor.page.locator('.quick-input-title', { hasText: 'Align nearby ends' }).waitFor();
    await editor.screenshot('align-amounts');
    await editor.pick('5 min · 2 generators in place of 3');
    await editor.page.locator('.quick-input-title', { hasText: 'Make this change?' }).waitFor();
    await editor.page.locator('.monaco-diff-editor .line-insert').first().waitFor();
    await editor.screenshot('align-diff');
    await editor.pick('Align these ends');
    const aligned = `@columns amount=Staff\n${RAGGED.replace('06:04', '06:00').replace('13:58', '14:00')}`;
    await editor.hasText(aligned);
    await editor.command('undo');
    await editor.hasText(`@columns amount=Staff\n${RAGGED}`);
    await editor.command('redo');
    await editor.command('workbench.action.files.save');
    await editor.rename('ragged.csv', 'aligned.csv');
    await editor.reload();
    await editor.hasStatus(/2 generators/);
    await editor.api((vscode) =>
      vscode.commands.executeCommand('irredundant.chooseGoal', vscode.window.activeTextEditor.document.uri, 'disjoint'),
    );
    await editor.showDiagram();
    await editor.panel.locator('.peak', { hasText: '10' }).waitFor();
    await editor.panel.locator('[data-stretch="1"]').last().hover();
    await editor.panel
      .getByText(/12:00.14:00.*10.*a, b, c/)
      .first()
      .waitFor();
    await editor.screenshot('amounts');
  });
});
