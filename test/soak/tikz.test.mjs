import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { runInProcess } from '../support/in-process.mjs';

const folder = inRoot('.cache/tikz');

/** Compiles some pictures, one to a page, and gives the text of the pages. They stay in the folder, to be looked at. */
function compiled(name, pictures, { isBeamer = false } = {}) {
  const pages = pictures.map((picture) =>
    isBeamer ? `\\begin{frame}\n${picture}\\end{frame}` : `\\noindent\n${picture}\\newpage`,
  );
  const head = `\\documentclass{${isBeamer ? 'beamer' : 'article'}}\\usepackage{tikz}\\begin{document}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.tex`), [head, ...pages, '\\end{document}\n'].join('\n'));
  const log = execFileSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', name], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.doesNotMatch(log, /Overfull/);
  return execFileSync('pdftotext', [`${name}.pdf`, '-'], { cwd: folder, encoding: 'utf8' })
    .split('\f')
    .slice(0, -1);
}

describe('TikZ under pdflatex', () => {
  before(function () {
    this.timeout(900_000);
    const hasTex = optionalProgram('pdflatex', ['texlive-pictures', 'texlive-latex-recommended']);
    if (!hasTex || !optionalProgram('pdftotext', ['poppler-utils'])) this.skip();
  });
  const tikzOf = async (name, content, ...flags) =>
    (await runInProcess([name, '--tikz', '-', ...flags], content)).stdout;
  const example = (name) => [name, readFileSync(inRoot('examples', name))];

  it('every example fits a page', async () => {
    const pictures = await Promise.all(readdirSync(inRoot('examples')).map((name) => tikzOf(...example(name))));
    assert.equal(compiled('examples', pictures).length, pictures.length);
  });

  it('the steps are the overlays of one slide', async () => {
    const pages = compiled('steps', [await tikzOf(...example('knuth.intervals'), '--steps')], { isBeamer: true });
    assert.deepEqual([pages.length, pages.filter((page) => /Reduction 1 of 1/.test(page)).length], [8, 1]);
  });

  it('names stay text', async () => {
    const names = ['a_b%c', '\\input{x}', '#$&^~<|>', 'Zoë中'];
    const [page] = compiled('names', [
      await tikzOf('a.csv', `Name,Start,End\n${names.map((name, i) => `"${name}",${i},9\n`).join('')}`),
    ]);
    for (const name of [...names.slice(0, 3), '[U+4E2D]']) assert.ok(page.replaceAll(' ', '').includes(name), page);
  });
});
