import { printable } from './words';

/** The two digits of each number below 100. */
const PAIRS = Uint8Array.from({ length: 200 }, (_, i) => 0x30 + (i % 2 === 0 ? Math.floor(i / 20) : (i >> 1) % 10));
const CAPACITY = 1 << 16;

/** Builds printable text as bytes. For millions of numbers that is several times as fast as joining strings. */
export class Printer {
  private bytes = new Uint8Array(2 * CAPACITY);
  private length = 0;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  get isFull(): boolean {
    return this.length >= CAPACITY;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code > 0x7e) {
        this.length += new TextEncoder().encodeInto(printable(text), bytes.subarray(length)).written;
        return;
      }
      bytes[length + i] = code;
    }
    this.length += text.length;
  }

  /** Adds UTF-8 as it is, tabs and line ends too. */
  encoded(piece: Uint8Array): void {
    this.reserve(piece.length);
    const { bytes, length } = this;
    for (let i = 0; i < piece.length; i++) bytes[length + i] = piece[i];
    this.length += piece.length;
  }

  integer(value: number): void {
    let rest = value | 0;
    if (rest !== value || rest < 0) return this.text(String(value));
    this.reserve(10);
    const digits = digitsOf(rest);
    const { bytes, length } = this;
    let at = length + digits;
    while (rest >= 100) {
      const hundreds = (rest / 100) | 0;
      const pair = 2 * (rest - 100 * hundreds);
      bytes[--at] = PAIRS[pair + 1];
      bytes[--at] = PAIRS[pair];
      rest = hundreds;
    }
    bytes[at - 1] = PAIRS[2 * rest + 1];
    if (rest >= 10) bytes[at - 2] = PAIRS[2 * rest];
    this.length += digits;
  }

  /** Gives what has been printed, and starts afresh. */
  take(): string {
    const text = this.decoder.decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return text;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

function digitsOf(value: number): number {
  let digits = 1;
  for (let power = 10; power <= value; power *= 10) digits++;
  return digits;
}

const MOST_REMEMBERED = 100_000;

/** Gives a text's UTF-8 for each key, and makes that only once. */
export function remembered(textOf: (key: number) => string): (key: number) => Uint8Array {
  const known = new Map<number, Uint8Array>();
  const encoder = new TextEncoder();
  return (key) => {
    let bytes = known.get(key);
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!bytes) known.set(key, (bytes = encoder.encode(textOf(key))));
    return bytes;
  };
}
