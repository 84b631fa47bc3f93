/** 12345 as "12,345". */
export function grouped(count: number | string): string {
  return String(count).replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3}){1,99}$)/g, ','));
}

export function plural(count: number | string, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${String(count) === '1' ? noun : nouns}`;
}

export function ordinal(place: number): string {
  const teen = place % 100 >= 11 && place % 100 <= 13;
  return grouped(place) + ((!teen && ['th', 'st', 'nd', 'rd'][place % 10]) || 'th');
}

export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A piece of the user's text, for a message. */
export function quoted(text: string): string {
  return `“${shorten(text, 32)}”`;
}

/** Text that cannot break a line, steer a terminal or reorder what is around it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    /[\t\r\n]/.test(character) ? ' ' : '\ufffd',
  );
}

/** For a notification, in which VS Code would turn `[text](target)` into a link. */
export function plainMessage(text: string): string {
  return printable(text).replaceAll('](', ']\u200b(');
}

/** For a lens or a quick pick, in which VS Code would draw `$(name)` as an icon. */
export function lensLabel(text: string): string {
  return printable(text).replaceAll('`', '').replaceAll('$(', '$\u200b(');
}

/** "a, b or c". */
export function eitherOf(choices: readonly string[]): string {
  return `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

/** What was thrown, in words. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
