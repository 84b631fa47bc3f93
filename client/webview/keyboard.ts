import { clamp, panned } from '../../core/diagram';
import { EVERYTHING, openRows, stepBy, zoomStep } from './controls';
import { gridAt, snapped } from './ends';
import type { Model } from './model';
import { togglePick } from './practice';

const PAN_STEP = 60;
const PAGE = 20;
const SELECTION_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

export function connectKeyboard(canvas: SVGSVGElement, model: Model): void {
  canvas.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || !handle(model, event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  // Wherever the focus is, unless that control has a use of its own for the arrows.
  document.addEventListener('keydown', (event) => {
    const change = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isTaken = event.target instanceof Element && event.target.matches('input, select, [role=tab], [role=slider]');
    if (
      change &&
      !isTaken &&
      !event.ctrlKey &&
      !event.metaKey &&
      !event.altKey &&
      model.choices.tab === 'steps' &&
      !model.showsColumns
    )
      stepBy(model, change);
  });
  // Left to VS Code, these keys would undo or save the panel's own page, and not the file.
  document.addEventListener('keydown', (event) => {
    // A layout with no Latin letters has these shortcuts on the keys where an American one has them.
    const key = (/^[\x20-\x7e]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      !['z', 'y', 's'].includes(key) ||
      (key === 's' && event.shiftKey)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    model.ask(key === 's' ? 'save' : key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
}

/** Acts on a key, and returns whether it meant something. */
function handle(model: Model, { key, shiftKey, altKey }: KeyboardEvent): boolean {
  const { picture, selected } = model;
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  if (!picture) return false;
  if (sideways && shiftKey) nudge(model, altKey ? 'from' : 'to', sideways);
  else if (sideways && model.choices.tab === 'steps') return false;
  else if (sideways) model.look(panned(picture, model.frame, -sideways * PAN_STEP, 0));
  else if (key in SELECTION_STEPS) moveSelection(model, SELECTION_STEPS[key]);
  else if ((key === 'Enter' || key === ' ') && selected) {
    if (!togglePick(model, selected)) model.reveal(selected);
  } else if (key === 'Escape') model.select(undefined);
  else if (key === '+' || key === '=' || key === '-') zoomStep(model, key === '-' ? -1 : 1);
  else if (key === '0') model.look(EVERYTHING);
  else if (key === 'r' || key === 'R') openRows(model);
  else return false;
  return true;
}

/** Steps through the things that this view shows. */
function moveSelection(model: Model, change: number): void {
  const { picture, selected } = model;
  const subjects = picture?.subjects;
  if (!picture || !subjects) return;
  const wanted = clamp((selected ? subjects.positionOf(selected) : -1) + change, 0, subjects.count - 1);
  const shown = (position: number) => !picture.locate || picture.locate(subjects.at(position)) !== undefined;
  for (const direction of [Math.sign(change), -Math.sign(change)]) {
    for (let position = wanted; position >= 0 && position < subjects.count; position += direction) {
      if (!shown(position)) continue;
      model.pointed = undefined;
      return model.select(subjects.at(position));
    }
  }
}

function nudge(model: Model, end: 'from' | 'to', direction: 1 | -1): void {
  const { selected } = model;
  if (selected?.lane !== 'family' || (model.stale !== '' && !model.moves.isBusy)) return;
  const grip = { index: selected.index, end };
  const now = model.endOf(grip);
  const grid = gridAt(model, now);
  const move = grid && snapped(model, grip, grid.beyond(now, direction), grid);
  if (move) model.moveEnd(move);
}
