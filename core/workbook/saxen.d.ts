// As much of saxen as is used here. The package has no types of its own.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      hook: 'openTag',
      handle: (name: string, attributes: () => Partial<Record<string, string>>, decode: Decode) => void,
    ): this;
    on(hook: 'closeTag' | 'cdata', handle: (text: string) => void): this;
    on(hook: 'text', handle: (text: string, decode: Decode) => void): this;
    on(hook: 'error', handle: (error: Error) => void): this;
    parse(xml: string): void;
  }

  export const decode: Decode;
}
