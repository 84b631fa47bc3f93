import { MAX_FILE_BYTES } from '../limits';

const HEADER = /^P4(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})(?:\s|#[^\r\n]*[\r\n])+(\d{1,9})\s/;

/** Netpbm's binary P4 as the text of its plain P1. Undefined for other bytes. Throws if it is cut short or too large. */
export function plainPbm(bytes: Uint8Array): string | undefined {
  const header = HEADER.exec(String.fromCharCode(...bytes.subarray(0, 4096)));
  if (!header) return undefined;
  const [width, height] = [Number(header[1]), Number(header[2])];
  const [start, rowBytes] = [header[0].length, Math.ceil(width / 8)];
  if ((width + 1) * height > MAX_FILE_BYTES)
    throw new Error('this picture has more cells than the limit of 400 MiB allows');
  const end = start + rowBytes * height;
  // Editors and scripts add a line end.
  if (bytes.length < end || bytes.subarray(end).some((byte) => !' \t\r\n'.includes(String.fromCharCode(byte))))
    throw new Error('this PBM file does not have the size that its header gives');
  const digits = new Uint8Array((width + 1) * height).fill(0x0a);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = (bytes[start + y * rowBytes + (x >> 3)] >> (7 - (x % 8))) & 1;
      digits[y * (width + 1) + x] = 0x30 + bit;
    }
  }
  return `P1\n${width} ${height}\n${new TextDecoder().decode(digits)}`;
}
