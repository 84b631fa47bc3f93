/** Windows-1252 differs from Latin-1 in 0x80 to 0x9f. Some versions of Node decode it as Latin-1 all the same. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('windows-1252')
      .decode(marked ? bytes.subarray(3) : bytes)
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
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
