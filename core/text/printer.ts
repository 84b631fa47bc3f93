import { printable } from './words';

/** The four digits of each number below 10,000, as one word. A small file never needs them. */
let quads: Uint32Array | undefined;

function quadOf(value: number): number {
  const digit = (power: number) => 0x30 + (Math.floor(value / power) % 10);
  return digit(1000) | (digit(100) << 8) | (digit(10) << 16) | (digit(1) << 24);
}

/** Some UTF-8 that is printed many times, and so is copied four bytes at a time. Tabs and line ends stay as they are. */
export interface Piece {
  readonly words: readonly number[];
  readonly length: number;
}

export function pieceOf(text: string): Piece {
  const bytes = new TextEncoder().encode(text);
  const words = new Array<number>((bytes.length + 3) >> 2).fill(0);
  for (let i = 0; i < bytes.length; i++) words[i >> 2] |= bytes[i] << (8 * (i & 3));
  return { words, length: bytes.length };
}

const CAPACITY = 1 << 16;

/** Builds printable text as bytes. For millions of numbers that is several times as fast as joining strings. */
export class Printer {
  private bytes = new Uint8Array(2 * CAPACITY);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  get isFull(): boolean {
    return this.length >= CAPACITY;
  }

  /** Control characters are made visible. */
  text(text: string): void {
    this.add(text, printable);
  }

  verbatim(text: string): void {
    this.add(text, String);
  }

  private add(text: string, unlessPlain: (text: string) => string): void {
    this.reserve(3 * text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code > 0x7e) {
        this.length += new TextEncoder().encodeInto(unlessPlain(text), bytes.subarray(length)).written;
        return;
      }
      bytes[length + i] = code;
    }
    this.length += text.length;
  }

  piece({ words, length }: Piece): void {
    this.reserve(length + 3);
    const { view, length: at } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    this.length = at + length;
  }

  integer(value: number): void {
    const whole = value | 0;
    if (whole !== value || whole < 0 || (whole < 10_000 && !quads)) return this.text(String(value));
    this.reserve(12);
    const table = (quads ??= Uint32Array.from({ length: 10_000 }, (_, i) => quadOf(i)));
    const high = (whole / 10_000) | 0;
    const highest = (high / 10_000) | 0;
    const first = table[highest > 0 ? highest : high > 0 ? high : whole];
    // The lowest bytes of the first word that are zeros are left out, but never the last digit.
    const bits = (first ^ 0x30303030) | 0x01000000;
    const zeros = (31 - Math.clz32(bits & -bits)) >> 3;
    const { view } = this;
    view.setUint32(this.length, first >>> (8 * zeros), true);
    let at = this.length + 4 - zeros;
    if (highest > 0) view.setUint32((at += 4) - 4, table[high - 10_000 * highest], true);
    if (high > 0) view.setUint32((at += 4) - 4, table[whole - 10_000 * high], true);
    this.length = at;
  }

  /** Gives what has been printed, and starts afresh. */
  take(): string {
    const text = this.decoder.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

const REMEMBERED = 1 << 12;

/** Gives the piece for each whole number. Of those that are equal in their lowest bits, the latest is kept. */
export function remembered(textOf: (key: number) => string): (key: number) => Piece {
  let keys: Float64Array | undefined;
  let pieces: Piece[] = [];
  return (key) => {
    if (!keys) [keys, pieces] = [new Float64Array(REMEMBERED).fill(NaN), new Array<Piece>(REMEMBERED)];
    const slot = key & (REMEMBERED - 1);
    if (keys[slot] !== key) [keys[slot], pieces[slot]] = [key, pieceOf(textOf(key))];
    return pieces[slot];
  };
}
