// npm run screenshots [-- all [KIND]]. Takes the pictures of the manual and the walkthrough in a real VS Code, or the gallery.
import { readFileSync } from 'node:fs';
import { generatedText } from '../bench/families.mjs';
import { Editor } from '../test/editor/support/editor.mjs';
import { takeGallery } from './gallery.mjs';
import { inRoot } from './paths.mjs';

const [which, only] = process.argv.slice(2);
const editor = new Editor();
const find = (selector) => editor.panel.locator(selector);
const drawn = (selector) => find(`#canvas ${selector}`).first().waitFor({ state: 'attached' });

async function show(name, text = readFileSync(inRoot('examples', name))) {
  await editor.open(name, text);
  await editor.command('irredundant.showDiagram');
  await find('#title').filter({ hasText: name }).waitFor();
  await find('#main').waitFor();
}

async function takePanel(file) {
  await editor.page.mouse.move(0, 0);
  await editor.page.locator('iframe.webview').screenshot({ path: inRoot(file) });
}

async function takeTheManual() {
  for (const theme of ['light', 'dark']) {
    const picture = (name) => `media/walkthrough/${name}-${theme}.png`;
    await editor.page.setViewportSize({ width: 1340, height: 600 });
    await editor.theme(theme);
    await show('knuth.intervals');
    await editor.showsLine(/witness 4/);
    await find('#order').selectOption('irredundant');
    await drawn('.guide');
    await takePanel(picture('diagram'));
    if (theme === 'light') await editor.page.screenshot({ path: inRoot('docs/images/editor.png') });
    const { x, y } = await editor.page.locator('.editor-instance').first().boundingBox();
    await editor.page.screenshot({ path: inRoot(picture('example')), clip: { x, y, width: 560, height: 174 } });

    await find('#order').selectOption('auto');
    await show('random.intervals', generatedText('uniform', 20_000));
    await takePanel(picture('random'));
    await editor.page.setViewportSize({ width: 1340, height: 860 });
    await show('rota.intervals');
    await takePanel(picture('variants'));
  }

  await editor.theme('light');
  await show('branching.intervals');
  await editor.panel.getByRole('tab', { name: 'Steps' }).click();
  await find('#count').filter({ hasText: 'Step 1 of' }).waitFor();
  await find('#next').click();
  await drawn('.maximal');
  await takePanel('docs/images/steps.png');
}

await editor.start();
try {
  await (which === 'all' ? takeGallery(editor, only) : takeTheManual());
} finally {
  await editor.stop();
}
