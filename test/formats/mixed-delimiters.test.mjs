// Some genomic files have spaces in one row and tabs in the next. Whatever reads or writes a row must cut it alike.
import assert from 'node:assert/strict';
import { seeded } from '../../bench/families.mjs';
import { columnsPage } from '../../core/analysis/columns/page';
import { nameOf } from '../../core/formats/entries';
import { extensionOf } from '../../core/formats/read';
import { applyEdits } from '../../core/text/splice';
import { GENOMIC_FORMATS, genomicText } from '../support/genomic-files.mjs';
import { printed } from '../support/in-process.mjs';
import { read, rewrite } from '../support/product.mjs';

const { BED6, narrowPeak, GFF3, SAF, SEG } = GENOMIC_FORMATS;
const BED12 = {
  name: 'a.bed',
  row: ({ track, from, to, name, strand }) =>
    `${track} ${from} ${to} ${name} 0 ${strand} ${from + 1} ${to - 3} 0 2 2,4 0,${to - from - 4}`.split(' '),
};
/** No cell of these holds a space. */
const FORMATS = { BED6, BED12, narrowPeak, 'interval list': GENOMIC_FORMATS['interval list'], GFF3, SAF, SEG };

/** With spaces for tabs, so that only the cells are compared. */
async function allThatIsMadeOf(name, text, roles = []) {
  const extension = extensionOf(name);
  const requests = [{ kind: 'mirror' }, ...[0, 1].map((entry) => ({ kind: 'moveEnd', entry, end: 'to', value: 800 }))];
  const texts = [
    ...requests.map((request) => applyEdits(text, rewrite(extension, text, request).edits)),
    await printed(name, text, 'annotated'),
    ...(await Promise.all(roles.map((role) => printed(name, text, 'generators', '--columns', role)))),
  ];
  const shown = columnsPage({ extension, text }, name).rows.map(({ cells }) => cells);
  return [...texts.map((each) => each.replaceAll('\t', ' ')), shown];
}

describe('a genomic file that mixes tabs with spaces', () => {
  for (const [title, format] of Object.entries(FORMATS)) {
    it(`is edited, printed and shown as if it had only tabs: ${title}`, async () => {
      const { name, head = [], roles } = format;
      const text = genomicText(format, seeded(1));
      const expected = await allThatIsMadeOf(name, text, roles);
      for (const parity of [0, 1]) {
        const isSpaced = (line) => line >= head.length && line % 2 === parity;
        const lines = text.split('\n').map((row, line) => (isSpaced(line) ? row.replaceAll('\t', ' ') : row));
        assert.deepEqual(await allThatIsMadeOf(name, lines.join('\n'), roles), expected);
      }
    });
  }

  it('has the same names and tracks whichever row comes first', () => {
    const rows = ['chr1 10 40 a 0 +', 'chr1\t20\t50\tmy gene\t0\t-'];
    for (const order of [rows, rows.toReversed()]) {
      const reading = read('bed', order.join('\n'), { columns: { track: '6' } });
      const names = [0, 1].map((entry) => nameOf(reading, entry));
      assert.deepEqual(names.sort(), ['a', 'my gene']);
      assert.deepEqual(reading.tracks.toSorted(), ['+', '-']);
    }
  });

  it('reads a row that a tab indents, and leaves a blank name in the first column where it is', () => {
    assert.deepEqual([...read('bed', 'chr1\t1\t5\n\t12\t700\t1200\tB2\n').entries.from], [1, 700]);
    assert.deepEqual([...read('seg', 'a\tb\tc\td\te\ns\t1\t10\t50\t9\n\t1\t20\t60\t9\n').entries.from], [10, 20]);
  });

  it('warns of a row that lacks a cell, whichever columns make its track', () => {
    const text = 'chr1\t10\t40\ta\t0\t+\nchr1\t20\t50\tb\t-\nchr1\t30\t60\tc\t0\t+\n';
    const codes = ['1', '1+6'].map((track) =>
      read('bed', text, { columns: { track } }).findings.map(({ code }) => code),
    );
    assert.deepEqual(codes, [['odd-row'], ['odd-row']]);
  });

  it('has one row on each line, whatever quotes it holds', async () => {
    const annotated = await printed('a.bed', 'chr1 10 40 "a\nchr1 20 50 b"\nchr1 60 70 c\n', 'annotated');
    assert.equal(annotated, 'chr1 10 40 "a\tg1\nchr1 20 50 b"\tg2\nchr1 60 70 c\tg3\n');
  });
});
