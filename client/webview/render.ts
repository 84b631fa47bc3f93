import { drawLegend, grouped, isLinear, printable, refId, type Drawable, type Picture } from '../../core/diagram';
import { byId, patch, setText } from './dom';
import type { Model } from './model';

const MAX_TRACK_OPTIONS = 1000;

export function render(model: Model): void {
  const { figure, picture } = model;
  setText(byId('title'), printable(model.title));
  setText(byId('headline'), figure?.headline ?? '');
  setText(byId('warning'), figure?.warning ?? '');
  setText(byId('stale'), model.stale);
  setText(byId('notice'), printable(model.notice));
  byId('main').hidden = !picture;
  document.body.classList.toggle('stale', model.stale !== '');
  if (!figure || !picture) return;

  // The footer goes first, since the canvas gets the height that it leaves.
  renderControls(model, figure);
  renderFooter(model, figure, picture);
  const canvas = byId<SVGSVGElement>('canvas');
  const { frame, selected } = model;
  patch(canvas, picture.draw(frame));
  canvas.setAttribute('role', picture.subjects ? 'listbox' : 'img');
  canvas.setAttribute('aria-activedescendant', selected ? refId(selected) : '');
  const { lanes } = picture.layout(frame);
  byId('rows').hidden = !isLinear(figure) || lanes.fitted >= 11 || model.choices.tab === 'steps';
  const focus = model.pointed ?? selected;
  setText(
    byId('detail'),
    printable(focus && picture.subjects ? picture.subjects.describe(focus) : invitation(figure, lanes.rowHeight)),
  );
  byId('detail').className = focus ? '' : 'invitation';
}

function invitation(figure: Drawable, rowHeight: number): string {
  if (figure.kind === 'cover') return 'Point at a rectangle to see its witness.';
  if (rowHeight < 1) return 'Click anywhere to open the rows there.';
  return `Point at an ${figure.circle ? 'arc' : 'interval'} to see its generators. Click it to go to its line.`;
}

function renderControls({ choices, page }: Model, figure: Drawable): void {
  const linear = isLinear(figure);
  const stepping = choices.tab === 'steps';
  byId('tabs').hidden = byId('spacing').hidden = !linear;
  byId('order').hidden = !linear || choices.tab !== 'overview';
  byId('detail').hidden = stepping;
  for (const tab of byId('tabs').querySelectorAll('button')) {
    tab.ariaSelected = String(tab.dataset.tab === choices.tab);
    tab.tabIndex = tab.dataset.tab === choices.tab ? 0 : -1;
  }
  byId<HTMLSelectElement>('order').value = choices.order;
  byId<HTMLSelectElement>('spacing').value = choices.spacing;

  const tracks = byId<HTMLSelectElement>('track');
  const names = (figure.kind === 'family' && figure.tracks) || [];
  // The cursor can reach any track, so the list is a window that holds the current one.
  const first = choices.track - (choices.track % MAX_TRACK_OPTIONS);
  const listed = names.slice(first, first + MAX_TRACK_OPTIONS);
  if (tracks.textContent !== listed.join(''))
    tracks.replaceChildren(...listed.map((name, i) => new Option(name, String(first + i))));
  tracks.hidden = names.length === 0 || stepping;
  tracks.value = String(choices.track);

  const total = page?.total ?? 0;
  byId('player').hidden = !stepping || page?.total === 0;
  Object.assign(byId<HTMLInputElement>('position'), {
    max: String(Math.max(0, total - 1)),
    value: String(choices.step),
  });
  byId('previous').ariaDisabled = String(choices.step === 0);
  byId('next').ariaDisabled = String(choices.step >= total - 1);
  setText(byId('count'), page ? `Step ${grouped(page.index + 1)} of ${grouped(total)}` : '');
}

function renderFooter(model: Model, figure: Drawable, picture: Picture): void {
  const element = byId<SVGSVGElement>('legend');
  const legend = drawLegend(picture.legend, model.frame.width);
  patch(element, legend.marks);
  element.setAttribute('height', String(legend.height));
  element.ariaLabel = `Legend: ${picture.legend.map((item) => item.text).join('; ')}`;
  setText(byId('caption'), printable(picture.caption ?? figure.proof));
  setText(byId('read-as'), printable(`Read as: ${figure.readAs.replaceAll('`', '')}`));
}
