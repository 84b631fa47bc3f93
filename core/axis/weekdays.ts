// The names of the weekdays.

/** The ways in which each language writes them, from Monday on. Of two that fit a file equally, the earlier is taken. */
export const LANGUAGES: Readonly<Record<string, readonly string[]>> = {
  en: [
    'monday tuesday wednesday thursday friday saturday sunday',
    'mon tue wed thu fri sat sun',
    'mon tues wed thurs fri sat sun',
    'mon tue weds thur fri sat sun',
    'mo tu we th fr sa su',
  ],
  de: ['montag dienstag mittwoch donnerstag freitag samstag sonntag', 'mo di mi do fr sa so'],
  fr: ['lundi mardi mercredi jeudi vendredi samedi dimanche', 'lun mar mer jeu ven sam dim'],
  es: ['lunes martes miércoles jueves viernes sábado domingo', 'lun mar mié jue vie sáb dom'],
  it: ['lunedì martedì mercoledì giovedì venerdì sabato domenica', 'lun mar mer gio ven sab dom'],
  nl: ['maandag dinsdag woensdag donderdag vrijdag zaterdag zondag', 'ma di wo do vr za zo'],
  pt: [
    'segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo',
    'segunda terça quarta quinta sexta sábado domingo',
    'seg ter qua qui sex sáb dom',
  ],
  sv: ['måndag tisdag onsdag torsdag fredag lördag söndag'],
  da: ['mandag tirsdag onsdag torsdag fredag lørdag søndag'],
  fi: ['maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai'],
  pl: ['poniedziałek wtorek środa czwartek piątek sobota niedziela'],
  cs: ['pondělí úterý středa čtvrtek pátek sobota neděle'],
  tr: ['pazartesi salı çarşamba perşembe cuma cumartesi pazar'],
  ru: ['понедельник вторник среда четверг пятница суббота воскресенье', 'пн вт ср чт пт сб вс'],
  ja: ['月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日', '月 火 水 木 金 土 日'],
  zh: ['星期一 星期二 星期三 星期四 星期五 星期六 星期日', '周一 周二 周三 周四 周五 周六 周日'],
  ko: ['월요일 화요일 수요일 목요일 금요일 토요일 일요일', '월 화 수 목 금 토 일'],
};
const NAMES = Object.values(LANGUAGES).flatMap((sets) => sets.map((names) => names.split(' ')));
const NUMBERS = new Map(NAMES.flatMap((names) => names.map((name, day) => [name, day] as const)));
const WORDS = Object.values(LANGUAGES).map((sets) => new Set(sets.join(' ').split(' ')));
const keyOf = (text: string) => (text.endsWith('.') ? text.slice(0, -1) : text).toLowerCase();

/** From 0 for Monday, or undefined if the text is not the name of a weekday. */
export function weekdayOf(text: string): number | undefined {
  return text.length > 14 ? undefined : NUMBERS.get(keyOf(text));
}

/** Whether all are weekdays in one language. Sam and Dom are weekdays in two, and so are people. */
export function areWeekdays(texts: readonly string[]): boolean {
  return (
    texts.every((text) => NUMBERS.has(keyOf(text))) &&
    WORDS.some((words) => texts.every((text) => words.has(keyOf(text))))
  );
}

/** Whether a word is a weekday even with no other beside it. Short ones in other languages may be names. */
export function isSureWeekday(text: string): boolean {
  return weekdayOf(text) !== undefined && /^(?:mon|tue|wed|thu|fri|sat|sun|[^.]{4,})\.?$/i.test(text);
}

/** The weekday of a number of days since 1970-01-01, which was a Thursday. */
export function weekdayOfDate(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

/** The seven names, as these samples write them. */
export function weekdayNames(samples: readonly string[]): string[] {
  const fitting = (names: string[]) => samples.filter((text) => names.includes(keyOf(text))).length;
  const names = NAMES.reduce((best, each) => (fitting(each) > fitting(best) ? each : best));
  const [model] = samples;
  return names.map((name, day) => {
    const cased = model === model.toUpperCase() ? name.toUpperCase() : name[0].toUpperCase() + name.slice(1);
    return samples.find((text) => weekdayOf(text) === day) ?? (model === model.toLowerCase() ? name : cased);
  });
}
