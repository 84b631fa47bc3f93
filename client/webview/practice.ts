import { axisOf, clamp, type Ref, type Portion } from '../../core/diagram';
import { byId, followDrag, pointIn } from './dom';
import type { Model } from './model';

// What a student can do in the panel. Each action is an edit of the answer's text.

/** Picks an interval for the subfamily, or puts it back. Returns false if nobody is practising. */
export function togglePick(model: Model, ref: Ref): boolean {
  const { portion } = model;
  if (!portion?.practice) return false;
  if (ref.lane === 'family')
    model.editAnswer('subfamily', !portion.practice.picked.includes(ref.index), endsOf(portion.family, ref));
  return true;
}

const endsOf = ({ from, to }: Portion['generators'], { index }: Ref) => ({ from: from[index], to: to[index] });

function removeSelected(model: Model): void {
  const { portion, selected } = model;
  if (!portion?.practice || selected?.lane !== 'generator') return;
  model.editAnswer('generators', false, endsOf(portion.generators, selected));
  model.select(undefined);
}

export function isOnEmptyRow(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('#sketch') !== null;
}

export function connectPractice(canvas: SVGSVGElement, model: Model): void {
  byId('hint').addEventListener('click', () => model.showHint());
  byId('show-answer').addEventListener('click', () => model.ask('showAnswer'));
  canvas.addEventListener('dblclick', () => removeSelected(model));
  canvas.addEventListener('keydown', ({ key }) => (key === 'Delete' || key === 'Backspace') && removeSelected(model));
  canvas.addEventListener(
    'pointerdown',
    (event) => event.button === 0 && isOnEmptyRow(event.target) && draw(canvas, model, event),
  );
}

/** Follows the drag that draws a generator. On a circle, a drag to the left gives the arc that wraps. */
function draw(canvas: SVGSVGElement, model: Model, down: PointerEvent): void {
  const { figure, picture } = model;
  if (figure?.kind !== 'family' || !picture) return;
  const { horizontal } = picture.layout(model.frame);
  const { circle } = figure;
  const endAt = (event: PointerEvent) => {
    const x = clamp(pointIn(canvas, event).x, horizontal.left, horizontal.right);
    const point = horizontal.coordinateAt(x);
    // The family's own ends are all that an answer needs, so they attract the pointer.
    const ends = [...(model.portion?.family.from ?? []), ...(model.portion?.family.to ?? [])].map((end) =>
      circle && end > circle ? end - circle : end,
    );
    const near = ends
      .filter((end) => Math.abs(horizontal.x(end) - x) < 8)
      .sort((a, b) => Math.abs(a - point) - Math.abs(b - point));
    return (
      near.at(0) ??
      axisOf(figure.axis)
        .grid(horizontal.coordinateAt(x + 2) - point)
        .nearest(point)
    );
  };
  const first = endAt(down);
  const move = (event: PointerEvent) => {
    const second = endAt(event);
    const sketch = circle
      ? { from: first % circle, to: (first % circle) + ((second - first + circle) % circle) }
      : { from: Math.min(first, second), to: Math.max(first, second) };
    model.sketch = sketch.from < sketch.to ? sketch : undefined;
    model.changed();
  };
  const finish = (commit: boolean) => {
    if (commit && model.sketch) model.editAnswer('generators', true, model.sketch);
    model.sketch = undefined;
    model.changed();
  };
  canvas.setPointerCapture(down.pointerId);
  followDrag(move, finish);
}
