import { decode, Parser } from 'saxen';

/** Their values still hold their entities. */
export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefixes, since each writer chooses its own. */
export interface Visitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export function damaged(): never {
  throw new Error('this workbook is damaged or cut short');
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

export function visit(xml: string, visitor: Visitor): void {
  // A part that a workbook does without is empty.
  if (xml === '') return;
  new Parser()
    .on('openTag', (name, attributes) => visitor.open(withoutPrefix(name), attributes))
    .on('closeTag', (name) => visitor.close?.(withoutPrefix(name)))
    .on('text', (text) => visitor.text?.(text.includes('&') ? decode(text) : text))
    .on('cdata', (text) => visitor.text?.(text))
    .on('error', damaged)
    .parse(xml);
}

/** The elements of a small part, each with its parent's name and its attributes, which are decoded and have no prefixes. */
export function elementsIn(xml: string): { name: string; parent?: string; attributes: Attributes }[] {
  const elements: ReturnType<typeof elementsIn> = [];
  const path: string[] = [];
  visit(xml, {
    open(name, attributes) {
      const plain = Object.entries(attributes()).map(([key, value = '']) => [withoutPrefix(key), decode(value)]);
      elements.push({ name, parent: path.at(-1), attributes: Object.fromEntries(plain) as Attributes });
      path.push(name);
    },
    close: () => void path.pop(),
  });
  return elements;
}

/** XML Schema has two spellings of each truth value. */
export const isTrue = (value?: string) => value === '1' || value === 'true';

/** Collects the text of a shared or an inline string: that of its runs, without their phonetic guides. */
export class RichText {
  private text = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = name === 't' && !this.isInGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  add(text: string): void {
    if (this.isInText) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return plainString(text);
  }
}

/** A character that XML cannot hold is written as `_x000D_` (ECMA-376, part 1, section 22.9.2.19). */
export function plainString(text: string): string {
  const character = (_: string, code: string) => String.fromCharCode(parseInt(code, 16));
  return (text.includes('_x') ? text.replace(/_x([\da-fA-F]{4})_/g, character) : text).trim();
}
