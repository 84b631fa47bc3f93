// In the editor, a file that is no text is shown through a text that is made from it. This is that text when there is none.
const MARK = '@unavailable ';

export function unavailableText(reason: string): string {
  return `${MARK}${reason}\n`;
}

export function whyUnavailable(text: string): string | undefined {
  return text.startsWith(MARK) ? text.slice(MARK.length, 1000).trim() : undefined;
}
