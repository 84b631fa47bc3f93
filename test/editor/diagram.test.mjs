import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { caves } from '../../bench/pictures.mjs';
import { example, FRACTIONAL, generatedText, graphText, KNUTH } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { THEMES, useEditor } from './support/editor.mjs';

describe('in VS Code, the diagram', () => {
  const editor = useEditor();
  const find = (selector) => editor.panel.locator(selector);
  const ids = (selector) => find(selector).evaluateAll((elements) => elements.map(({ id }) => id));
  const shows = (selector, ...expected) => until(async () => assert.deepEqual(await ids(selector), expected));
  const counts = (selector, expected) => until(async () => assert.equal(await find(selector).count(), expected));
  const says = (selector, pattern) =>
    until(async () => assert.match(await find(selector).innerText({ timeout: 2000 }), pattern));
  const ticks = () => find('.tick').allTextContents();
  const tab = (name) => editor.panel.getByRole('tab', { name }).click();
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const show = async (name, text) => {
    await editor.open(name, text);
    await editor.showDiagram();
  };

  it('opens from the title bar, draws F, its witnesses and G, and follows edits', async () => {
    await editor.open('bars.intervals', KNUTH);
    await editor.page.locator('.editor-actions').getByRole('button', { name: 'Show diagram' }).click();
    await shows('#canvas .chosen', 'family-0', 'family-1', 'family-2', 'family-3', 'family-4');
    await counts('#canvas .generator', 5);
    await counts('#canvas .witness', 5);
    assert.equal(await find('#family-2').getAttribute('aria-label'), '[1..6), line 3: chosen, witness 5 · 2nd of 5');
    assert.match(await find('meta[http-equiv]').getAttribute('content'), /^default-src 'none';/);
    await editor.type('[10..12)');
    await counts('#canvas .generator', 6);
    await find('#order').selectOption('irredundant');
    await shows('#canvas .chosen', 'family-3', 'family-2', 'family-1', 'family-0', 'family-4', 'family-6');
    await counts('#canvas .guide', 6);
  });

  it('links bars to their generators and to their lines, both ways', async () => {
    await show('links.intervals', KNUTH);
    await find('#family-5').hover();
    await shows('.lit', 'family-5', 'generator-1', 'generator-4');
    await find('#generator-1').hover();
    await shows('.lit', 'family-2', 'family-5', 'generator-1');
    await find('#family-3').click();
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.visibleTextEditors[0].selection.start.line), 3),
    );
    await editor.caret(1, 2);
    await shows('.selected', 'family-1');
  });

  it('edits the file when an end is dragged, as one undoable edit', async () => {
    await show('drag.intervals', 'a: [0..8) # kept\n[1..4]\n');
    const { mouse } = editor.page;
    const [target] = await centre(find('.tick').getByText('7', { exact: true }));
    const [x, y] = await centre(find('#family-1 [data-end=to]'));
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(target + 5, y + 3, { steps: 6 });
    await until(async () => assert.match(await find('#family-1').textContent(), /\[1\.\.7\)/));
    await mouse.up();
    await editor.hasText('a: [0..8) # kept\n[1..6]\n');
    await shows('.selected', 'family-1');
    await editor.page.keyboard.press('ControlOrMeta+z');
    await editor.hasText('a: [0..8) # kept\n[1..4]\n');
  });

  it('undoes and redoes its moves in its own file, and never takes the focus there', async () => {
    await editor.open('other.txt', '');
    await editor.type('unsaved');
    await show('undo.intervals', '[0..8)\n[1..9)\n');
    await find('#family-1').click();
    for (const end of [10, 11]) {
      await find('#canvas').press('Shift+ArrowRight');
      await editor.hasText(`[0..8)\n[1..${end})\n`);
    }
    await editor.api(function (vscode) {
      this.focused = [];
      this.watch = vscode.window.onDidChangeActiveTextEditor(
        (active) => active && this.focused.push(active.document.fileName),
      );
    });
    for (const [key, end] of [
      ['z', 10],
      ['z', 9],
      ['Shift+z', 10],
    ]) {
      await editor.page.keyboard.press(`ControlOrMeta+${key}`);
      await editor.hasText(`[0..8)\n[1..${end})\n`);
    }
    const focused = await editor.api(function () {
      this.watch.dispose();
      return this.focused;
    });
    assert.deepEqual(focused, []);

    // The extension hears of the key when the editor that it knows for the file is already gone.
    await editor.whileHostIsFrozen(async () => {
      await editor.page.keyboard.press('ControlOrMeta+z');
      await editor.page.locator('.tab', { hasText: 'other.txt' }).click();
      await editor.showsLine(/unsaved/);
    });
    const texts = () =>
      editor.api((vscode) =>
        ['other.txt', 'undo.intervals'].map((name) =>
          vscode.workspace.textDocuments.find(({ fileName }) => fileName.endsWith(name)).getText(),
        ),
      );
    await until(async () => assert.deepEqual(await texts(), ['unsaved', '[0..8)\n[1..9)\n']));
    await editor.page.keyboard.type('!');
    await until(async () => assert.deepEqual(await texts(), ['unsaved!', '[0..8)\n[1..9)\n']));

    await editor.open('undo.intervals');
    await editor.type('[2..3)');
    await find('#canvas').press('ControlOrMeta+Shift+z');
    await editor.notified('no move to redo');
    assert.deepEqual(await texts(), ['unsaved!', '[0..8)\n[1..9)\n[2..3)']);
  });

  it('loses none of five quick presses, and holds still when an error appears', async () => {
    await show('quick.intervals', KNUTH);
    await find('#family-1').click();
    await shows('.selected', 'family-1');
    for (let press = 0; press < 5; press++) await editor.page.keyboard.press('Shift+ArrowRight');
    await editor.hasText(KNUTH.replace('[0..7)', '[0..12)'));
    const top = (await find('#stage').boundingBox()).y;
    await editor.type('[5..1)');
    await says('#warning', /Partial/);
    assert.equal((await find('#stage').boundingBox()).y, top);
  });

  it('drags an arc round its ring, and shows a circle’s steps', async () => {
    await show('ring.intervals', 'Night: 22:00-06:00\nDay: 08:00-18:00\n');
    const { mouse } = editor.page;
    await mouse.move(...(await centre(find('#family-0 [data-end=to]'))));
    await mouse.down();
    await mouse.move(...(await centre(find('.tick').getByText('09:00'))), { steps: 6 });
    await mouse.up();
    await until(async () => assert.match(await editor.text(), /^Night: 22:00-0(?:8:[45]|9:[01])\d\n/));
    await editor.open('rota.intervals', example('rota.intervals'));
    await says('#title', /rota/);
    await tab('Steps');
    await says('#sentence', /^The family F has 8 arcs/);
    await find('#next').click();
    await says('#sentence', /in every turn/);
    await editor.screenshot('circle-steps');
  });

  it('shows one rectangle of any shape alone, and calls nothing certified that is not proved', async () => {
    await show('fraction.polyomino', FRACTIONAL.join('\n'));
    await editor.hasStatus(/rectangles, certified/);
    await editor.open('caves.polyomino', caves(60, 40).join('\n'));
    await says('#title', /caves/);
    await find('#canvas .box').nth(20).hover({ force: true });
    await counts('#canvas .box:not(.dim)', 1);
    await counts('#canvas .cell:not(.dim)', 1);
    await editor.screenshot('shape-alone');
    await editor.open('two.polyomino', FRACTIONAL.map((row) => `${row}.${row}`).join('\n'));
    await editor.hasStatus(/Between \d+ and \d+ rectangles, not proved/);
    await says('#headline', /^between/);
    await editor.screenshot('between');
  });

  it('can be pinned beside another, keeps each file’s zoom, and hides no result', async () => {
    await show('left.intervals', KNUTH);
    await find('#zoom-in').click();
    await until(async () => assert.ok((await ticks()).length < 10));
    const zoomed = await ticks();
    await editor.open('right.intervals', '[0..40)');
    await says('#title', /right/);
    await editor.open('left.intervals');
    await until(async () => assert.deepEqual(await ticks(), zoomed));

    await find('#pin').click();
    await says('#pin', /Pinned/);
    await editor.open('right.intervals');
    await editor.command('irredundant.showGenerators');
    await editor.command('irredundant.showDiagram');
    await until(async () =>
      assert.deepEqual(
        await editor.api((vscode) => vscode.window.tabGroups.all.map(({ activeTab }) => activeTab?.label)),
        ['right.intervals', 'Diagram: left.intervals', 'right.generators.intervals', 'Diagram: right.intervals'],
      ),
    );
    await editor.screenshot('pinned');
  });

  it('brings a hidden text into view when its pinned picture edits it', async () => {
    await show('behind.intervals', KNUTH);
    await find('#pin').click();
    await find('#family-0').click();
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.visibleTextEditors[0].selection.isEmpty), false),
    );
    await editor.open('front.intervals', '[0..40)');
    await find('#canvas').focus();
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.tabGroups.activeTabGroup.viewColumn), 2),
    );
    await find('#canvas').press('Shift+ArrowLeft');
    await editor.hasText(KNUTH.replace('[0..8)', '[0..7)'));
  });

  it('works by keyboard', async () => {
    await show('keys.intervals', KNUTH);
    await find('#fit').focus();
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await editor.page.keyboard.press(key);
    await until(async () => assert.equal(await find('#canvas').getAttribute('aria-activedescendant'), 'family-1'));
    await says('#detail', /\[0\.\.7\), line 2: chosen/);
    await until(async () =>
      assert.equal(await editor.api((vscode) => vscode.window.visibleTextEditors[0].selection.start.line), 1),
    );
    await editor.page.keyboard.press('Shift+ArrowLeft');
    await editor.hasText(KNUTH.replace('[0..7)', '[0..6)'));
    await editor.page.keyboard.press('+');
    await until(async () => assert.ok((await ticks()).length <= 5));
    await editor.page.keyboard.press('0');
    await until(async () => assert.equal((await ticks()).length, 10));
  });

  it('walks and plays through the reductions, and shows the tree', async () => {
    await show('steps.intervals', `${KNUTH}[0..8)\n[20..21)\n[20..21)\n`);
    await tab('Steps');
    await says('#sentence', /^The family F has 9/);
    await find('#next').click();
    await says('#sentence', /\[0\.\.8\) is bad.*duplicate or a union/);
    await find('#options').getByRole('button', { name: '[1..9)' }).click();
    await says('#sentence', /\[1\.\.9\) is bad.*\[1\.\.6\), \[2\.\.9\), give way to their overlap \[2\.\.6\)/);
    await counts('#canvas .maximal', 2);
    await find('#position').fill('4');
    await says('#sentence', /same G and the same S.*§17.*another order/);
    await find('#position').fill('9');
    await counts('#canvas .tree .witness', 5);
    await find('#play').click();
    await says('#count', /Step 11 of 11/);
    await says('#play', /Play/);
    await tab('Tree');
    await counts('#canvas .witness', 6);
    await counts('#canvas .edge', 5);
  });

  it('keeps zoom and selection through an edit, hiding, and a reload', async () => {
    await show('kept.intervals', KNUTH);
    await find('#family-4').click();
    await editor.page.keyboard.down('Control');
    await editor.page.mouse.wheel(0, -100);
    await editor.page.mouse.wheel(0, -100);
    await editor.page.keyboard.up('Control');
    await until(async () => assert.ok((await ticks()).length <= 5));
    const zoomed = await ticks();
    const isAsBefore = async () => {
      await shows('.selected', 'family-5');
      assert.deepEqual(await ticks(), zoomed);
    };
    await editor.api(async (vscode) => {
      const [text] = vscode.window.visibleTextEditors;
      await text.edit((edit) => edit.insert(new vscode.Position(0, 0), '[0..30)\n'));
      await text.document.save();
    });
    await isAsBefore();

    await editor.api(
      async (vscode) =>
        void (await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: '' }), 2)),
    );
    await editor.page.locator('iframe.webview').waitFor({ state: 'hidden' });
    await editor.command('workbench.action.closeActiveEditor');
    await isAsBefore();
    await editor.reload();
    await isAsBefore();
  });

  it('follows the active file, and says when one is empty, all errors or closed', async () => {
    await show('first.intervals', KNUTH);
    await editor.open('empty.intervals', '# later\n');
    await says('#notice', /no intervals yet/);
    await editor.type('[5..1)');
    await says('#notice', /Nothing could be read: the file has 1 error/);
    await editor.type('\n[1..2)');
    await says('#warning', /Partial/);
    await editor.command('workbench.action.revertAndCloseActiveEditor');
    await says('#title', /first\.intervals/);
    await editor.command('workbench.action.closeActiveEditor');
    await says('#notice', /first\.intervals is closed/);
  });

  it('never edits one file from the picture of another', async () => {
    await show('a.intervals', KNUTH);
    // What a's picture would send for a drag, had it not yet heard of the switch. Both files are at version 1.
    await find('#family-0').click();
    await shows('.selected', 'family-0');
    await find('body').evaluate(() => {
      Object.defineProperty(globalThis.MessageEvent.prototype, 'data', { get: () => ({ type: 'state', stale: '' }) });
    });
    await editor.open('b.intervals', KNUTH);
    await find('#canvas').press('Shift+ArrowLeft');
    await editor.notified('moved on to another file');
    assert.deepEqual(
      await editor.api((vscode) =>
        vscode.workspace.textDocuments.filter((each) => each.isDirty).map(({ fileName }) => fileName),
      ),
      [],
    );
  });

  it('shows the track of the cursor', async () => {
    await show('tracks.bed', example('gene-panel.bed'));
    await counts('#canvas .generator', 4);
    await editor.caret(9, 3);
    await counts('#canvas .generator', 2);
    assert.equal(await find('#track option:checked').textContent(), 'chr12');
    await editor.screenshot('tracks');
  });

  it('shows markup in a name as text, and exports it so', async () => {
    const name = '<b>&amp;</b>';
    await show('markup.gb', graphText({ vertices: [`"${name}",0`, '"z",A0'], arcs: ['V0,0,1'] }));
    assert.deepEqual([await ticks(), await find('b').count()], [[name, 'z'], 0]);
    await find('#export').click();
    await editor.page.locator('.quick-input-title', { hasText: 'Export diagram as SVG' }).waitFor();
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.notified('saved as markup.svg');
    assert.match(
      readFileSync(path.join(editor.folder, 'markup.svg'), 'utf8'),
      /<text class="tick"[^>]*>&lt;b&gt;&amp;amp;&lt;\/b&gt;<\/text>/,
    );
  });

  it('shows 100,000 intervals as a density, and opens their rows on a click', async () => {
    await show('huge.intervals', generatedText('uniform', 100_000));
    await counts('.dense', 2);
    await find('#canvas').click({ position: { x: 300, y: 200 } });
    await until(async () => assert.ok((await find('#canvas .bar').count()) > 20));
    await editor.caret(99_999, 2);
    await shows('.selected', 'family-99999');
    assert.ok((await find('#canvas .bar').count()) < 60);
    await editor.screenshot('huge-opened');
  });

  const VARIANTS = [
    ['Weights', '8 copies of 7 generators', '@weight 21 = 2.5', '9.5 copies of 6 generators', 6],
    ['A rota', '6 generators', '23:00-01:00', '7 generators', 7],
    ['A shape', '10 rectangles', '\n##', '11 rectangles', 11],
  ];
  for (const [label, before, typed, after, count] of VARIANTS) {
    it(`draws and updates the example “${label}”`, async () => {
      await editor.palette('Open an example or a random family');
      await editor.search('Open an example', label);
      await editor.lens(before).waitFor();
      await editor.showDiagram();
      await editor.type(typed);
      await editor.lens(after).waitFor();
      await says('#headline', new RegExp(`^${after}`));
      await counts('#canvas .generator', count);
      await editor.screenshot(label.toLowerCase().replace(' ', '-'));
      const text = await editor.text();
      await editor.lens('Mirror').click();
      await until(async () => assert.notEqual(await editor.text(), text));
      await editor.hasStatus(new RegExp(`${after}, certified`));
    });
  }

  it('takes its colours from each theme, and fits a narrow panel', async () => {
    await show('themes.intervals', example('knuth.intervals'));
    const colours = new Set();
    for (const theme of Object.keys(THEMES)) {
      await editor.theme(theme);
      await until(async () => {
        const colour = await find('#family-5 .stroke').evaluate((line) => globalThis.getComputedStyle(line).stroke);
        assert.ok(!colours.has(colour));
        colours.add(colour);
      });
      await editor.screenshot(`theme-${theme}`);
    }
    await editor.command('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.8 }, { size: 0.2 }] });
    await until(async () => {
      const [width, needed] = await find('body').evaluate((body) => [body.clientWidth, body.scrollWidth]);
      assert.ok(width < 300 && needed <= width);
      assert.ok((await find('#family-4 .open').evaluate((end) => end.getBoundingClientRect().right)) < width);
    });
    await editor.screenshot('narrow');
  });
});
