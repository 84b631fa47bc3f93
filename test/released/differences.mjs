// Every way in which this build means to differ from the release. A difference that none of these explains fails.

import { isDeepStrictEqual } from 'node:util';

/** Findings that are new, or worded anew. They are left out of the comparison, and change no result. */
export const NEW_FINDINGS = [
  { reason: 'A graph that GraphBase itself would refuse is pointed out.', message: /GraphBase itself would refuse it/ },
  { reason: 'A column of tracks is no longer ignored.', message: /is ignored, so all rows share/ },
  { reason: 'There are more directives.', message: /^Unknown directive/ },
  {
    reason: 'Times and dates are read, so the advice is new.',
    message: /^Times and dates are not|cannot be read here\. Write a time/,
  },
  {
    reason: 'A skipped line that may be data gets a warning, not a hint.',
    message: /^Skipped as a title|though it looks like data|length of a whole track|skipped as a comment/,
  },
  {
    reason: 'A doubtful reading is kept, and pointed out.',
    message:
      /position on a numbered track|is read as a (?:name|track of its own)|is read as an interval|is also on line|fewer cells than|leaves a gap before|looks like a (?:date|month|time), and|part of a name|taken to number the rows|are not part of the intervals|different units, but|other columns could be meant/,
  },
];

const lines = ({ family }) => new Set(family.map((entry) => entry[4]));
const flagged = ({ text }, { findings }) =>
  findings
    .filter(({ severity }) => severity !== 'hint')
    .map(({ start }) => text.slice(0, start).split(/\r\n?|\n/).length - 1);
const isNow =
  (...formats) =>
  (file, before, after) =>
    formats.includes(after.reading.format);

/** Texts that are read otherwise. Each `applies` gets the file and both outcomes. */
export const NEW_READINGS = [
  {
    reason: 'Corrected: BED rows and interval lists lie on tracks, not on one line.',
    applies: isNow('bed', 'interval-list'),
  },
  { reason: 'Corrected: pairs in JSON and Python are half-open.', applies: isNow('json') },
  {
    reason: 'Corrected: a column of tracks, or a region beside a label, gives tracks.',
    applies: (file, before, after) =>
      after.family.some(([, , track]) => track) &&
      !before.family.some(([, , track]) => track) &&
      /chr\d|contig|seqid/i.test(file.text),
  },
  {
    reason: 'Corrected: an allele such as HLA-B*99:02:01:01 is a whole track. No position starts with 0.',
    applies: ({ text }) => /^HLA-.*\*\d+(?::\d\d)+$|^\S+:0\d+(?!\S)/m.test(text),
  },
  {
    reason: 'Corrected: times are read, where they were skipped as a title or taken for numbers.',
    applies: (file, before, after) => /clock|calendar|timestamp/.test(after.reading.problem.axis?.kind),
  },
  {
    reason: 'A first column of words names the rows.',
    applies: (file, before, after) =>
      after.errors === before.errors &&
      !isDeepStrictEqual(before.family, after.family) &&
      isDeepStrictEqual(
        before.family,
        after.family.map((entry, i) => (before.family[i]?.[3] ? entry : entry.with(3, undefined))),
      ),
  },
  {
    reason: 'Corrected: a column of lengths is not one of ends, and one of widths shows closed ends.',
    applies: (file, before, after) => /lengths in|checked against/.test(after.reading.readAs),
  },
  {
    reason: 'Corrected: min_staff and max_staff are not taken for the ends without asking.',
    applies: (file, before, after) => /^More than one pair/.test(after.findings[0]?.message),
  },
  {
    reason: 'A count of rows may stand under a line with the whole span.',
    applies: (file, before, after) => before.errors > 0 && /under a count/.test(after.reading.readAs),
  },
  {
    reason: 'Corrected: a line that has an interval after a # or // in a name, or after a label, is not dropped.',
    applies: (file, before, after) =>
      after.family.some(
        ([, , track, name, line]) => !lines(before).has(line) && (/#|\/\//.test(`${track}${name}`) || (track && name)),
      ),
  },
  {
    reason:
      'Corrected: a line with a number after a colon or an equals sign is data, and was silently taken for a header.',
    applies: ({ text }) =>
      text
        .split(/\r\n?|\n/)
        .some((line) => /[:=] ?\d/.test(line) && /(?:start|from).*(?:end|to)|end;start/i.test(line)),
  },
  {
    reason: 'Corrected: a region beside a range is refused, and was taken for its name.',
    applies: (file, before, after) => after.findings.some(({ message }) => /can hold only one region/.test(message)),
  },
  {
    reason: 'A line of data in a text with no interval is an error, and was skipped as a title.',
    applies: (file, before, after) =>
      before.family.length === 0 && after.family.length === 0 && before.errors === 0 && before.findings.length > 0,
  },
  {
    reason: 'A shape that is broken both ways is covered.',
    applies: (file, before) => before.findings.some(({ message }) => /broken both ways/.test(message)),
  },
  {
    reason: 'A picture is known under more names, and with more kinds of ink.',
    applies: (file, before, after) =>
      after.reading.format === 'picture' && (before.errors > 0 || before.family.length === 0),
  },
  {
    reason:
      'A text that had errors is read further, or its errors are put otherwise. Each line that was read still is, or has a message.',
    applies: (file, before, after) =>
      before.errors > 0 &&
      (after.reading.problem.kind === 'none' ||
        [...lines(before)].every((line) => lines(after).has(line) || flagged(file, after).includes(line))),
  },
];
