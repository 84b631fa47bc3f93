import type { Analysis } from '../analysis/types';
import { printable } from '../text';
import type { ViewChoices } from './choices';
import { pageOf, type Page } from './pages';
import { PAGE_WIDTH } from './picture';
import { box, mark, type Mark } from './scene';
import { PRINT, stylesheet } from './style';

export function exportSvg(analysis: Analysis, title: string, choices?: ViewChoices): string {
  const page = pageOf(analysis, title, choices);
  return svgOf(page, page.height, title);
}

/** Writes a page as a stand-alone SVG file. */
export function svgOf(page: Page, height: number, title: string): string {
  const size = { width: PAGE_WIDTH, height, viewBox: `0 0 ${PAGE_WIDTH} ${height}` };
  const root = mark(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', ...size, role: 'img' },
    { tag: 'title', attributes: {}, text: printable(title) },
    { tag: 'style', attributes: {}, text: stylesheet(PRINT) },
    box('paper', 0, 0, PAGE_WIDTH, height),
    page.marks,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise(root)}`;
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
