import {
  ViewChoices,
  clamp,
  opened,
  zoomed,
  type Camera,
  type RowOrder,
  type SpacingMode,
  type Tab,
} from '../../core/diagram';
import { byId } from './dom';
import type { Model } from './model';

export const EVERYTHING: Camera = { rowHeight: 0 };
const ZOOM_STEP = 2;
const PLAY_EVERY_MS = 4000;

/** Zooms about the selection if there is one, else about the middle. */
export function zoomStep(model: Model, direction: 1 | -1): void {
  const { picture, frame, selected } = model;
  if (!picture) return;
  const { horizontal, lanes } = picture.layout(frame);
  const place = selected && picture.locate?.(selected);
  const x = place ? (horizontal.x(place.from) + horizontal.x(place.to)) / 2 : (horizontal.left + horizontal.right) / 2;
  const centre = picture.zoomCentre?.(frame) ?? { x, y: focusHeight(model) ?? lanes.top };
  const factor = ZOOM_STEP ** direction;
  model.look(zoomed(picture, frame, { ...centre, axis: factor, rows: factor }));
}

export function openRows(model: Model): void {
  if (model.picture) model.look(opened(model.picture, model.frame, focusHeight(model) ?? 0));
}

function focusHeight({ picture, frame, selected }: Model): number | undefined {
  if (!picture) return undefined;
  const { lanes } = picture.layout(frame);
  const place = selected && picture.locate?.(selected);
  const middle =
    (Math.max(lanes.top, lanes.yOfRow(0)) + Math.min(lanes.bottom, lanes.yOfRow(lanes.lanes[0]?.rows ?? 0))) / 2;
  return place ? clamp(lanes.yOfRow(place.row), lanes.top, lanes.bottom) : middle;
}

export function stepBy(model: Model, change: number): void {
  const step = clamp(model.choices.step + change, 0, Math.max(0, model.stepCount - 1));
  if (step !== model.choices.step) model.choose({ step });
}

export function connectControls(model: Model): void {
  const onClick = (id: string, act: () => void) => byId(id).addEventListener('click', act);
  const onInput = (id: string, act: (value: string) => void) =>
    byId(id).addEventListener('input', () => act(byId<HTMLInputElement>(id).value));
  onInput('order', (order) => model.choose({ order: order as RowOrder }));
  onInput('spacing', (spacing) => model.choose({ spacing: spacing as SpacingMode }));
  onInput('track', (track) => model.choose({ track: Number(track) }));
  onInput('position', (step) => model.choose({ step: Number(step) }));
  onClick('zoom-in', () => zoomStep(model, 1));
  onClick('zoom-out', () => zoomStep(model, -1));
  onClick('rows', () => openRows(model));
  onClick('fit', () => model.look(EVERYTHING));
  onClick('pin', () => model.pin(!model.isPinned));
  onInput('arcs', (arcs) => model.choose({ arcs: arcs as ViewChoices['arcs'] }));
  byId('options').addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    // The choices after this one were made among other options.
    const { step, picks = [] } = model.choices;
    model.choose({ picks: [...Array.from({ length: step - 1 }, (_, i) => picks[i] ?? 0), Number(target.value)] });
  });
  onClick('export', () => model.ask('export'));
  onClick('warning', () => model.ask('showProblems'));
  onClick('goal', () => model.ask('chooseGoal'));
  onClick('previous', () => stepBy(model, -1));
  onClick('next', () => stepBy(model, 1));
  onClick('play', player(model));

  const tabs = [...byId('tabs').querySelectorAll('button')];
  tabs.forEach((tab) => {
    tab.addEventListener('click', ({ detail }) => {
      model.showColumns(tab.dataset.tab === 'columns');
      if (!model.showsColumns) model.choose({ tab: tab.dataset.tab as Tab });
      // After a click, the arrows should move through the steps, and not through the tabs.
      if (detail > 0 && tab.dataset.tab === 'steps') requestAnimationFrame(() => byId('next').focus());
    });
    tab.addEventListener('keydown', ({ key }) => {
      if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
      const shown = tabs.filter(({ hidden }) => !hidden);
      const neighbour = shown[(shown.indexOf(tab) + (key === 'ArrowRight' ? 1 : shown.length - 1)) % shown.length];
      neighbour.focus();
      neighbour.click();
    });
  });
}

/** Gives the function that starts and pauses playing. */
function player(model: Model): () => void {
  let timer: ReturnType<typeof setInterval> | undefined;
  const atEnd = () => model.choices.step >= model.stepCount - 1;
  const toggle = () => {
    clearInterval(timer);
    timer = timer === undefined ? setInterval(tick, PLAY_EVERY_MS) : undefined;
    byId('play').textContent = timer === undefined ? 'Play' : 'Pause';
    if (timer !== undefined && atEnd()) stepBy(model, -Infinity);
  };
  const tick = () => {
    const stepping = model.choices.tab === 'steps';
    // A step that is still being worked out is waited for.
    if (stepping && model.hasStep) stepBy(model, 1);
    if (!stepping || atEnd()) toggle();
  };
  return toggle;
}
