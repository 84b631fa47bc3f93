import {
  badText,
  drawLegend,
  grouped,
  Notation,
  printable,
  refId,
  tabsOf,
  trackLabel,
  type Drawable,
  type Picture,
} from '../../core/diagram';
import { renderColumns } from './columns';
import { byId, element, patch, setText } from './dom';
import type { Model } from './model';
import { renderStrip } from './strip';

const MAX_TRACK_OPTIONS = 1000;

export function render(model: Model): void {
  const { figure, picture } = model;
  setText(byId('title'), printable(model.title));
  setText(byId('headline'), figure?.headline ?? '');
  setText(byId('warning'), (!model.isTyping && figure?.warning) || '');
  byId('pin').ariaPressed = String(model.isPinned);
  setText(byId('pin'), model.isPinned ? 'Pinned' : 'Pin');
  setText(byId('stale'), model.stale);
  setText(byId('notice'), model.showsColumns && !model.isGone ? '' : printable(model.notice));
  setText(
    byId('hint-text'),
    figure?.kind === 'family' && figure.hint === model.askedHint ? printable(figure.hint ?? '') : '',
  );
  byId('main').hidden = byId('export').hidden = !picture || model.showsColumns;
  byId('columns-view').hidden = !model.showsColumns;
  renderTabs(model);
  renderColumns(model.columns.page, {
    choose: (choice) => model.columns.choose(choice),
    copy: () => model.columns.afterChoices(() => model.ask('copyCommand')),
    showProblems: () => model.ask('showProblems'),
  });
  document.body.classList.toggle('stale', model.stale !== '');
  if (!figure || !picture || model.showsColumns) return;

  // The footer goes first, since the canvas gets the height that it leaves.
  renderControls(model, figure, picture);
  renderStrip(model);
  renderPlayer(model, figure, picture);
  renderFooter(model, figure, picture);
  model.aimAtStep();
  const canvas = byId<SVGSVGElement>('canvas');
  const { frame, selected } = model;
  canvas.setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
  patch(canvas, picture.draw(frame));
  canvas.setAttribute('role', picture.subjects ? 'listbox' : 'img');
  canvas.setAttribute('aria-activedescendant', selected ? refId(selected) : '');
  const { lanes } = picture.layout(frame);
  byId('rows').hidden = !model.hasRows || lanes.fitted >= 11;
  const focus = model.pointed ?? selected;
  const { pointedStretch } = model;
  const stretch = pointedStretch === undefined ? undefined : picture.subjects?.describeStretch?.(pointedStretch);
  const detail = stretch ?? (focus && picture.subjects?.describe(focus));
  setText(byId('detail'), printable(detail ?? advice(figure, lanes.rowHeight)));
  byId('detail').className = detail ? '' : 'advice';
}

function advice(figure: Drawable, rowHeight: number): string {
  if (figure.kind === 'cover')
    return `Point at a rectangle to see it alone${figure.isPartition ? '' : ', with its witness'}.`;
  if (figure.portions[0].practice) return 'Type or draw your generators. Click intervals to pick a subfamily.';
  if (rowHeight < 1) return 'Click anywhere to open the rows there.';
  return `Point at ${figure.noun === 'row' ? 'a' : 'an'} ${figure.noun} to see its generators. Click it to go to its line.`;
}

function renderTabs({ figure, choices, showsColumns, source }: Model): void {
  const hasColumns = showsColumns || (figure ? figure.kind === 'family' && figure.hasColumns : source.uri !== '');
  const tabs: string[] = [...(figure ? tabsOf(figure) : ['overview']), ...(hasColumns ? ['columns'] : [])];
  const selected = showsColumns ? 'columns' : figure ? choices.tab : 'overview';
  byId('tabs').hidden = tabs.length === 1;
  for (const tab of byId('tabs').querySelectorAll('button')) {
    tab.hidden = !tabs.includes(tab.dataset.tab ?? '');
    tab.ariaSelected = String(tab.dataset.tab === selected);
    tab.tabIndex = tab.dataset.tab === selected ? 0 : -1;
  }
}

