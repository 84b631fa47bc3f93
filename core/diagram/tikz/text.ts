// Any text as LaTeX that only sets it, with the fonts that every installation has.

// prettier-ignore
const SIGNS: Readonly<Record<string, string | undefined>> = {
  ' ': '\\ ', '\u00a0': '\\ ', '-': '{-}', '–': '\\textnormal{--}', '—': '\\textnormal{---}', '…': '...', '‘': '\\textnormal{`}', '’': "{'}",
  '“': '\\textnormal{``}', '”': "\\textnormal{''}", '−': '$-$', '×': '$\\times$', '✕': '$\\times$', '·': '$\\cdot$', '∩': '$\\cap$', '∪': '$\\cup$',
  '✓': '$\\surd$', '§': '$\\mathsection$', '≤': '$\\le$', '≥': '$\\ge$', '→': '$\\to$', ß: '\\ss{}', æ: '\\ae{}', Æ: '\\AE{}', ø: '\\o{}', Ø: '\\O{}',
};
// prettier-ignore
const ACCENTS: Readonly<Record<string, string | undefined>> = {
  '\u0300': '`', '\u0301': "'", '\u0302': '^', '\u0303': '~', '\u0308': '"', '\u030a': 'r', '\u030c': 'v', '\u0327': 'c',
};

export function texText(text: string): string {
  return Array.from(text.normalize('NFC'), texCharacter).join('');
}

/** A character that pdflatex has no glyph for is shown by its code. */
function texCharacter(character: string): string {
  if (/[A-Za-z\d.,()[\]/+=*@]/.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  const [letter, accent = '', more] = character.normalize('NFD');
  const accented = /[A-Za-z]/.test(letter) && !more && ACCENTS[accent];
  if (accented) return `\\${accented}{${letter}}`;
  if (/[:;!?']/.test(character)) return `{\\char${code}}`;
  // Only the typewriter font has all of ASCII in its place.
  return SIGNS[character] ?? (code < 127 ? `{\\ttfamily\\char${code}}` : `[U+${code.toString(16).toUpperCase()}]`);
}
