const ESCAPES: Readonly<Partial<Record<string, string>>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The content of a string in JSON or Python, with its escapes decoded. An unknown one stays as it is. */
export function unescaped(content: string): string {
  if (!content.includes('\\')) return content;
  return content.replace(
    /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([\\/"'bfnrt]))/g,
    (_, long?: string, short?: string, other = '') => {
      const hex = long ?? short;
      return hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[other as string] ?? (other as string));
    },
  );
}
