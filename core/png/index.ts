// Turns a PNG file into a drawing. It is a bundle of its own, so that no other file pays for loading it.
import { decodePng } from '@lunapaint/png-codec';
import { Unzlib } from 'fflate';
import { whyTooManyPixels } from '../formats/limits';

const DAMAGED = 'this PNG file is damaged';
const SIGNATURE_BYTES = 8;
/** A chunk has its length and its type before its data, and a checksum after. */
const [HEAD_BYTES, CHUNK_BYTES] = [8, 12];
/** The chunks that say what the pixels are. No fault in another can matter. */
const NEEDED = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

/** The rows of `#` and `.`, and which pixels became cells. Throws an error that says what is wrong. */
export async function drawingOf(bytes: Uint8Array): Promise<{ rows: string; cells: 'opaque' | 'dark' }> {
  const { image } = await decodePng(withinLimits(bytes), { force32: true, strictMode: true }).catch(() => {
    throw new Error(DAMAGED);
  });
  const { width, height, data } = image;
  let isCutOut = false;
  for (let at = 3; at < data.length && !isCutOut; at += 4) isCutOut = data[at] < 128;
  const isDark = (at: number) => 299 * data[at] + 587 * data[at + 1] + 114 * data[at + 2] < 127_500;
  const [cell, gap, lineEnd] = new TextEncoder().encode('#.\n');
  const drawing = new Uint8Array((width + 1) * height).fill(lineEnd);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += 4)
      drawing[y * (width + 1) + x] = (isCutOut ? data[at + 3] >= 128 : isDark(at)) ? cell : gap;
  return { rows: new TextDecoder().decode(drawing), cells: isCutOut ? 'opaque' : 'dark' };
}

/** The file with only the chunks that are needed, if it is whole and unpacks to no more than its header and our limit allow. */
function withinLimits(bytes: Uint8Array): Uint8Array {
  const chunks = chunksOf(bytes).filter(({ type }) => NEEDED.includes(type));
  const header = chunks.at(0);
  if (header?.type !== 'IHDR' || header.data.length !== 13 || chunks.at(-1)?.type !== 'IEND') throw new Error(DAMAGED);
  const view = new DataView(header.data.buffer, header.data.byteOffset);
  const [width, height, depth, colourType] = [view.getUint32(0), view.getUint32(4), header.data[8], header.data[9]];
  const tooMany = whyTooManyPixels(width, height);
  if (tooMany) throw new Error(tooMany);

  // Each row has a byte for its filter. Interlacing makes fewer than twice as many rows, each with a last byte of its own.
  const least = (Math.ceil((width * depth * CHANNELS[colourType]) / 8) + 1) * height;
  const size = unpackedSize(
    chunks.filter(({ type }) => type === 'IDAT'),
    least + 4 * height + 16,
  );
  if (!(size >= least && size > 0)) throw new Error(DAMAGED);

  const parts = [bytes.subarray(0, SIGNATURE_BYTES), ...chunks.map(({ whole }) => whole)];
  const plain = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (plain.set(part, at), at + part.length), 0);
  return plain;
}

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  readonly whole: Uint8Array;
}

function chunksOf(bytes: Uint8Array): Chunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_BYTES <= bytes.length && chunks.at(-1)?.type !== 'IEND';) {
    const whole = bytes.subarray(at, (at += view.getUint32(at) + CHUNK_BYTES));
    chunks.push({
      type: String.fromCharCode(...whole.subarray(4, HEAD_BYTES)),
      data: whole.subarray(HEAD_BYTES, -4),
      whole,
    });
  }
  return chunks;
}

/** Unpacks a little at a time and keeps nothing. Gives 0 if the data are faulty, or more than `most`. */
function unpackedSize(chunks: readonly Chunk[], most: number): number {
  const PIECE = 16_384;
  let size = 0;
  const stream = new Unzlib((piece) => (size += piece.length));
  try {
    for (const { data } of chunks)
      for (let at = 0; at < data.length && size <= most; at += PIECE) stream.push(data.subarray(at, at + PIECE));
    stream.push(new Uint8Array(), true);
  } catch {
    return 0;
  }
  return size <= most ? size : 0;
}
