// The ways in which extensions of this kind have failed their users. A changed setting is in text.test.mjs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { KNUTH, slowText } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

/* global document, requestAnimationFrame */

describe('in VS Code, when things go wrong', () => {
  const editor = useEditor();
  const filesWithProblems = async () => [...new Set((await editor.diagnostics()).map(({ file }) => file))];
  const hasProblemsIn = (...files) => until(async () => assert.deepEqual(await filesWithProblems(), files));

  /** Notes in every frame where the first line is, and whether there are lenses. */
  async function watchLayout() {
    await editor.page.evaluate(() => {
      const seen = (globalThis.seenLayouts = new Set());
      const look = () => {
        const tops = Array.from(
          document.querySelectorAll('.editor-instance .view-line'),
          (line) => line.getBoundingClientRect().top,
        );
        seen.add(`${Math.min(...tops)} ${document.querySelectorAll('.codelens-decoration a').length > 0}`);
        if (globalThis.seenLayouts === seen) requestAnimationFrame(look);
      };
      look();
    });
    return () => editor.page.evaluate(() => [...globalThis.seenLayouts]);
  }

  it('lenses stay and the text holds still while a line is half typed', async () => {
    await editor.open('half.intervals', '[0..8)');
    await editor.lens('1 generator').waitFor();
    const layouts = await watchLayout();
    await editor.caret();
    await editor.page.keyboard.press('Backspace');
    await editor.hasStatus(/0 generators, typing/);
    await editor.type(')\n[1..');
    await editor.hasStatus(/1 generator, typing/);
    await editor.hasLenses('Goal: published', '1 generator', '1 of 1 irredundant', 'Recipes', 'Diagram', 'Mirror');
    assert.ok((await editor.diagnostics()).every(({ severity }) => severity !== 'Error'));
    await editor.page.keyboard.press('ArrowUp');
    await editor.lens('1 generator (partial)').waitFor();
    await editor.diagnostic(/no closing bracket/);
    await editor.type('5)');
    await editor.lens('2 generators').waitFor();
    const seen = await layouts();
    assert.equal(seen.length, 1, seen.join(', '));
  });

  it('lenses and the picture stay during a long solve, which can be cancelled', async () => {
    await editor.open('long.intervals', KNUTH);
    await editor.showsLine(/witness/);
    const panel = await editor.showDiagram();
    const layouts = await watchLayout();
    await editor.api((vscode, text) => {
      const edit = new vscode.WorkspaceEdit();
      edit.insert(vscode.window.visibleTextEditors[0].document.uri, new vscode.Position(6, 0), text);
      return vscode.workspace.applyEdit(edit);
    }, slowText());
    await editor.lens('5 generators (updating…)').waitFor();
    await editor.hasStatus(/5 generators, solving/);
    await panel.locator('#stale', { hasText: 'Updating…' }).waitFor();
    assert.equal(await panel.locator('.bar').count(), 11);
    await hasProblemsIn();
    await until(async () => assert.doesNotMatch((await editor.lines()).join('\n'), /witness/));
    await editor.page.locator('.notification-toast', { hasText: 'Solving long.intervals' }).waitFor();
    await editor.screenshot('progress');
    await editor.notification('Solving long.intervals').getByRole('button', { name: 'Cancel' }).click();
    await editor.hasStatus(/cancelled/);
    await editor.lens('Solve now').waitFor();
    assert.equal((await layouts()).length, 1);
  });

  it('hints follow the view through a large file', async () => {
    await editor.open('large.intervals', '[0..1)\n'.repeat(50_000));
    await editor.diagnostic(/^Not shown: 49,\d+ more hints/);
    await editor.caret(40_000, 0);
    await until(async () =>
      assert.ok((await editor.diagnostics()).some(({ line, faded }) => line === 40_000 && faded)),
    );
    assert.ok((await editor.diagnostics()).length < 200);
    await editor.showsLine(/duplicate of \[0\.\.1\)/);
  });

  it('problems go with a closed, renamed or deleted file', async () => {
    const change = (method, ...files) =>
      editor.api(
        (vscode, method, files) => {
          const edit = new vscode.WorkspaceEdit();
          edit[method](...files.map((file) => vscode.Uri.file(file)));
          return vscode.workspace.applyEdit(edit);
        },
        method,
        files,
      );
    const file = await editor.open('gone.intervals', '[5..1)');
    await hasProblemsIn('gone.intervals');
    await editor.command('workbench.action.closeActiveEditor');
    await hasProblemsIn();
    await editor.open('gone.intervals');
    await hasProblemsIn('gone.intervals');
    await change('renameFile', file, file.replace('gone', 'moved'));
    await hasProblemsIn('moved.intervals');
    await change('deleteFile', file.replace('gone', 'moved'));
    await hasProblemsIn();
  });

  it('CRLF and emoji shift no range', async () => {
    await editor.open('emoji.intervals', '\ufeff# 🙂\r\n\r\n👩‍🔬: [0..2) 🙂🙂: [1..x) [0..2)\r\n');
    assert.equal((await editor.diagnostic(/not a number/)).marks, 'x');
    assert.equal((await editor.diagnostic(/^Duplicate/)).marks, '[0..2)');
  });

  it('a command does not edit text that has changed since it was asked for', async () => {
    await editor.open('race.intervals', '[0..1)\n[0..1)\n');
    await editor.diagnostic(/^Duplicate/);
    await editor.api(async (vscode) => {
      const { uri } = vscode.window.activeTextEditor.document;
      const [action] = await vscode.commands.executeCommand(
        'vscode.executeCodeActionProvider',
        uri,
        new vscode.Range(1, 0, 1, 1),
      );
      await vscode.window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), '[5..6)\n'));
      await vscode.commands.executeCommand(action.command.command, ...action.command.arguments);
    });
    await editor.notified('The text changed in the meantime');
    await editor.hasText('[5..6)\n[0..1)\n[0..1)\n');
  });

  it('a command does not edit text whose change is still on its way to the extension', async () => {
    await editor.open('crossing.intervals', '[0..1)\n[0..3)\n');
    await editor.hasStatus(/certified/);
    await editor.whileFrozen(() =>
      editor.api(async function (vscode) {
        this.crossing = Promise.all([
          vscode.window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), '#\n')),
          vscode.commands.executeCommand('irredundant.mirror'),
        ]);
        // This has nothing to remove, so it ends without the window, and after Mirror has sent its edit.
        await vscode.commands.executeCommand('irredundant.removeRedundant');
      }),
    );
    await editor.api(async function () {
      await this.crossing;
    });
    await editor.notified('The text changed in the meantime');
    assert.equal(await editor.text(), '#\n[0..1)\n[0..3)\n');
  });

  it('neither a command nor the diagram edits a read-only text', async () => {
    await editor.set('files.readonlyInclude', { '**/locked.intervals': true });
    await editor.open('locked.intervals', KNUTH);
    await editor.lens('Mirror').click();
    await editor.notified('locked.intervals is read-only');
    await editor.command('notifications.clearAll');
    const panel = await editor.showDiagram();
    await panel.locator('#family-0').click();
    await panel.locator('#canvas').press('Shift+ArrowRight');
    await editor.notified('locked.intervals is read-only');
    assert.equal(await editor.text(), KNUTH);
  });

  it('a server that dies is reported and restarted, and one that keeps dying can be restarted by hand', async function () {
    if (process.platform === 'win32') this.skip();
    // The server is the child of this test's own extension host.
    const host = await editor.api(() => process.pid);
    const killServer = () =>
      process.kill(Number(execFileSync('pgrep', ['-P', host, '-f', 'dist/server.js'])), 'SIGKILL');
    await editor.open('crash.intervals', '');
    for (let size = 1; size <= 4; size++) {
      await editor.hasStatus(/certified/);
      await editor.command('notifications.clearAll');
      killServer();
      await editor.notified('stopped unexpectedly and is being restarted');
      await editor.type(`[${size}..${size + 1})\n`);
      await editor.diagnostic(new RegExp(`\\(${size} generator`));
    }
    killServer();
    await editor.notified('keeps stopping');
    await editor.hasStatus(/server stopped/);
    await editor.type('[7..8)\n');
    await editor.status.click();
    await editor.diagnostic(/5 generators/);
    await editor.type('[8..9)\n');
    await editor.palette('Restart language server');
    await editor.hasStatus(/6 generators, certified/);
  });
});
