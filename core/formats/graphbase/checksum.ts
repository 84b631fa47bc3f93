const MODULUS = 2 ** 30 - 83;
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** GraphBase's characters, in the order of their codes. */
const ALPHABET = `0123456789${UPPER}${UPPER.toLowerCase()}_^~&@,;.:?!%#$+-*/|\\<=>()[]{}\`'" \n`;
const OTHER = 127;

const CODES = new Uint8Array(128).fill(OTHER);
for (let code = 0; code < ALPHABET.length; code++) CODES[ALPHABET.charCodeAt(code)] = code;

/** Folds one data line, and its newline, into a checksum that starts at 0. GraphBase passes over a line with a star in front. */
export function addLine(checksum: number, line: string): number {
  if (line.startsWith('*')) return checksum;
  for (let i = 0; i <= line.length; i++) {
    const character = i < line.length ? line.charCodeAt(i) : 0x0a;
    checksum = 2 * checksum + (character < 128 ? CODES[character] : OTHER);
    while (checksum >= MODULUS) checksum -= MODULUS;
  }
  return checksum;
}
