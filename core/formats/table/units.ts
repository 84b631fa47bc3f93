import { DAY, HOUR, MINUTE } from '../../axis/clock';

// What the title of an end or a length says beyond its role: a unit, or whether the end is included.

/** What the numbers of a column count. Only some are a fixed time. The same unit is always the same object. */
export interface Unit {
  readonly seconds?: number;
}

const UNITS = Object.entries({
  'ms|msecs?|millis|milliseconds?': 0.001,
  's|secs?|seconds?|sekunden': 1,
  'mins?|minutes?|minuten': MINUTE,
  'h|hrs?|hours?|std|stunden': HOUR,
  '(?:calendar )?days?|d|nights?|tage|jours': DAY,
  'wks?|weeks?|wochen': 7 * DAY,
  ...Object.fromEntries(
    'months? years?|yrs? bp kbp? mbp? mm cm m km frames? samples?'.split(' ').map((words) => [words, undefined]),
  ),
}).map(([words, seconds]): readonly [RegExp, Unit] => [new RegExp(`^(?:in )?(?:${words})$`), { seconds }]);
const WORKING_DAYS: Unit = {};
/** Words in a title that only say how the cells are written. */
const FORMAT = /^(?:(?:[dmyhs]|am|pm|utc|gmt|local|time|iso|date|t|z) ?)+$/;
const INCLUSION = /^(in|ex)[ck]l(?:u[sd]\p{L}*)?$/u;

export const unitNamed = (words = '') => UNITS.find(([pattern]) => pattern.test(words))?.[1];

export interface TitleNotes {
  readonly unit?: Unit;
  readonly isIncluded?: boolean;
  /** What else stands in its brackets, or a word on inclusion that may be about something else. */
  readonly unclear?: string;
}

/** A unit or "inclusive" counts as the last word, as all that is in the brackets, or as the first of two words. */
export function notesIn(words: readonly string[], inside: string, isLength: boolean): TitleNotes {
  const places = [inside, words.length > 1 || isLength ? words.at(-1) : undefined];
  // In "Hours worked" the word that makes it a length is the unit.
  const named = [
    ...places,
    ...(isLength
      ? words.filter((word) => /^(?:weeks|days|nights|hours|hrs|min(?:ute)?s|sec(?:ond)?s)$/.test(word))
      : []),
  ];
  const isWorking = /(?:working|work|business|trading) days?|workdays/.test(`${words.join(' ')} ${inside}`);
  const unit = isWorking ? WORKING_DAYS : named.map(unitNamed).find(Boolean);
  const inclusion = [...places, words.length === 2 ? words[0] : '']
    .map((part) => INCLUSION.exec(part ?? '')?.[1])
    .find(Boolean);
  const isExplained = inside === '' || isWorking || unitNamed(inside) || INCLUSION.test(inside) || FORMAT.test(inside);
  const stray = inclusion ? undefined : words.find((word) => INCLUSION.test(word));
  return {
    unit,
    isIncluded: inclusion === undefined ? undefined : inclusion === 'in',
    unclear: isExplained ? stray : inside,
  };
}
