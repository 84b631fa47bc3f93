// What is written goes to the programs that own each format, where Debian has them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { seeded } from '../../bench/families.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { cli, useScratch } from '../support/cli.mjs';
import { GENOMIC_FORMATS, genomicText } from '../support/genomic-files.mjs';

describe('the real tools take what is written', function () {
  this.timeout(20 * 60_000);
  const file = useScratch();

  /** Calls `check` with the paths of a source and of each of its lists, under each role for its columns. */
  function forEachList(format, check) {
    const { name, roles = [], ...writer } = GENOMIC_FORMATS[format];
    const source = file(name, genomicText(writer, seeded(5)));
    for (const flags of [[], ...roles.slice(0, 1).map((role) => ['--columns', role])]) {
      for (const list of ['generators', 'irredundant', 'annotated', 'generators --goal disjoint']) {
        assert.equal(cli([source, '--print', ...list.split(' '), '--out', file(`out-${name}`), ...flags]).status, 0);
        check(source, file(`out-${name}`), flags.length > 0);
      }
    }
  }

  function output(program, ...args) {
    const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    return stdout;
  }

  for (const format of ['BED3', 'BED6', 'bedGraph', 'narrowPeak', 'GFF2', 'GTF']) {
    it(`bedtools finds every row of ${format} in the source, on its strand`, function () {
      const bedtools = optionalProgram('bedtools') ?? this.skip();
      forEachList(format, (source, list, isStranded) => {
        const found = output(bedtools, 'intersect', '-c', ...(isStranded ? ['-s'] : []), '-a', list, '-b', source);
        assert.ok(found !== '' && !/\t0$/m.test(found), found);
      });
    });
  }

  it('Picard reads each interval list', function () {
    const picard = optionalProgram('PicardCommandLine', ['picard-tools']) ?? this.skip();
    forEachList('interval list', (_, list) =>
      output(picard, 'IntervalListToBed', '-I', list, '-O', file('picard.bed')),
    );
  });

  it('GenomeTools finds each GFF3 file valid, when annotated twice too', function () {
    const gt = optionalProgram('gt', ['genometools']) ?? this.skip();
    forEachList('GFF3', (_, list) => {
      output(gt, 'gff3validator', list);
      output(gt, 'gff3validator', file('twice.gff3', cli([list, '--print', 'annotated']).stdout));
    });
  });
});
