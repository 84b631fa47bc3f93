import { stepAt } from '../analysis/steps/steps';
import type { Analysis } from '../analysis/types';
import { trackLabel } from '../axis/notation';
import { isFamily } from '../formats/types';
import { grouped, plural, shorten } from '../text';
import { buildFigure } from './build-figure';
import { ViewChoices } from './choices';
import { portionOf } from './clusters';
import { compose, countSteps, NO_STEPS, tabsOf } from './compose';
import type { Drawable, Portion } from './figure';
import { drawLegend, PROSE_CHARACTER } from './legend';
import { DEFAULT_CHOICES, PAGE_WIDTH, type Picture } from './picture';
import { label, mark, round, type Mark } from './scene';

/** Each step of an export is a whole picture. */
const MOST_STEPS = 200;
const MOST_TRACKS = 8;

/** Stacks blocks down a page. */
export class Page {
  readonly marks: Mark[] = [];
  y = 8;

  get height(): number {
    return Math.ceil(this.y + 8);
  }

  text(kind: string, text: string, leading = 17): void {
    const columns = Math.floor((PAGE_WIDTH - 16) / PROSE_CHARACTER);
    for (const row of text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'gsu')) ?? []) {
      this.marks.push(label(kind, 8, this.y + leading / 2, row));
      this.y += leading;
    }
  }

  block(marks: readonly Mark[], height: number): void {
    this.marks.push(mark('svg', { y: round(this.y + 4), width: PAGE_WIDTH, height: round(height) }, marks));
    this.y += height + 8;
  }
}

/**
 * A page that is drawn by the same code as the panel. Its size is bounded whatever the family's. With the panel's choices it
 * holds the chosen track, and without them the first few. Without a title it is only the picture.
 */
export function pageOf(
  analysis: Analysis,
  title: string | undefined,
  choices?: ViewChoices,
  figure = buildFigure(analysis),
): Page {
  const page = new Page();
  page.text('title', shorten(title ?? '', 85), 24);
  if (figure.kind === 'notice') page.text('prose', figure.text);
  else drawFigure(page, asHandout(figure), analysis, choices, title === undefined);
  return page;
}

/** A page for each step of the chosen track, or why there are none. */
export function stepPagesOf(analysis: Analysis, title: string | undefined, given?: ViewChoices): Page[] | string {
  const figure = buildFigure(analysis);
  const { reading } = analysis;
  if (figure.kind !== 'family' || !isFamily(reading) || !tabsOf(figure).includes('steps')) return NO_STEPS;
  const choices = { ...(given ?? { ...DEFAULT_CHOICES, scope: 'whole' as const }), tab: 'steps' as const };
  const portion = portionOf(figure, choices);
  const count = countSteps(portion, stepAt(reading, { track: choices.track, index: 0, within: portion.extent }));
  if (count > MOST_STEPS) return `This family has ${grouped(count)} steps, and at most ${MOST_STEPS} are drawn.`;
  return Array.from({ length: count }, (_, step) => pageOf(analysis, title, { ...choices, step }, figure));
}

/** An exercise that has no answer yet is drawn without a verdict. */
function asHandout(figure: Drawable): Drawable {
  const isBlank = ({ practice, generators }: Portion) => practice?.picked.length === 0 && generators.from.length === 0;
  if (figure.kind !== 'family' || !figure.portions.every(isBlank)) return figure;
  const portions = figure.portions.map((portion) => ({
    ...portion,
    practice: { picked: [], unmade: [], isHandout: true },
  }));
  return { ...figure, portions, headline: '', proof: TASK };
}

const TASK = 'Find the fewest intervals whose unions give them all. Then prove that no fewer will do.';

function headlineOf(figure: Drawable, choices: ViewChoices): string {
  const portion = figure.kind === 'family' ? portionOf(figure, choices) : undefined;
  if (!portion?.extent) return figure.headline;
  const own = `${plural(portion.family.from.length, 'interval')} and ${plural(portion.generators.from.length, 'generator')}`;
  return `One cluster, with ${own}. The whole file: ${figure.headline}`;
}

function drawFigure(
  page: Page,
  figure: Drawable,
  { reading }: Analysis,
  given: ViewChoices | undefined,
  isBare: boolean,
): void {
  const choices = given ?? { ...DEFAULT_CHOICES, scope: 'whole' };

  if (!isBare) {
    page.text('prose muted', headlineOf(figure, choices));
    if (figure.kind === 'family' && figure.gain) page.text('prose muted', figure.gain);
    page.text('prose muted', `Read as: ${figure.readAs}`);
  }
  if (figure.warning) page.text('prose alert', figure.warning);
  const { track: chosen, step: index, picks } = choices;
  const within = figure.kind === 'family' ? portionOf(figure, choices).extent : undefined;
  const step =
    choices.tab === 'steps' && isFamily(reading) ? stepAt(reading, { track: chosen, index, picks, within }) : undefined;
  const names = (figure.kind === 'family' && figure.tracks?.map(trackLabel)) || [''];
  const tracks = given ? [Math.min(chosen, names.length - 1)] : [...names.slice(0, MOST_TRACKS).keys()];
  const frameOf = (picture: Picture) => ({ width: PAGE_WIDTH, height: picture.naturalHeight, camera: {} });
  const pictures = tracks.map((track) => {
    const picture = compose(figure, { ...choices, track }, step);
    if (names[track] !== '') page.text('title', names[track], 28);
    page.block(picture.draw(frameOf(picture)), picture.naturalHeight);
    return picture;
  });
  if (names.length > tracks.length)
    page.text('prose muted', `Not drawn: ${plural(names.length - tracks.length, 'more track')}.`);

  if (isBare) return;
  const items = new Map(
    pictures.flatMap((picture) => picture.legend(frameOf(picture))).map((item) => [item.text, item]),
  );
  const legend = drawLegend([...items.values()], PAGE_WIDTH);
  page.block(legend.marks, legend.height);
  page.text('prose', pictures[0].caption ?? figure.proof);
}
