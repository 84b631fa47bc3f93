/** Stands for any fixed space between groups of digits. */
const GROUP_SPACE = '\u00a0';

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212\ufe63]/g, '-'],
  [/[\u2025\u22ef]/g, '…'],
  [/[“”„«»]/g, '"'],
  [/[‘’]/g, "'"],
  [/[⩽≦]/g, '≤'],
  [/、/g, ','],
  // The frames that database shells draw.
  [/[│┃║┆]/g, '|'],
  [/[\u2500-\u257f]/g, '-'],
  [/(?!(?<=\d)[\u00a0\u2009\u202f]\d{3}(?!\d))[^\S \t\r\n]|[\u00ad\u200b\u200e\u200f\u2060]/g, ' '],
  // After the rule above, the only fixed spaces left are between groups of digits.
  [/[\u2009\u202f]/g, GROUP_SPACE],
];

/**
 * Replaces what word processors and input methods type by its plain equivalent. Each character stays in its place, so
 * that offsets hold and names can be taken from the original.
 */
export function normalise(line: string): string {
  if (!/[^\t -~]/.test(line)) return line;
  // In stretches, since a replacement by a function first collects all its matches.
  const narrow = line.replace(/[\uff01-\uff5e].{0,4096}/gs, (stretch) =>
    stretch.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)),
  );
  return LOOK_ALIKES.reduce((text, [pattern, plain]) => text.replace(pattern, plain), narrow);
}
