// Draws the marks of pages as a tikzpicture.
import type { Page } from '../pages';
import { PAGE_WIDTH } from '../picture';
import { mark, round, type Mark } from '../scene';
import { PRINT, stylesheet } from '../style';
import { cascade, type Style } from './cascade';
import { outlinesOf, type Outline, type Point } from './outline';
import { texText } from './text';

/** In points: the text of an article's page, and of a Beamer slide below its title. */
const [PAGE_ROOM, SLIDE_ROOM] = [
  { width: 340, height: 540 },
  { width: 305, height: 220 },
];
const COLOURS = Object.entries<string>({ ...PRINT }).filter(([, value]) => value.startsWith('#'));
const ANCHORS: Readonly<Record<string, string>> = { start: 'base west', middle: 'base', end: 'base east' };

/** Several pages become Beamer overlays. */
export function tikzOf(pages: readonly Page[], height: number): string {
  const room = pages.length > 1 ? SLIDE_ROOM : PAGE_ROOM;
  const unit = Number(Math.min(room.width / PAGE_WIDTH, room.height / height).toFixed(3));
  const drawn = pages.map((page, i) => {
    const commands = new Pen(unit).draw([mark('svg', { width: PAGE_WIDTH, height }, page.marks)]);
    return pages.length > 1 ? [`\\only<${i + 1}>{`, ...commands, '}'] : commands;
  });
  return [
    `% It needs \\usepackage{tikz}${pages.length > 1 ? ', and a Beamer frame' : ''}.`,
    ...COLOURS.map(([name, value]) => `\\definecolor{intervals-${name}}{HTML}{${value.slice(1).toUpperCase()}}%`),
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, inner sep=0pt, outer sep=0pt]`,
    `\\useasboundingbox (0,0) rectangle (${PAGE_WIDTH},${height});`,
    ...drawn.flat(),
    '\\end{tikzpicture}\n',
  ].join('\n');
}

const at = ([x, y]: Point) => `(${round(x)},${round(y)})`;
const colour = (value?: string) => COLOURS.find(([, each]) => each === value)?.[0];
const course = ({ points, isClosed }: Outline) => points.map(at).join(' -- ') + (isClosed ? ' -- cycle' : '');

class Pen {
  private readonly styleOf = cascade(stylesheet(PRINT));
  /** The path along which the next text runs. */
  private guide: readonly Point[] = [];

  /** `unit` is a pixel, in points. */
  constructor(private readonly unit: number) {}

  draw(path: readonly Mark[]): string[] {
    const own = path[path.length - 1];
    const number = (name: string) => Number(own.attributes[name] ?? 0);
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(number);
    const inside = () => (own.children ?? []).flatMap((child) => this.draw([...path, child]));
    switch (own.tag) {
      case 'svg':
        return [
          `\\begin{scope}[shift={(0,${y})}]`,
          `\\clip (0,0) rectangle (${width},${height});`,
          ...inside(),
          '\\end{scope}',
        ];
      case 'defs':
        this.guide = outlinesOf(String(own.children?.[0].attributes.d))[0].points;
        return [];
      case 'rect':
        return this.paint(path, `${at([x, y])} rectangle ${at([x + width, y + height])}`);
      case 'line':
        return this.paint(path, `${at([number('x1'), number('y1')])} -- ${at([number('x2'), number('y2')])}`);
      case 'circle':
        return this.paint(path, `${at([number('cx'), number('cy')])} circle[radius=${number('r')}]`);
      case 'path':
        return this.paint(path, outlinesOf(String(own.attributes.d)).map(course).join('\n  '));
      case 'text':
        return this.write(own, this.styleOf(path), [x, y]);
      default:
        return inside();
    }
  }

  private paint(path: readonly Mark[], shape: string): string[] {
    const style = this.styleOf(path);
    const opacityOf = (what: string) => round(Number(style.opacity ?? 1) * Number(style[`${what}-opacity`] ?? 1));
    const [fill, stroke] = ['fill', 'stroke'].map((what) => opacityOf(what) > 0 && colour(style[what]));
    if (shape === '' || !(fill || stroke)) return [];
    const [on, off] = style['stroke-dasharray']?.split(' ').map((length) => this.length(length)) ?? [];
    const options = [
      fill && `fill=intervals-${fill}`,
      fill && opacityOf('fill') < 1 && `fill opacity=${opacityOf('fill')}`,
      stroke && `draw=intervals-${stroke}, line width=${this.length(style['stroke-width'] ?? '1')}`,
      stroke && opacityOf('stroke') < 1 && `draw opacity=${opacityOf('stroke')}`,
      stroke && on && `dash pattern=on ${on} off ${off}`,
    ];
    return [`\\path[${options.filter(Boolean).join(', ')}] ${shape};`];
  }

  /** A text on a path is set straight, along the middle of that path. */
  private write({ text, children }: Mark, style: Style, given: Point): string[] {
    const words = text ?? children?.[0].text ?? '';
    if (words === '') return [];
    const [first, last] = [this.guide[0], this.guide[this.guide.length - 1]];
    const place = text === undefined ? this.guide[this.guide.length >> 1] : given;
    const slant = Number(/rotate\((\S+)/.exec(style.transform ?? '')?.[1] ?? 0);
    const angle = text === undefined ? (Math.atan2(last[1] - first[1], last[0] - first[0]) * 180) / Math.PI : slant;
    const isFixed = style.font?.includes('monospace');
    const isBold = !isFixed && Number.parseInt(style['font-weight'] ?? style.font ?? '') >= 600;
    const pixels = Number(/(\d\d)px/.exec(style['font-size'] ?? style.font ?? '')?.[1]);
    // TeX's typewriter letters are narrower than a screen's.
    const scale = ((isFixed ? 1.12 : 1) * pixels * this.unit) / 10;
    const options = [
      `anchor=${ANCHORS[style['text-anchor'] ?? 'start']}, text=intervals-${colour(style.fill) ?? 'ink'}, scale=${scale.toFixed(3)}`,
      angle !== 0 && `rotate=${round(-angle)}`,
      `font=\\fontsize{10}{12}${isFixed ? '\\ttfamily' : '\\sffamily'}${isBold ? '\\bfseries' : ''}`,
    ];
    return [`\\node[${options.filter(Boolean).join(', ')}] at ${at(place)} {${texText(words)}};`];
  }

  private length(pixels: string): string {
    return `${round(Number(pixels) * this.unit)}pt`;
  }
}
