import assert from 'node:assert/strict';
import { LANGUAGES, weekdayOf } from '../../core/axis/weekdays';
import { applyEdits } from '../../core/text/splice';
import { read, rewrite } from '../support/product.mjs';

const warnings = ({ findings }) => findings.filter(({ severity }) => severity === 'warning');
const rota = (title, ...cells) => `${title},Start,End\n${cells.map((cell) => `"${cell}",08:00,16:00\n`).join('')}`;

describe('a schedule', () => {
  it('knows the weekdays as the Unicode locale data spell them', () => {
    for (const language of Object.keys(LANGUAGES)) {
      const format = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
      const names = [0, 1, 2, 3, 4, 5, 6].map((day) => format.format(Date.UTC(1970, 0, 5 + day)));
      const { axis, problem } = read('csv', rota('x', ...names));
      assert.deepEqual([language, axis.kind], [language, 'week']);
      assert.deepEqual(
        [...problem.entries.from].map((from) => Math.floor(from / 86_400)),
        [0, 1, 2, 3, 4, 5, 6],
      );
    }
  });

  it('has no name that is one weekday in one language and another in the next', () => {
    for (const names of Object.values(LANGUAGES).flat())
      assert.deepEqual(names.split(' ').map(weekdayOf), [0, 1, 2, 3, 4, 5, 6], names);
  });

  it('takes no people for weekdays', () => {
    for (const names of [['Mo', 'Ann'], ['Sam', 'Dom'], ['Sam'], ['Sun Li', 'Al', 'Fr Jo'], ['M', 'F']]) {
      const reading = read('csv', `${rota('Who', ...names)}${names[0]},22:00,06:00\n`);
      assert.deepEqual([names, reading.axis.kind, warnings(reading)], [names, 'clock', []]);
    }
  });

  it('takes no rooms, amounts or rates for days', () => {
    for (const cells of [
      ['Room 1', 'Room 2'],
      ['2 staff', '3 staff'],
      ['1st', '2nd'],
      ['1. Schicht', '2. Schicht'],
      ['12.50', '14.00'],
    ])
      assert.deepEqual([cells, warnings(read('csv', rota('x', ...cells)))], [cells, []]);
  });

  it('is in doubt if whole hours have days for names, as a table of them is', () => {
    for (const [extension, text, codes] of [
      ['intervals', 'Mon 9-17\nTue 9-12\n', ['ignored-column']],
      ['csv', '2031-03-14,8.5,17\n2031-03-15,9,24\n', ['ignored-column']],
      ['json', '{"Mon": [9, 17], "Tue": [9, 12]}', ['ignored-column']],
      ['intervals', 'Mon 9-17\nMon 9-12 # again\n', ['name-or-track']],
      ['intervals', 'Mon 1-30\nTue 25-60\n', []],
      ['intervals', 'Mon: [9..17)\nTue: [9..12)\n', []],
    ])
      assert.deepEqual([text, warnings(read(extension, text)).map(({ code }) => code)], [text, codes]);
  });

  const DAYS = [
    ['14 Mar', '15 Mar'],
    ['March 14th', 'March 15th'],
    ['3/14', '3/15'],
    ['14 mars 2031', '15 mars 2031'],
    ['14 mars', '15 avril'],
    ['14. Okt', '15. März'],
    ['14 de marzo', '15 de marzo'],
    ['14 марта', '15 марта'],
    ['14Mar31', '15Mar31'],
    ['2031-W10-1', '2031-W10-2'],
    ['Day 1', 'Day 2'],
    ['14.03', '15.03'],
    ['14.03.', '15.03.'],
    ['3月14日', '3月15日'],
    ['Early 2031-03-14', 'Early 2031-03-15'],
    ['Early Monday', 'Early Tuesday'],
    ['MWF', 'TTh', 'R'],
    ['Mo-Fr', 'Sa/So'],
    ['2031-03-14, 2031-03-21', '2031-03-15, 2031-03-22'],
    ['2031-03-14 - 2031-03-21', '2031-04-15 - 2031-04-22'],
  ];
  const WRITERS = {
    'a column': ['csv', (days) => rota('x', ...days)],
    'the names of a list': ['intervals', (days) => days.map((day) => `"${day}" [08:00..16:00)\n`).join('')],
    'a list under a key': ['json', (days) => JSON.stringify(days.map((x) => ({ x: [x], from: '8:00', to: '16:00' })))],
    'a key beside the interval': ['json', (days) => JSON.stringify(days.map((x) => ({ x, y: ['8:00', '16:00'] })))],
  };
  for (const [place, [extension, write]] of Object.entries(WRITERS)) {
    it(`is in doubt if it has different days in ${place}, and not if it has one`, () => {
      for (const days of DAYS) {
        const codes = (texts) => warnings(read(extension, write(texts))).map(({ code }) => code);
        assert.deepEqual([days, codes(days), codes([days[0], days[0]])], [days, ['ignored-column'], []]);
      }
    });
  }

  // The title of the column in doubt, if there is one, and the table.
  const COLUMNS = [
    ['ymd', 'ymd,Start,End\n20310314,08:00,16:00\n20310315,09:00,17:00'],
    ['shiftdate', 'shiftdate,starttime,endtime\n45000,08:00,16:00\n45001,09:00,17:00'],
    ['', 'candidate,starttime,endtime\n1,08:00,16:00\n2,09:00,17:00'],
    ['Monday', 'Name,Start,End,Monday,Tuesday\na,09:00,10:00,x,\nb,09:00,11:00,,x'],
    ['', 'Name,Start,End,Mo,Sam\na,09:00,10:00,x,\nb,09:00,11:00,,x'],
    ['Days', 'Start Date,End Date,Start Time,End Time,Days\n2031-01-06,2031-04-25,09:00,10:00,Mon Wed'],
    ['Repeat', 'Start,End,Repeat\n2031-03-14 09:00,2031-03-14 17:00,weekly'],
    ['', 'Start,End,Repeat\n2031-03-14 09:00,2031-03-14 17:00,never'],
    ['', 'Start,End,Frequency\n2031-01-01,2031-01-31,monthly\n2031-01-01,2031-03-31,quarterly'],
    ['start_minute', 'start_hour,start_minute,end_hour,end_minute\n9,30,12,0'],
    ['', 'start_hour,end_hour,min_staff,minutes\n9,12,3,180\n9,13,4,240'],
    ['Year', 'Year,Start Week,End Week\n2030,3,15\n2031,5,20'],
    ['end_year', 'start_year,start_day,end_year,end_day\n2031,3,2031,15\n2031,5,2032,20'],
    ['', 'Start Year,End Year,Birth Year\n2001,2005,1970\n2002,2009,1980'],
    ['x', 'Start,End,x\n09:00,17:00,+01:00\n09:00,17:00,-05:00'],
    ['x', 'Start,End,x\n09:00,17:00,Europe/Berlin\n09:00,17:00,America/New_York'],
    ['Unit', 'Start,Duration,Unit\n2031-03-14,3,weeks'],
    ['', 'Start,Duration,Unit\n2031-03-14,3,days'],
    ['Unit', 'Start,End,Unit\n1,3,h\n20,40,min'],
    ['', 'Start,End,Size\n1,3,S\n20,40,M'],
    ['', 'Start,End,Total\n08:00,16:00,8:00\n09:00,16:00,7:00'],
    ['', 'Shift,Day,Start,End\nMon early,Mon,06:00,14:00\nTue early,Tue,06:00,14:00'],
  ];
  for (const [title, text] of COLUMNS) {
    it(`${title ? `doubts ${title}` : 'doubts nothing'} in ${JSON.stringify(text)}`, () => {
      const found = warnings(read('csv', text)).map(({ start, end }) => text.slice(start, end));
      assert.deepEqual(found, title ? [title] : []);
      if (title) assert.deepEqual(warnings(read('csv', text, { columns: { ignore: title } })), []);
    });
  }

  it('doubts a row in the small hours that lacks am or pm, where the others suggest the afternoon', () => {
    const lines = (...rows) => {
      const text = `Start,End\n${rows.join('\n')}`;
      assert.deepEqual(warnings(read('csv', text, { points: 'times' })), []);
      return warnings(read('csv', text)).map(({ start, end }) => text.slice(start, end));
    };
    assert.deepEqual(lines('9:00,12:00', '1:00,5:00'), ['1:00,5:00']);
    assert.deepEqual(lines('1:00,5:00', '8:00 PM,11:00 PM'), ['1:00,5:00']);
    assert.deepEqual(lines('1:00,5:00', '9:00,12:00'), []);
    assert.deepEqual(lines('9:00,12:00', '01:00,05:00'), []);
    assert.deepEqual(lines('9:00,12:00', '1:00,5:00', '14:00,18:00'), []);
  });

  it('says that a week with a row of seven days is no circle, since its second Monday is spelled like the first', () => {
    const notes = (hours) =>
      read('csv', `Day,Start,Hours\nMon,09:00,${hours}\n`).findings.map(({ message }) => message);
    assert.match(notes(168).join(), /a second week/);
    assert.match(notes(167).join(), /read as a 7-day circle/);
    assert.deepEqual(notes(8), []);
  });

  it('offers the times alone where only the end has a day', () => {
    const text = 'Name,Due date,Start,End\na,2031-01-01,09:00,17:00\n';
    const [{ fixes }] = read('csv', text).findings;
    assert.equal(read('csv', text, fixes[0].options).axis.kind, 'clock');
  });

  it('says of a grid with a column for each day why it is not read', () => {
    for (const text of [
      'Name,Mon,Tue\nAnn,08:00-16:00,off\nBo,8:00-9:00,22:00-06:00',
      'Mon;Tue\n8:00-9:00;9:00-12:00',
    ]) {
      const [{ code, message }, ...more] = read('csv', text).findings;
      assert.deepEqual([code, more], ['question', []]);
      assert.match(message, /Give each interval a row/);
    }
  });

  it('offers to read whole hours beside a day as times', () => {
    const text = 'Date,Start,End\n2031-03-14,9,12\n2031-03-15,13,18\n';
    const { axis, findings } = read('csv', text, warnings(read('csv', text))[0].fixes[0].options);
    assert.deepEqual([axis.kind, findings], ['timestamp', []]);
  });

  it('takes nothing but a date for a day, with midnight after it or not', () => {
    for (const cell of ['9:30', '9:30 0:00', '2031-03 00:00']) {
      const { findings } = read('csv', rota('Date', '2031-03-14', '2031-03-15', cell));
      assert.deepEqual([cell, findings.map(({ code }) => code)], [cell, ['bad-point']]);
    }
  });

  it('reads a date that a program has written with midnight after it, and writes it back so', () => {
    for (const midnight of [' 00:00:00', 'T00:00:00.000Z', ' 12:00:00 AM']) {
      const table = (...rows) => `Date,In,Out\n${rows.map(([day, times]) => `${day}${midnight},${times}\n`).join('')}`;
      const text = table(['2031-03-14', '22:00,06:00'], ['2031-03-16', '08:00,16:00']);
      const reading = read('csv', text);
      const plain = read('csv', text.replaceAll(midnight, ''));
      assert.deepEqual([warnings(reading), reading.problem.entries.to], [[], plain.problem.entries.to]);
      const move = { kind: 'moveEnd', entry: 0, end: 'from', value: Date.parse('2031-03-15T01:00Z') / 1000 };
      assert.equal(
        applyEdits(text, rewrite('csv', text, move).edits),
        table(['2031-03-15', '01:00,06:00'], ['2031-03-16', '08:00,16:00']),
      );
    }
  });
});
