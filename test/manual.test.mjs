import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { inRoot, root } from '../scripts/paths.mjs';
import { extensionOf } from '../core/formats/read';
import { example, pairsOf, solveText } from './support/families.mjs';
import { blocks, codeTable, PAGES } from './support/manual.mjs';
import { runPipeline } from './support/shell.mjs';
import { read } from './support/product.mjs';

const { madeText } = createRequire(import.meta.url)('../core/binary-files');

function assertSolved(format, text) {
  assert.deepEqual(
    read(format, text).findings.filter(({ severity }) => severity !== 'hint'),
    [],
    text,
  );
  // An exercise is checked and not solved.
  assert.ok(text.includes('@answer') ? read(format, text).entries.count > 0 : solveText(text, format).size > 0, text);
}

describe('the manual', () => {
  it('shows what its commands print', () => {
    for (const { code } of blocks('console')) {
      for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        assert.equal(runPipeline(command), output);
      }
    }
  });

  it('shows what its programs print', () => {
    for (const { code } of blocks('js')) {
      const printed = execFileSync(process.execPath, ['--input-type=module'], {
        cwd: root,
        input: code,
        encoding: 'utf8',
      });
      assert.equal(printed, code.match(/(?<=^\/\/ ).*\n/gm).join(''));
    }
  });

  it('shows files that are solved without complaint, and so are the examples', async () => {
    for (const format of ['intervals', 'csv', 'bed', 'interval_list', 'json', 'gb', 'polyomino']) {
      for (const { code } of blocks(format)) assertSolved(format, code);
    }
    for (const name of readdirSync(inRoot('examples'))) {
      const made = await madeText(readFileSync(inRoot('examples', name)));
      assertSolved(made?.extension ?? extensionOf(name), made?.text ?? example(name));
    }
  });

  it('lists forms that are read as it says', () => {
    for (const [forms, [meaning]] of codeTable('docs/formats.md', '| Written | Read as')) {
      for (const form of forms) {
        const { entries, findings } = read('intervals', form);
        assert.deepEqual([form, pairsOf(entries).map(([a, b]) => `[${a}..${b})`), findings], [form, [meaning], []]);
      }
    }
  });

  it('lists times and dates that are read on the axis that it says', () => {
    for (const [[kind], forms] of codeTable('docs/formats.md', '| Axis | Written')) {
      for (const form of forms) {
        const { entries, counts, problem } = read('intervals', form);
        assert.deepEqual([form, entries.count, counts.error, problem.axis.kind], [form, 1, 0, kind]);
      }
    }
  });

  it('lists forms that are refused', () => {
    for (const form of codeTable('docs/formats.md', '| Written | Why').flatMap(([forms]) => forms)) {
      const { entries, counts } = read('intervals', form);
      assert.deepEqual([form, entries?.count ?? 0, counts.error], [form, 0, 1]);
    }
  });

  it('has every command and setting of the manifest, and no other', () => {
    const { commands, configuration } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8')).contributes;
    assert.deepEqual(
      codeTable('docs/editor.md', '| Title | Id')
        .flatMap(([, ids]) => ids.map((id) => `irredundant.${id}`))
        .sort(),
      commands.map(({ command }) => command).sort(),
    );
    assert.deepEqual(
      codeTable('docs/editor.md', '| Setting |').map(([[key], [value]]) => [key, value]),
      Object.entries(configuration.properties).map(([key, setting]) => [key, String(setting.default)]),
    );
  });

  it('links only to files and headings that exist', () => {
    const anchors = (page) =>
      PAGES[page].match(/(?<=^#+ ).*/gm).map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const [page, text] of Object.entries(PAGES)) {
      for (const [link, file, anchor] of text.matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
        const target = file ? path.posix.join(path.posix.dirname(page), file) : page;
        assert.ok(existsSync(inRoot(target)) && (!anchor || anchors(target).includes(anchor)), `${page}: ${link}`);
        // Only `docs` is in the package.
        assert.ok(page === 'README.md' || target.startsWith('docs/'), `${page}: ${link}`);
      }
    }
  });
});