function renderControls({ choices, portion }: Model, figure: Drawable, picture: Picture): void {
  const isCircle = figure.kind === 'family' && figure.circle !== undefined;
  const stepping = choices.tab === 'steps';
  const isPractice = portion?.practice !== undefined;
  byId('spacing').hidden = figure.kind !== 'family' || isCircle;
  byId('arcs').hidden = !isCircle || stepping || isPractice;
  byId('order').hidden = !picture.extentOfRows || isCircle;
  byId('goal').hidden = figure.kind !== 'family' || isPractice;
  byId('order')
    .querySelector('[value=irredundant]')
    ?.toggleAttribute('disabled', portion?.generators.counts !== undefined);
  byId('hint').hidden = byId('show-answer').hidden = !isPractice;
  setText(byId('goal'), figure.kind === 'family' ? `Goal: ${figure.goal}` : '');
  setText(byId('gain'), (figure.kind === 'family' && figure.gain) || '');
  byId('detail').hidden = stepping;
  byId<HTMLSelectElement>('order').value = choices.order;
  byId<HTMLSelectElement>('arcs').value = choices.arcs ?? 'auto';
  byId<HTMLSelectElement>('spacing').value = choices.spacing;

  const tracks = byId<HTMLSelectElement>('track');
  const names = (figure.kind === 'family' && figure.tracks) || [];
  // The cursor can reach any track, so the list is a window that holds the current one.
  const first = choices.track - (choices.track % MAX_TRACK_OPTIONS);
  const listed = names.slice(first, first + MAX_TRACK_OPTIONS).map(trackLabel);
  if (tracks.textContent !== listed.join(''))
    tracks.replaceChildren(...listed.map((name, i) => new Option(name, String(first + i))));
  tracks.hidden = names.length === 0;
  tracks.value = String(choices.track);
}

function renderPlayer({ choices, page, stepCount }: Model, figure: Drawable, picture: Picture): void {
  const stepping = choices.tab === 'steps';
  byId('player').hidden = byId('story').hidden = !stepping;
  if (!stepping || figure.kind !== 'family') return;
  Object.assign(byId<HTMLInputElement>('position'), {
    max: String(Math.max(0, stepCount - 1)),
    value: String(choices.step),
  });
  byId('previous').ariaDisabled = String(choices.step === 0);
  byId('next').ariaDisabled = String(choices.step >= stepCount - 1);
  setText(byId('count'), page ? `Step ${grouped(choices.step + 1)} of ${grouped(stepCount)}` : '');
  setText(byId('sentence'), printable(picture.caption ?? ''));

  const { options = [], picked } = page?.step ?? {};
  const notation = new Notation({ axis: figure.axis, circle: figure.circle });
  const texts = options.length > 1 ? options.map((bad) => printable(badText(notation, bad, figure.circle))) : [];
  byId('choice').style.visibility = texts.length > 0 ? 'visible' : 'hidden';
  const list = byId('options');
  // The buttons are kept where they can be, so that the one just pressed keeps the focus.
  if (list.textContent !== texts.join('')) {
    list.replaceChildren(...texts.map((text, i) => element('button', { value: String(i) }, text)));
  }
  list.querySelectorAll('button').forEach((button, i) => (button.ariaPressed = String(i === picked)));
}

function renderFooter(model: Model, figure: Drawable, picture: Picture): void {
  const svg = byId<SVGSVGElement>('legend');
  const items = picture.legend(model.frame);
  // As large as the text around it.
  const scale = parseFloat(getComputedStyle(document.body).fontSize) / 12;
  const width = svg.clientWidth / scale;
  const legend = drawLegend(items, width);
  patch(svg, legend.marks);
  svg.setAttribute('viewBox', `0 0 ${width} ${legend.height}`);
  svg.setAttribute('height', String(legend.height * scale));
  svg.ariaLabel = `Legend: ${items.map((item) => item.text).join('; ')}`;
  setText(byId('caption'), model.choices.tab === 'steps' ? '' : printable(picture.caption ?? figure.proof));
  byId('read-as').hidden = model.choices.tab === 'steps';
  setText(byId('read-as'), printable(`Read as: ${figure.readAs.replaceAll('`', '')}`));
}
