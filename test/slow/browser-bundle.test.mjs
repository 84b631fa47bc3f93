import assert from 'node:assert/strict';
import * as esbuild from 'esbuild';
import { root } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { launchChromium } from '../editor/support/launch.mjs';
import { FRACTIONAL } from '../support/families.mjs';

async function bundle(names) {
  const contents = `import { ${names} } from 'irredundant-intervals'; globalThis.library = { ${names} };`;
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    minify: true,
  });
  return outputFiles[0].text;
}

describe('the library in a browser bundle', () => {
  it('does not bring the optimiser along for solve', async () =>
    assert.doesNotMatch(await bundle('solve, solveText'), /WebAssembly/));

  it('solves pairs, texts and shapes, and draws', async function () {
    if (!optionalProgram('chromium')) this.skip();
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: await bundle('solve, solveText, solveShape, drawSvg') });
      const results = await page.evaluate(async (rows) => {
        const { solve, solveText, solveShape, drawSvg } = globalThis.library;
        return [
          solve([[0, 2]]).size,
          solveText('22:00-06:00').circle,
          (await solveShape(rows)).optimal,
          (await drawSvg('1 5')).includes('<svg'),
        ];
      }, FRACTIONAL);
      assert.deepEqual(results, [1, 86_400, true, true]);
    } finally {
      await browser.close();
    }
  });
});
