export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly chosen: string;
  readonly generator: string;
  readonly witness: string;
  readonly bad: string;
  readonly focus: string;
  /** With `chosen`, `generator` and `bad`, these tell rectangles apart. */
  readonly orange: string;
  readonly purple: string;
  readonly prose: string;
  readonly code: string;
}

export const HUES = 5;

/** Dark enough for a printer, and told apart by shape and weight on one without colour. */
export const PRINT: Palette = {
  paper: '#ffffff',
  ink: '#1a1a1a',
  muted: '#666666',
  chosen: '#1558b0',
  generator: '#1b7837',
  witness: '#f5b400',
  bad: '#c62828',
  focus: '#1558b0',
  orange: '#d97700',
  purple: '#7b3fb5',
  prose: 'Helvetica, Arial, sans-serif',
  code: "Menlo, Consolas, 'DejaVu Sans Mono', monospace",
};

/** The rules are written out for each palette, since many programs that open SVG files know no CSS variables. */
export function stylesheet({
  paper,
  ink,
  muted,
  chosen,
  generator,
  witness,
  bad,
  focus,
  orange,
  purple,
  prose,
  code,
}: Palette): string {
  const colours = { chosen, 'left-out': ink, duplicate: muted, union: muted, generator, maximal: bad };
  const byKind = Object.entries(colours).map(
    ([kind, colour]) => `
.${kind} .stroke, .${kind} .open { stroke: ${colour} }
.${kind} .closed, .${kind} .density, .${kind} .envelope, .${kind} .tint { fill: ${colour} }`,
  );
  const byHue = [chosen, orange, generator, purple, bad].map(
    (colour, hue) => `
.hue-${hue} .stroke { stroke: ${colour} }
.hue-${hue} .tint { fill: ${colour} }`,
  );
  return `
svg text { font: 11px ${code}; fill: ${ink} }
svg .prose, svg .heading { font: 12px ${prose} }
svg .fine { font-size: 10px }
svg .heading, svg .number { font-weight: 600 }
svg .title { font: 600 15px ${prose} }
svg .muted, svg .tick, .duplicate text, .union text { fill: ${muted} }
svg .alert { fill: ${bad} }
.paper { fill: ${paper} }
.hit, .stretch { fill: ${ink}; fill-opacity: 0 }
.stretch:hover { fill-opacity: 0.1 }
svg .peak { font-weight: 700; pointer-events: none }
.stroke, .edge, .halo { fill: none }
.open { fill: ${paper}; stroke-width: 1.5 }
.duplicate .stroke, .union .stroke { stroke-dasharray: 4 3 }
.density { fill-opacity: 0.16 }
.envelope { fill-opacity: 0.1 }
.tint { fill-opacity: 0.09 }
.witness { fill: ${witness}; stroke: ${ink}; stroke-width: 1 }
.witness.small { stroke-width: 0.5 }
.key { fill: ${witness}; stroke: ${ink}; stroke-width: 0.5 }
.guide { stroke: ${witness}; stroke-width: 1.25; stroke-dasharray: 2 3 }
.grid { fill: none; stroke: ${ink}; stroke-opacity: 0.1 }
.axis, .edge { stroke: ${muted} }
.notch { stroke: ${paper}; stroke-width: 5 }
.cut { stroke: ${ink}; stroke-width: 1.25 }
.rim { fill: none; stroke: ${muted} }
.amount { fill: ${muted}; fill-opacity: 0.3; stroke: ${muted} }
.covered { fill: ${generator}; fill-opacity: 0.3; stroke: ${generator} }
.saved { fill: none; stroke: ${muted}; stroke-dasharray: 3 2 }
.strip-plain { fill: ${muted} }
.strip-saving { fill: ${generator} }
.strip-current { fill: none; stroke: ${ink}; stroke-width: 2 }
.unmade { fill: ${bad}; fill-opacity: 0.3; stroke: ${bad}; stroke-dasharray: 2 2 }
.empty-row { fill: ${generator}; fill-opacity: 0.06; stroke: ${muted}; stroke-dasharray: 4 3 }
.count.found { font-weight: 700; }
.count-ring { fill: none; stroke: ${witness}; stroke-width: 1.5 }
.cells { fill: ${ink}; fill-opacity: 0.1 }
.seam { fill: none; stroke: ${paper} }
.band { fill: ${bad}; fill-opacity: 0.1 }
.range { fill: ${witness}; fill-opacity: 0.12 }
.family > .envelope { fill: ${muted} }
.halo-text { stroke: ${paper}; stroke-width: 4; paint-order: stroke }
.threshold { fill: none; stroke: ${bad}; stroke-dasharray: 5 3 }
.thumb { fill: ${muted}; fill-opacity: 0.5 }
.halo { stroke: ${focus}; stroke-opacity: 0; stroke-linecap: round }
.lit .hit, .selected .hit { fill: ${focus}; fill-opacity: 0.14 }
.selected .hit { stroke: ${focus} }
.lit .halo, .selected .halo { stroke-opacity: 0.35 }
.lit text, .selected text { font-weight: 700 }
.lit .tint, .selected .tint { fill-opacity: 0.4 }
.dim .stroke, .dim circle, .dim .witness, .dim .key { opacity: 0.35 }
.dim text { fill: ${muted} }
.box.dim, .cell.dim { opacity: 0.06 }${byKind.join('')}${byHue.join('')}
`;
}
