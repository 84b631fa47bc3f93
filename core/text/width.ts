import stringWidth from 'string-width';

/** Longer text is wider than any column, and measuring it is slow. */
const LONGEST_MEASURED = 240;

/** How many cells of a fixed-width font a text takes. */
export function displayWidth(text: string): number {
  return text.length > LONGEST_MEASURED || /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
