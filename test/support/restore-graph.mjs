import assert from 'node:assert/strict';

const CHARACTERS =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_^~&@,;.:?!%#$+-*/|\\<=>()[]{}`\'" \n';
const FIELDS = { I: '-?\\d+', V: 'V\\d+|[01]', A: 'A\\d+|0', S: '"(?:[^"\\n]|(?<=\\\\)\\n)*"' };

/** Throws unless a file keeps the rules of GraphBase's `restore_graph`. It shares nothing with the product's check. */
export function assertRestorable(text) {
  const lines = text.split('\n');
  const data = lines.slice(0, lines.findLastIndex((line) => /^\* Checksum -?\d/.test(line)) + 1);
  for (const line of data) assert.match(line, /^[\t -~]{0,79}$/);
  let rest = data.map((line) => `${line.replace(/ +$/, '')}\n`).join('');
  const take = (pattern) => {
    const match = new RegExp(`^(?:${pattern})\\n`).exec(rest) ?? assert.fail(`${rest.slice(0, 80)} is not ${pattern}`);
    rest = rest.slice(match[0].length);
    return match;
  };
  const record = (types) => [...types.replaceAll('Z', '')].map((type) => `(${FIELDS[type]})`).join(',\\n?');

  const [, types, vertices, arcs] = take('\\* GraphBase graph \\(util_types (\\w{14}),(\\d+)V,(\\d+)A\\)');
  const [, id] = take(record(`SII${types.slice(8)}`));
  assert.ok(id.split('\n').length <= 2 && id.replace('\\\n', '').length <= 156, 'the id is too long');
  take('\\* Vertices');
  for (let i = 0; i < vertices; i++) take(record(`SA${types.slice(0, 6)}`));
  take('\\* Arcs');
  for (let i = 0; i < arcs; i++) take(record(`VAI${types.slice(6, 8)}`));
  const summed = data.flatMap((line) => (line.startsWith('*') ? [] : [...`${line.trimEnd()}\n`]));
  const checksum = summed.reduce((sum, character) => (2 * sum + CHARACTERS.indexOf(character)) % (2 ** 30 - 83), 0);
  take(`\\* Checksum (?:-\\d+|${checksum})`);
}

/** GraphBase looks for the mate of an arc from u to v in the next record if u < v, and else in the one before. */
export function assertMatesAdjacent({ n, firstArc, nextArc, tip }) {
  for (let u = 0; u < n; u++) {
    for (let arc = firstArc[u]; arc >= 0; arc = nextArc[arc]) {
      if (tip[arc] !== u) assert.equal(tip[u < tip[arc] ? arc + 1 : arc - 1], u, `the mate of A${arc}`);
    }
  }
}
