import { DAY, HOUR, MINUTE } from '../../axis/clock';

/** What the numbers of a column count. Only some are a fixed time. */
export interface Unit {
  readonly seconds?: number;
}

const fixed = (words: string, seconds: number) => ({ words, unit: { seconds } });
const other = (words: string) => ({ words, unit: {} });

/** The first that fits is taken. */
const UNITS = [
  other('(?:working|work|business) ?days?'),
  other('months?'),
  other('years?|yrs?'),
  fixed('ms|msecs?|millis|milliseconds?', 0.001),
  fixed('s|secs?|seconds?|sekunden', 1),
  fixed('mins?|minutes?|minuten', MINUTE),
  fixed('h|hrs?|hours?|std|stunden', HOUR),
  fixed('d|days?|nights?|tage|jours', DAY),
  fixed('wks?|weeks?|wochen', 7 * DAY),
  ...['bp', 'kbp?', 'mbp?', 'mm', 'cm', 'm', 'km', 'frames?', 'samples?'].map(other),
].map(({ words, unit }): readonly [RegExp, Unit] => [new RegExp(`(?:^| )(?:${words})(?: |$)`), unit]);

/** The same unit is always the same object. */
export function unitAmong(words: readonly string[]): Unit | undefined {
  const text = words.join(' ');
  return UNITS.find(([pattern]) => pattern.test(text))?.[1];
}
