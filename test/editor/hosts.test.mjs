import assert from 'node:assert/strict';
import { usesDesktop } from '../../scripts/vscode/code-server.mjs';
import { FRACTIONAL, KNUTH, slowText } from '../support/families.mjs';
import { useEditor } from './support/editor.mjs';

/** The whole path, from text to a command and the picture. */
async function assertWorks(editor) {
  await editor.hasLenses('Goal: published', '5 generators', '5 of 6 irredundant', 'Recipes', 'Diagram', 'Mirror');
  await editor.type('[20..21)');
  await editor.diagnostic(/6 generators/);
  await editor.lens('Mirror').click();
  await editor.diagnostic(/6 generators\): \[0\.\.1\)/);
  await (await editor.showDiagram()).locator('#generator-5').waitFor();
}

describe('in VS Code with no folder open', () => {
  const editor = useEditor({ withFolder: false, settings: { 'irredundant.run': 'onSave' } });

  it('works in an untitled buffer, which has no save to wait for', async () => {
    await editor.command('irredundant.openExample', 'knuth.intervals');
    await assertWorks(editor);
  });
});

describe('in VS Code in Restricted Mode', () => {
  const editor = useEditor({ restricted: true });

  it('works on a file', async () => {
    assert.equal(await editor.api((vscode) => vscode.workspace.isTrusted), false);
    await editor.open('untrusted.intervals', KNUTH);
    await assertWorks(editor);
  });

  it('works on a virtual file system', async () => {
    await editor.api(async (vscode, text) => {
      vscode.workspace.registerFileSystemProvider('memory', {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => new vscode.Disposable(() => {}),
        stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: text.length }),
        readFile: () => Buffer.from(text),
        ...Object.fromEntries(
          ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, () => []]),
        ),
      });
      await vscode.window.showTextDocument(vscode.Uri.parse('memory:/virtual.intervals'));
    }, KNUTH);
    await assertWorks(editor);
  });
});

describe('in VS Code as a web extension', () => {
  const editor = useEditor({
    settings: { 'remote.extensionKind': { 'irredundant-intervals.irredundant-intervals': ['web'] } },
  });

  before(function () {
    // The setting has no effect in a desktop window.
    if (usesDesktop()) this.skip();
  });

  it('works with its server in a worker', async () => {
    await editor.open('web.intervals', KNUTH);
    await assertWorks(editor);
    // The driver's host, in Node, lists only its own extensions.
    assert.equal(
      await editor.api(
        (vscode) => vscode.extensions.getExtension('irredundant-intervals.irredundant-intervals') === undefined,
      ),
      true,
    );
  });

  it('loads the optimiser for a shape that needs it', async () => {
    await editor.open('web.polyomino', FRACTIONAL.join('\n'));
    await editor.hasStatus(/rectangles, certified/);
    await editor.lens('weighted cells').waitFor();
  });

  it('answers for one file while another takes minutes', async () => {
    await editor.open('slow.intervals', slowText());
    await editor.lens('Solving…').waitFor();
    await editor.open('quick.intervals', KNUTH);
    await editor.hasStatus(/5 generators, certified/);
  });
});
