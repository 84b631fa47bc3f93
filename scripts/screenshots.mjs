// npm run screenshots [-- all [KIND]]. Takes the pictures of the manual and the walkthrough in a real VS Code, or the gallery.
import { readFileSync, writeFileSync } from 'node:fs';
import UPNG from 'upng-js';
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

/** With a palette, which halves the pictures that the .vsix has to carry. */
function save(file, screenshot) {
  const image = UPNG.decode(screenshot);
  writeFileSync(inRoot(file), new Uint8Array(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 32)));
}

async function takePanel(file) {
  await editor.page.mouse.move(0, 0);
  save(file, await editor.page.locator('iframe.webview').screenshot());
}

async function takeTheManual() {
  for (const theme of ['light', 'dark']) {
    const picture = (name) => `media/walkthrough/${name}-${theme}.png`;
    await editor.page.setViewportSize({ width: 1340, height: 680 });
    await editor.theme(theme);
    await show('knuth.intervals');
    await editor.showsLine(/witness 4/);
    await editor.lens('5 generators').waitFor();
    await find('#order').selectOption('irredundant');
    await drawn('.guide');
    await takePanel(picture('diagram'));
    if (theme === 'light') save('media/editor.png', await editor.page.screenshot());
    const { x, y } = await editor.page.locator('.editor-instance').first().boundingBox();
    save(picture('example'), await editor.page.screenshot({ clip: { x, y, width: 560, height: 174 } }));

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
