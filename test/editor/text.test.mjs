import assert from 'node:assert/strict';
import { cli } from '../support/cli.mjs';
import { example, KNUTH, pairsOf } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { randomFamily } from '../../core/formats/graphbase/random';
import { useEditor } from './support/editor.mjs';
import { read } from '../support/product.mjs';

describe('in VS Code, the text editor', () => {
  const editor = useEditor();
  const hover = () => editor.page.locator('.monaco-hover:not(.hidden) .hover-contents').first();

  it('shows both families, and follows typing', async () => {
    await editor.open('knuth.intervals', example('knuth.intervals'));
    await editor.hasLenses('Goal: published', '5 generators', '5 of 6 irredundant', 'Recipes', 'Diagram', 'Mirror');
    await editor.hasStatus(/5 generators, certified/);
    await editor.showsLine(/f6: \[2\.\.9\) += \[2\.\.6\) ∪ \[3\.\.9\)/);
    assert.deepEqual((await editor.diagnostic(/^Maximum irredundant/)).relatedLines, [5, 4, 3, 2, 6]);
    assert.equal((await editor.diagnostic(/^Left out/)).faded, false);

    await editor.type('[0..9)\n[10..12)');
    await editor.hasLenses('Goal: published', '6 generators', '6 of 8 irredundant', 'Recipes', 'Diagram', 'Mirror');
    const { marks, faded } = await editor.diagnostic(/^Union of f2 on line 4, f6 on line 8/);
    assert.deepEqual([marks, faded], ['[0..9)', true]);
    await editor.command('workbench.actions.view.problems');
    await editor.page
      .locator('.markers-panel .monaco-list-row', { hasText: 'Minimum generating family (6 generators)' })
      .waitFor();
    await editor.screenshot('problems');
  });

  it('opens each family in full, read-only, beside its source, and keeps it current', async () => {
    const listing = () =>
      editor.api((vscode) => {
        const { document, viewColumn } = vscode.window.visibleTextEditors.find(
          (each) => each.document.uri.scheme === 'irredundant-result',
        );
        return { text: document.getText(), language: document.languageId, viewColumn };
      });
    await editor.open('both.intervals', KNUTH);
    await editor.lens('5 generators').click();
    const text = 'g1: [1..5)\ng2: [2..6)\ng3: [0..7)\ng4: [0..8)\ng5: [3..9)\n';
    await until(async () => assert.deepEqual(await listing(), { text, language: 'intervals', viewColumn: 2 }));
    await editor.lens('5 of 6').click();
    await until(async () => assert.equal((await listing()).text, KNUTH.replace('[2..9)\n', '')));
    await editor.type('[20..21)');
    await until(async () => assert.match((await listing()).text, /^\[20\.\.21\)/m));
    await editor.command('workbench.action.focusSecondEditorGroup');
    await editor.page.keyboard.type('x');
    await editor.page.getByText('Cannot edit in read-only editor').first().waitFor();
  });

  it('waits for a save in onSave mode, and takes changed settings at once', async () => {
    await editor.open('saved.intervals', KNUTH);
    await editor.showsLine(/witness 7/);
    await editor.set('irredundant.inlayHints', false);
    await until(async () => assert.doesNotMatch((await editor.lines()).join(), /witness/));
    await editor.set('irredundant.run', 'onSave');
    await editor.type('[20..21)\n');
    await editor.hasStatus(/waiting for a save/);
    await editor.hasLenses(
      'Goal: published',
      '5 generators (out of date until saved)',
      '5 of 6 irredundant',
      'Recipes',
      'Diagram',
      'Mirror',
    );
    await until(async () => assert.deepEqual(await editor.diagnostics(), []));
    await editor.type('[5..1)');
    await editor.diagnostic(/left end is after/);
    await editor.command('deleteAllLeft');
    await editor.command('workbench.action.files.save');
    await editor.hasLenses('Goal: published', '6 generators', '6 of 7 irredundant', 'Recipes', 'Diagram', 'Mirror');
    await editor.diagnostic(/6 generators/);

    await editor.type('[30..31)\n');
    await editor.hasStatus(/waiting for a save/);
    await editor.status.click();
    await editor.diagnostic(/7 generators/);
    await editor.type('[40..41)');
    await editor.set('irredundant.run', 'onType');
    assert.equal((await editor.diagnostic(/8 generators/)).line, 8);
    await editor.set('irredundant.resultDiagnostics', false);
    await until(async () => assert.ok((await editor.diagnostics()).every(({ severity }) => severity === 'Hint')));
  });

  it('mirrors in one undoable edit', async () => {
    const text = '# c\r\na: [0.5..2) # x\r\nb 1 8.25\r\n';
    await editor.open('mirror.intervals', text);
    await editor.lens('Mirror').click();
    await editor.hasText('# c\r\na: [6.75..8.25) # x\r\nb 0.5 7.75\r\n');
    await editor.caret();
    await editor.command('undo');
    await editor.hasText(text);
  });

  it('reads, follows, mirrors and repairs a graph', async () => {
    await editor.open('railway.gb', example('railway.gb'));
    await editor.hasLenses('Goal: published', '5 generators', '5 of 10 irredundant', 'Recipes', 'Diagram', 'Mirror');
    await editor.diagnostic(/^Minimum.*\[Harbour\.\.Central\)/);
    await editor.caret(13, 1);
    await editor.command('editor.action.showHover');
    await editor.page.locator('.monaco-hover', { hasText: 'It points to V0 “Harbour”' }).waitFor();
    await editor.screenshot('graph');
    await editor.command('editor.action.revealDefinition');
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.activeTextEditor.selection.start.line), 3),
    );

    await editor.palette('Mirror family');
    await editor.diagnostic(/^Minimum.*\[Airport\.\.University\)/);
    assert.deepEqual(
      (await editor.diagnostics()).filter(({ severity }) => /Error|Warning/.test(severity)),
      [],
    );
    await editor.caret(3, 1);
    await editor.command('undo');
    await editor.hasText(example('railway.gb'));

    await editor.caret(3, 1);
    await editor.page.keyboard.type('Old ');
    await editor.diagnostic(/^Minimum.*\[Old Harbour/);
    await editor.caret((await editor.diagnostic(/checksum should be/)).line, 3);
    await editor.quickFix('Update the checksum');
    await until(async () => assert.deepEqual(read('gb', await editor.text()).findings, []));
  });

  it('rewrites a graph that GraphBase would refuse, line ends included', async () => {
    await editor.open('dos.gb', example('railway.gb').replaceAll('\n', '\r\n'));
    await editor.caret((await editor.diagnostic(/would refuse it: on Unix/)).line, 3);
    await editor.quickFix('Write it as GraphBase does');
    await editor.hasText(example('railway.gb'));
    await editor.caret();
    await editor.command('undo');
    await editor.hasText(example('railway.gb').replaceAll('\n', '\r\n'));
  });

  it('knows a graph by its first line, or when told', async () => {
    await editor.open('saved-graph', example('railway.gb'));
    await editor.hasStatus(/5 generators/);
    await editor.set('files.associations', { '*.gb': 'other' });
    await editor.open('owned.gb', example('railway.gb'));
    await editor.status.waitFor({ state: 'hidden' });
    await editor.palette('Solve this file as intervals');
    await editor.hasLenses('Goal: published', '5 generators', '5 of 10 irredundant', 'Recipes', 'Diagram', 'Mirror');
  });

  it('keeps a name as text in a hover, and follows its links', async () => {
    const name = '<b>&amp;</b> **a** [x](command:y) www.z.org';
    await editor.open('names.intervals', `"${name}": [0..2)\n[0..2)\n`);
    await editor.hasStatus(/certified/);
    await editor.caret(0, 5);
    await editor.command('editor.action.showHover');
    assert.equal(await hover().locator('strong').first().innerText(), name);
    assert.deepEqual(await hover().locator('a').allInnerTexts(), ['[0..2) on line 2', 'Why this answer is optimal']);
    await editor.screenshot('hover');
    await hover().locator('a').first().click();
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.activeTextEditor.selection.start.line), 1),
    );
  });

  it('fixes, prunes and formats, and keeps the lines that have errors', async () => {
    await editor.open('fix.intervals', `[9..3)\n${KNUTH}[0..8)\n[0..9)\n[7..`);
    await editor.caret(0, 2);
    await editor.quickFix('Swap the ends');
    await editor.diagnostic(/^Duplicate of \[3\.\.9\) on line 1/);
    await editor.caret(5, 2);
    await editor.quickFix('Remove the duplicate [3..9)');
    const rest = '[3..9)\n[0..8)\n[0..7)\n[1..6)\n[1..5)\n';
    await editor.hasText(`${rest}[2..9)\n[0..8)\n[0..9)\n[7..`);
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Remove all duplicates and unions');
    await editor.hasText(`${rest}[2..9)\n[7..`);
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Keep only the irredundant subfamily');
    await editor.hasText(`${rest}[7..`);
    await editor.command('undo');
    await editor.palette('Simplify the family… (remove duplicates, unions)', 'Replace the family by its generators');
    await editor.hasText(`${rest.replace('[1..6)\n', '')}[2..6)\n[7..`);
    await editor.notified('The text that has an error was not changed');

    await editor.open('untidy.intervals', 'a:[ 0..2 ) # x\nlong: [1..10) # y\n');
    await editor.command('editor.action.formatDocument');
    await editor.hasText('a:    [0..2)   # x\nlong: [1..10)  # y\n');
    await editor.type('@ci');
    await editor.page.locator('.suggest-widget .monaco-list-row', { hasText: '@circle' }).waitFor();
    await until(async () =>
      assert.equal(await editor.page.locator('.suggest-widget .monaco-list-row', { hasText: 'circle' }).count(), 1),
    );
    await editor.screenshot('completion');
    await editor.page.keyboard.press('Enter');
    await editor.hasText('a:    [0..2)   # x\nlong: [1..10)  # y\n@circle 24');
  });

  it('copies the result, and converts with a warning', async () => {
    const clipboard = () => editor.api((vscode) => vscode.env.clipboard.readText());
    const file = await editor.open('copy.intervals', example('knuth.intervals'));
    await editor.palette('Copy the result… (text, JSON)', 'As JSON');
    await until(async () => assert.equal(await clipboard(), cli([file, '--json']).stdout));
    await editor.palette('Copy the result… (text, JSON)', 'As text');
    await until(async () => assert.equal(await clipboard(), cli(['copy.intervals'], { cwd: editor.folder }).stdout));

    await editor.palette('Convert… (export SVG, TikZ, GraphBase)', 'To GraphBase (.gb)');
    await editor.notified('lacks: the names of the intervals; comments');
    await editor.showsLine(/\* GraphBase graph/);
    const offered = await editor.paletteTitles();
    assert.ok(
      offered.includes('Convert… (export SVG, TikZ, GraphBase)') &&
        !offered.includes('Simplify the family… (remove duplicates, unions)'),
    );
    await editor.palette('Convert… (export SVG, TikZ, GraphBase)', 'To .intervals');
    await editor.hasText(`# copy.intervals\n${KNUTH}`);
  });

  it('makes GraphBase’s random family, and refuses an impossible one', async () => {
    await editor.palette('Open an example or a random family');
    await editor.search('Open an example', 'A random family');
    await editor.answer('(1/3)', '12');
    await editor.answer('(2/3)', '3');
    await editor.page.locator('.quick-input-message', { hasText: 'Only 6 different intervals exist' }).waitFor();
    await editor.answer('(2/3)', '9');
    await editor.answer('(3/3)', '4');
    await editor.hasStatus(/certified/);
    assert.deepEqual(
      pairsOf(read('intervals', await editor.text()).entries),
      pairsOf(randomFamily({ m: 12, n: 9, seed: 4 }).problem.entries),
    );
  });

  it('has a walkthrough whose first two steps lead to the diagram', async () => {
    await editor.command(
      'workbench.action.openWalkthrough',
      'irredundant-intervals.irredundant-intervals#start',
      false,
    );
    await editor.page.getByRole('button', { name: 'Open the example' }).click();
    await editor.hasLenses('Goal: published', '5 generators', '5 of 6 irredundant', 'Recipes', 'Diagram', 'Mirror');
    await editor.page.getByText('See why it is optimal').click();
    await editor.page.locator('.getting-started-step').getByRole('button', { name: 'Show diagram' }).click();
    await until(async () => {
      const shown = await editor.api((vscode) => vscode.window.tabGroups.all.map(({ activeTab }) => activeTab?.label));
      assert.match(shown.join('\n'), /^(?:Walkthrough|Welcome).*\n.*\nDiagram: .*$/);
    });
    await editor.panel.locator('#canvas .guide').first().waitFor({ state: 'attached' });
    await editor.screenshot('walkthrough');
  });
});
