/** Windows-1252 differs from Latin-1 in 0x80 to 0x9f. Some versions of Node decode it as Latin-1 all the same. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** Whether the file begins with a byte-order mark. */
  readonly hasMark: boolean;
}

export const PLAIN_UTF8: Encoding = { name: 'utf-8', hasMark: false };

/** UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const utf16 = utf16Order(bytes);
  if (utf16) {
    const hasMark = bytes[0] + bytes[1] === 0xff + 0xfe;
    return { text: new TextDecoder(utf16).decode(bytes), encoding: { name: utf16, hasMark } };
  }
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: { name: 'utf-8', hasMark } };
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(hasMark ? bytes.subarray(3) : bytes)
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    return { text, encoding: { name: 'windows-1252', hasMark: false } };
  }
}

/** One piece of a file. The first gets the byte-order mark. Throws if the encoding lacks one of its characters. */
export function encode(piece: string, { name, hasMark }: Encoding, isFirst: boolean): Uint8Array {
  const text = hasMark && isFirst ? `\ufeff${piece}` : piece;
  if (name === 'utf-8') return new TextEncoder().encode(text);
  if (name === 'windows-1252') return Uint8Array.from(text, inWindows1252);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}

function inWindows1252(character: string): number {
  const code = character.charCodeAt(0);
  if (code <= 0xff) return code;
  if (!WINDOWS_1252.includes(character)) throw new Error(`its encoding, Windows-1252, has no “${character}”`);
  return 0x80 + WINDOWS_1252.indexOf(character);
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the digits and line ends give it away: each has a zero byte, always on the same side.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i & 1] += Number(byte === 0)));
  if (zeros[1] > sample.length / 16 && zeros[1] > 4 * zeros[0]) return 'utf-16le';
  if (zeros[0] > sample.length / 16 && zeros[0] > 4 * zeros[1]) return 'utf-16be';
  return undefined;
}
