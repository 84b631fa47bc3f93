import { stepAt } from '../analysis/steps/steps';
import type { Analysis } from '../analysis/types';
import { trackLabel } from '../axis/notation';
import { isFamily } from '../formats/types';
import { plural, printable, shorten } from '../text';
import { buildFigure } from './build-figure';
import { Choices } from './choices';
import { sheetOf } from './clusters';
import { compose } from './compose';
import type { Drawable } from './figure';
import { drawLegend, PROSE_CHARACTER } from './legend';
import { DEFAULT_CHOICES, type Picture } from './picture';
import { box, label, mark, round, type Mark } from './scene';
import { PRINT, stylesheet } from './style';

const WIDTH = 800;
const MOST_TRACKS = 8;

/** Stacks blocks down a page. */
class Page {
  readonly marks: Mark[] = [];
  y = 8;

  text(kind: string, text: string, leading = 17): void {
    const columns = Math.floor((WIDTH - 16) / PROSE_CHARACTER);
    for (const row of text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'gsu')) ?? []) {
      this.marks.push(label(kind, 8, this.y + leading / 2, row));
      this.y += leading;
    }
  }

  block(marks: readonly Mark[], height: number): void {
    this.marks.push(mark('svg', { y: round(this.y + 4), width: WIDTH, height: round(height) }, marks));
    this.y += height + 8;
  }
}

/** A stand-alone SVG file, drawn by the same code as the panel. Its size is bounded whatever the family's.
 * With the panel's choices it holds the chosen track, and without them the first few. */
export function exportSvg(analysis: Analysis, title: string, choices?: Choices): string {
  const figure = buildFigure(analysis);
  const page = new Page();
  page.text('title', shorten(title, 85), 24);
  if (figure.kind === 'notice') page.text('prose', figure.text);
  else drawFigure(page, figure, analysis, choices);

  const height = Math.ceil(page.y + 8);
  const size = { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  const root = mark(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', ...size, role: 'img' },
    { tag: 'title', attributes: {}, text: printable(title) },
    { tag: 'style', attributes: {}, text: stylesheet(PRINT) },
    box('paper', 0, 0, WIDTH, height),
    page.marks,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise(root)}`;
}

function drawFigure(page: Page, figure: Drawable, { reading }: Analysis, given?: Choices): void {
  page.text('prose muted', figure.headline);
  if (figure.kind === 'family' && figure.gain) page.text('prose muted', figure.gain);
  page.text('prose muted', `Read as: ${figure.readAs}`);
  if (figure.warning) page.text('prose alert', figure.warning);
  const choices = given ?? { ...DEFAULT_CHOICES, scope: 'whole' };
  const { track: chosen, step: index, picks } = choices;
  const within = figure.kind === 'family' ? sheetOf(figure, choices).extent : undefined;
  const step =
    choices.tab === 'steps' && isFamily(reading) ? stepAt(reading, { track: chosen, index, picks, within }) : undefined;
  const names = (figure.kind === 'family' && figure.tracks?.map(trackLabel)) || [''];
  const tracks = given ? [Math.min(chosen, names.length - 1)] : [...names.slice(0, MOST_TRACKS).keys()];
  const frameOf = (picture: Picture) => ({ width: WIDTH, height: picture.naturalHeight, camera: {} });
  const pictures = tracks.map((track) => {
    const picture = compose(figure, { ...choices, track }, step);
    if (names[track] !== '') page.text('title', names[track], 28);
    page.block(picture.draw(frameOf(picture)), picture.naturalHeight);
    return picture;
  });
  if (names.length > tracks.length)
    page.text('prose muted', `Not drawn: ${plural(names.length - tracks.length, 'more track')}.`);

  const items = new Map(
    pictures.flatMap((picture) => picture.legend(frameOf(picture))).map((item) => [item.text, item]),
  );
  const legend = drawLegend([...items.values()], WIDTH);
  page.block(legend.marks, legend.height);
  page.text('prose', pictures[0].caption ?? figure.proof);
}

function serialise({ tag, attributes, children = [], text }: Mark): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');
  const content = text === undefined ? children.map(serialise).join('') : escape(text);
  // A line break after a path inside a text would be drawn as a space.
  return (
    (content === '' ? `<${tag}${written}/>` : `<${tag}${written}>${content}</${tag}>`) +
    (tag === 'textPath' ? '' : '\n')
  );
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
