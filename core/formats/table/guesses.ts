// A role that changes the answer is either stated or a guess. A file with guesses gets one warning that names them.
import { isSureWeekday } from '../../axis/weekdays';
import type { ColumnChoice } from '../../options';
import type { Family, Message } from '../types';
import type { Sample } from './cell-types';
import { roleFixes } from './doubts';
import { choiceOf, columnsOfPair } from './ends';
import type { GuessedRole, Roles } from './layout';
import { END_WORDS, START_WORDS, type Titles } from './titles';

/** Short words that name other days in French, Spanish or Italian than in German or Dutch. */
const TWO_LANGUAGES = { all: /^(?:lu|ma|me|mi|je|ju|gi|ve|vi|sa|di|do)\.?$/i, differing: /^(?:ma|di|do)/i };

export function guessedRoles(sample: Sample, roles: Roles, choice: ColumnChoice = {}): GuessedRole[] {
  const { titles, types } = sample;
  const { start, end, length } = roles;
  const [startRest, endRest] = [titles.restOf(start.column), titles.restOf(end.column, 'length')];
  const namesStart = titles.has(start.column, ...START_WORDS, 'time', 'day');
  const namesEnd = titles.has(end.column, ...END_WORDS, 'length');
  const namesInterval =
    start.column === end.column &&
    /^(?:interval|range|period|span|slot|times?|hours)$/i.test(titles.texts[start.column]);
  const used = [...columnsOfPair(roles), ...roles.track, ...roles.settled, roles.name, roles.weekday];
  const holdsNothingElse =
    !length && titles.columns.every((column) => used.includes(column) || types[column] === 'empty');
  const areBothStated = namesInterval || holdsNothingElse || (namesStart && namesEnd && startRest === endRest);
  const isStated = {
    start: areBothStated || choice.start !== undefined || (namesStart && startRest === ''),
    end: areBothStated || (choice.end ?? choice.length) !== undefined || (namesEnd && endRest === ''),
    day: choice.start !== undefined || isDayStated(sample, roles, holdsNothingElse),
    track: isTrackStated(sample, roles, choice),
  };
  return (['start', 'end', 'day', 'track'] as const).filter((role) => !isStated[role]);
}

function isDayStated(sample: Sample, { start: { column, day } }: Roles, holdsNothingElse: boolean): boolean {
  const { titles, types } = sample;
  if (day === undefined) return true;
  const names = sample.textsIn(day);
  const hasTwoReadings =
    names.every((name) => TWO_LANGUAGES.all.test(name)) && names.some((name) => TWO_LANGUAGES.differing.test(name));
  if (hasTwoReadings && !/tag|dag/i.test(titles.texts[day])) return false;
  // With no header, a day and two times are the ends of a row, and no title could say otherwise.
  if (titles.words[day].length === 0)
    return holdsNothingElse && (types[day] === 'calendar' || names.every(isSureWeekday));
  return titles.has(day, 'day', 'start') && ['', 'week', titles.restOf(column)].includes(titles.restOf(day));
}

function isTrackStated({ titles }: Sample, { track: [column] }: Roles, choice: ColumnChoice): boolean {
  return (
    choice.track !== undefined ||
    column === undefined ||
    (titles.tracks().includes(column) && ['', 'track'].includes(titles.restOf(column, 'chromosome', 'name')))
  );
}

/** `roles` are those that the rows were read by. A day or a track that all rows share changes nothing. */
export function warningOfGuesses(
  titles: Titles,
  roles: Roles,
  { tracks }: Family,
  choice: ColumnChoice = {},
): Message[] {
  const { start, end, length, track, guessed = [] } = roles;
  const isWhole = start.column === end.column;
  const places = {
    start: { column: start.column, role: isWhole ? 'intervals' : 'start' },
    end: !isWhole && { column: end.column, role: length ? 'length' : 'end' },
    day: start.day !== undefined && { column: start.day, role: 'day' },
    track: tracks && tracks.length > 1 && { column: track[0], role: 'track' },
  };
  const guesses = guessed.flatMap((role) => places[role] || []);
  if (guesses.length === 0) return [];
  const columns = {
    ...choice,
    ...choiceOf(titles, roles),
    ...(track.length > 0 && { track: titles.choiceFor(...track) }),
  };
  const ignoring = guesses
    .filter(({ role }) => role === 'day' || role === 'track')
    .map(({ column }) => roleFixes(titles.choiceFor(column), choice)[1]);
  const named = guesses.map(({ column, role }) => `${titles.label(column)} as the ${role}`).join(', ');
  return [
    titles.message('guess', guesses[0].column, `This reading is a guess. It takes ${named}.`, [
      { title: 'Confirm this reading', options: { columns } },
      ...ignoring,
    ]),
  ];
}
