import { cross, range } from 'd3-array';
import type { CalendarSpec } from './calendar';
import { commonTemplate, type DateTemplate } from './dates';
import type { TimestampSpec } from './timestamp';
import type { AxisSpec } from './types';
import { LANGUAGES } from './weekdays';

const isDated = (spec: AxisSpec): spec is CalendarSpec | TimestampSpec =>
  spec.kind === 'calendar' || spec.kind === 'timestamp';

/** Whether its dates could be taken the other way round, as 3/4/2031 could. */
export function hasAmbiguousDates(spec: AxisSpec): boolean {
  const template = isDated(spec) ? (spec.kind === 'calendar' ? spec.day : spec.date) : [];
  const fields = template.filter(({ role }) => role && role !== 'weekday');
  return fields.length > 0 && fields[0].role !== 'year' && fields.every(({ text }) => /^\d/.test(text));
}

/** The same axis with its dates spelled as `3 Apr 2031`, or as `3 Apr`. */
export function withMonthNames(spec: AxisSpec, { hasYear }: { hasYear: boolean }): AxisSpec {
  if (!isDated(spec)) return spec;
  const whole = commonTemplate(['1 Jan 2000'], spec.order);
  const template: DateTemplate = hasYear ? whole : whole.slice(0, -2);
  const named = spec.kind === 'calendar' ? { ...spec, day: template } : { ...spec, date: template, joiner: ' ' };
  return named;
}

let monthNames: Set<string> | undefined;

/** In any language whose weekdays are known, as it is written after a day. Listing them takes time, and so waits until now. */
export function isMonthName(word: string): boolean {
  const namesIn = (language: string, month: 'long' | 'short') => {
    const dates = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
    return range(12).flatMap((number) => dates.format(Date.UTC(2000, number)).match(/\p{L}{3,}/u) ?? []);
  };
  monthNames ??= new Set(
    cross(Object.keys(LANGUAGES), ['long', 'short'] as const, namesIn)
      .flat()
      .map((name) => name.toLowerCase()),
  );
  return monthNames.has(word.toLowerCase());
}
