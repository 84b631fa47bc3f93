import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { inRoot } from '../../scripts/paths.mjs';

const names = readdirSync(inRoot('docs'), { recursive: true }).filter((name) => name.endsWith('.md'));

/** The text of each page, by its path. */
export const PAGES = Object.fromEntries(
  ['README.md', ...names.map((name) => `docs/${name.replace('\\', '/')}`)].map((page) => [
    page,
    readFileSync(inRoot(page), 'utf8'),
  ]),
);

/** The fenced blocks in a language, of which there is at least one. */
export function blocks(language) {
  const found = Object.entries(PAGES).flatMap(([page, text]) =>
    [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, its, code]) => (its === language ? { page, code } : [])),
  );
  assert.ok(found.length > 0, `The manual has no ${language} block.`);
  return found;
}

/** The rows of the table whose header starts so. Each cell is the list of its code spans. */
export function codeTable(page, header) {
  const lines = PAGES[page]
    .split('\n\n')
    .find((paragraph) => paragraph.startsWith(header))
    .trim()
    .split('\n');
  return lines
    .slice(2)
    .map((row) => row.split(' | ').map((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)));
}
