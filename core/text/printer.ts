import { printable } from './words';

const ZERO = 0x30;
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

  integer(value: number): void {
    let rest = value | 0;
    if (rest !== value || rest < 0) return this.text(String(value));
    this.reserve(10);
    let digits = 1;
    for (let power = 10; power <= rest; power *= 10) digits++;
    const { bytes, length } = this;
    for (let at = length + digits - 1; at >= length; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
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
