// Every view of the panel, for each kind of problem and axis, at four sizes and in two themes.
import { seeded } from '../bench/families.mjs';
import { caves } from '../bench/pictures.mjs';
import { inRoot } from './paths.mjs';

const SIZES = [6, 30, 300, 20_000];

function rows(count, points, row) {
  const random = seeded(count + 4);
  const made = Array.from({ length: count }, (_, i) => {
    const from = random(points - 1);
    return row(from, from + 1 + random(Math.min(points - from - 1, Math.ceil(points / 2)) || 1), i, random);
  });
  return `${made.join('\n')}\n`;
}
const iso = (minutes) => new Date(Date.UTC(2031, 0, 1) + 60_000 * minutes).toISOString();
const clock = (minutes) => iso(minutes).slice(11, 16);
const day = (days) => iso(1440 * days).slice(0, 10);

/** Each gives a text with about m intervals, or rectangles. */
const KINDS = {
  'integers.intervals': (m) => rows(m, m + 4, (a, b, i) => `f${i + 1}: [${a}..${b})`),
  'decimals.intervals': (m) => rows(m, m + 4, (a, b) => `[${a / 8}..${b / 8})`),
  'weights.intervals': (m) => `@weight [2..5) = 3\n${rows(m, Math.min(m + 4, 400), (a, b) => `[${a}..${b})`)}`,
  'clock.intervals': (m) => rows(m, 48, (a, b, i) => `Shift${i + 1}: ${clock(30 * a)}-${clock(30 * b)}`),
  'circle.intervals': (m) => rows(m, 24, (a, b, i) => `Shift${i + 1}: ${clock(60 * a + 600)}-${clock(60 * b + 600)}`),
  'dates.intervals': (m) => `Name,Start,End\n${rows(m, 365, (a, b, i) => `Window ${i + 1},${day(a)},${day(b)}`)}`,
  'timestamps.intervals': (m) => rows(m, 100, (a, b) => [a, b].map((x) => `${iso(90 * x).slice(0, 16)}Z`).join('/')),
  'tracks.bed': (m) =>
    rows(2 * m, m + 4, (a, b, i) => `chr${1 + (i % 2)}\t${55_019_000 + 50 * a}\t${55_019_000 + 50 * b}`),
  'shape.polyomino': (m) => caves(Math.ceil(4 * Math.sqrt(m)) + 4, Math.ceil(3 * Math.sqrt(m)) + 3).join('\n'),
};

export async function takeGallery(editor, only = '') {
  const find = (selector) => editor.panel.locator(selector);
  const shows = (selector, text) => find(selector).filter({ hasText: text }).waitFor({ timeout: 120_000 });
  const goTo = async (step) => {
    await find('#position').fill(String(step));
    await shows('#count', new RegExp(`^Step ${(step + 1).toLocaleString('en')} of`));
  };
  const VIEWS = {
    overview: ['Overview', () => find('#caption').waitFor()],
    reduction: [
      'Steps',
      () =>
        shows('#count', 'Step')
          .then(() => goTo(1))
          .then(() => shows('#sentence', /^Reduction|^Nothing/)),
    ],
    witness: [
      'Steps',
      async () =>
        goTo(Number(await find('#position').getAttribute('max')) - 1).then(() => shows('#sentence', /^Witness/)),
    ],
    tree: ['Tree', () => shows('#caption', 'splits its range')],
  };
  await editor.page.setViewportSize({ width: 1400, height: 800 });
  for (const theme of ['light', 'dark']) {
    await editor.theme(theme);
    for (const [name, make] of Object.entries(KINDS).filter(([name]) => name.includes(only))) {
      for (const size of SIZES) {
        await editor.open(`${size}-${name}`, make(size));
        await editor.command('irredundant.showDiagram');
        await shows('#title', `${size}-${name}`);
        await find('#main').waitFor({ timeout: 120_000 });
        for (const [view, [tab, settle]] of Object.entries(VIEWS)) {
          const button = editor.panel.getByRole('tab', { name: tab });
          if (await button.isVisible()) await button.click();
          else if (view !== 'overview') continue;
          await settle();
          await find('body').evaluate(() => new Promise(globalThis.requestAnimationFrame));
          const path = inRoot('.cache/gallery', `${name.split('.')[0]}-${size}-${view}-${theme}.png`);
          await editor.page.locator('iframe.webview').screenshot({ path });
        }
        await editor.caret();
        await editor.command('workbench.action.closeEditorsToTheLeft');
      }
    }
  }
}
