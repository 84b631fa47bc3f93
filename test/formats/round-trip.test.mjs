import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { seeded } from '../../bench/families.mjs';
import { summaryOf } from '../../core/analysis/describe';
import { locator } from '../../core/text/lines';
import { applyEdits } from '../../core/text/splice';
import { cli, useScratch } from '../support/cli.mjs';
import { familyIn, forSeeds } from '../support/families.mjs';
import { analyse, read, rewrite } from '../support/product.mjs';
import { AXES, randomFile } from '../support/random-files.mjs';

const serious = ({ findings }) => findings.filter(({ severity }) => severity === 'error' || severity === 'warning');
const messages = (reading) => serious(reading).map(({ message }) => message);
const same = (found, expected, text) =>
  assert.ok(isDeepStrictEqual(found, expected), `${JSON.stringify(text)} gives ${JSON.stringify(found)}`);
const sorted = (family) => family.map(String).sort();

/** A few dates alone may not show their order, which is then the user's to give. */
const orderOf = ({ kind }) => ({ dates: kind.endsWith('3/1/2031') ? 'month-first' : 'day-first' });

describe('random files in every dialect, axis, separator and line end', () => {
  const scratch = useScratch();

  it('are read back, with no warning', () =>
    forSeeds(3000, (random) => {
      const { extension, text, family } = randomFile(random);
      const reading = read(extension, text);
      same([messages(reading), familyIn(reading)], [[], family], text);
    }));

  it('with one damaged row, are read rightly or get a message at that row', () => {
    const DAMAGE = [
      (row, at) => `${row.slice(0, at)}?${row.slice(at + 1)}`,
      (row, at) => `${row.slice(0, at)}O${row.slice(at + 1)}`,
      (row, at) => `${row.slice(0, at)}"${row.slice(at)}`,
      (row, at) => `${row.slice(0, at)}x${row.slice(at)}`,
      (row, at) => row.slice(0, at) + row.slice(at).replace(/^\d+/, 'n/a'),
    ];
    forSeeds(12_000, (random) => {
      const file = randomFile(random);
      const { extension, lines, lineEnd, head, family } = file;
      const line = head + random(family.length);
      // Not in a track's name, since any name is one.
      const digits = [...lines[line].matchAll(/(?<!chr)\d/g)];
      const text = lines
        .with(line, DAMAGE[random(DAMAGE.length)](lines[line], digits[random(digits.length)].index))
        .join(lineEnd);
      const reading = read(extension, text, orderOf(file));
      const isFlagged = serious(reading).some(({ start }) => locator(text)(start).line === line + 1);
      if (!isFlagged) same(familyIn(reading), family, text);
    });
  });

  it('print generators and an irredundant subfamily that are read back as themselves', () =>
    forSeeds(2000, (random) => {
      const file = randomFile(random);
      const { extension, text, lines } = file;
      const summary = summaryOf(analyse(extension, text));
      for (const listing of [summary.generators, summary.irredundant]) {
        const printed = [...listing.file()].join('');
        const expected = Array.from({ length: listing.count }, (_, i) => listing.record(i));
        const reading = read(extension, printed, orderOf(file));
        const wanted = sorted(expected.map(({ from, to, track }) => [from, to, track]));
        same([messages(reading), sorted(familyIn(reading))], [[], wanted], printed);
        if (listing === summary.irredundant && extension !== 'json')
          same(
            printed.match(/.+/g).filter((line) => !lines.includes(line)),
            [],
            printed,
          );
      }
    }));

  it('keep their size through every rewrite, and come back from two mirrors', () =>
    forSeeds(1500, (random) => {
      const file = randomFile(random);
      const { extension, text, family } = file;
      const after = (before, kind) => {
        const { edits, refused } = rewrite(extension, before, { kind }, orderOf(file));
        return applyEdits(before, edits ?? assert.fail(`${kind} of ${JSON.stringify(before)}: ${refused}`));
      };
      const size = (each) => analyse(extension, each, orderOf(file)).solution.size;
      for (const kind of ['mirror', 'replaceByGenerators', 'keepIrredundant', 'removeRedundant'])
        same(size(after(text, kind)), size(text), after(text, kind));
      const twice = after(after(text, 'mirror'), 'mirror');
      same(familyIn(read(extension, twice, orderOf(file))), family, twice);
    }));

  it('give the same output in three time zones [slow]', () => {
    const files = Array.from({ length: 300 }, (_, seed) => randomFile(seeded(seed)));
    for (const axis of Object.keys(AXES).filter((name) => name.includes('2031'))) {
      const { extension, text } = files.find(({ kind }) => kind.endsWith(`, ${axis}`));
      const [first, ...others] = ['UTC', 'America/St_Johns', 'Pacific/Kiritimati'].map(
        (TZ) =>
          cli([scratch(`zone.${extension}`, text), '--json', '--svg', scratch('zone.svg')], {
            env: { ...process.env, TZ },
          }).stdout + readFileSync(scratch('zone.svg'), 'utf8'),
      );
      assert.match(first, /"witnessName".*<svg/s);
      assert.deepEqual(others, [first, first]);
    }
  });
});
