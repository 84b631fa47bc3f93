import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { opened, panned, sameRef, zoomed, type Drag, type Ref } from '../../core/diagram';
import { followDrag, pointIn } from './dom';
import { gridAt, snapped } from './ends';
import type { Model } from './model';
import { isOnEmptyRow, togglePick } from './practice';

/** An end is not moved until the pointer has gone this far, so that a click on it stays a click. */
const DRAG_THRESHOLD = 3;

function refAt(target: EventTarget | null): Ref | undefined {
  const [lane, index] = (target instanceof Element && target.closest('.bar[id]')?.id.split('-')) || [];
  return lane === 'family' || lane === 'generator' ? { lane, index: Number(index) } : undefined;
}

function handleAt(target: EventTarget | null): Drag['end'] | undefined {
  const end = target instanceof SVGElement ? target.dataset.end : undefined;
  return end === 'from' || end === 'to' ? end : undefined;
}

export function connectPointer(canvas: SVGSVGElement, model: Model): void {
  const point = (target: EventTarget | null) => {
    const ref = refAt(target);
    const index = target instanceof SVGElement ? target.dataset.stretch : undefined;
    const stretch = index === undefined ? undefined : Number(index);
    if (model.drag || (sameRef(ref, model.pointed) && stretch === model.pointedStretch)) return;
    model.pointed = ref;
    model.pointedStretch = stretch;
    model.changed();
  };
  canvas.addEventListener('pointermove', (event) => point(event.buttons === 0 ? event.target : null));
  canvas.addEventListener('pointerleave', () => point(null));
  canvas.addEventListener('click', (event) => {
    const { picture, frame } = model;
    const ref = refAt(event.target);
    if (!ref && picture && model.hasRows && picture.layout(frame).lanes.rowHeight < 1) {
      return model.look(opened(picture, frame, pointIn(canvas, event).y));
    }
    model.select(ref);
    if (ref && !togglePick(model, ref)) model.reveal(ref);
  });
  canvas.addEventListener('pointerdown', (event) => {
    canvas.focus();
    const [ref, end] = [refAt(event.target), handleAt(event.target)];
    if (ref && end && event.button === 0 && model.stale === '')
      dragEnd(canvas, model, event, { index: ref.index, end });
  });
  connectZoom(canvas, model);
}

function dragEnd(canvas: SVGSVGElement, model: Model, down: PointerEvent, grip: Omit<Drag, 'value'>): void {
  const move = (event: PointerEvent) => {
    if (!model.picture || (!model.drag && Math.abs(event.clientX - down.clientX) < DRAG_THRESHOLD)) return;
    canvas.setPointerCapture(down.pointerId);
    const { picture, frame } = model;
    const { x, y } = pointIn(canvas, event);
    const point = picture.pointAt?.(frame, x, y) ?? picture.layout(frame).horizontal.coordinateAt(x);
    model.drag = snapped(model, grip, point, gridAt(model, point));
    model.changed();
  };
  const finish = (commit: boolean) => {
    const { drag } = model;
    model.drag = undefined;
    model.changed();
    if (!drag) return;
    // The click that ends a drag is not a click on whatever lies there.
    const swallow = (click: Event) => click.stopPropagation();
    window.addEventListener('click', swallow, { capture: true, once: true, signal: AbortSignal.timeout(0) });
    model.select({ lane: 'family', index: drag.index });
    if (commit) model.moveEnd(drag);
  };
  followDrag(move, finish);
}

/**
 * d3-zoom reads the gestures: dragging, pinching, and the wheel with Ctrl. Only the change in its transform is used,
 * since the axis and the rows have limits of their own. The wheel alone scrolls, or with Alt changes the rows' height.
 */
function connectZoom(canvas: SVGSVGElement, model: Model): void {
  let last = zoomIdentity;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .filter((event: MouseEvent) =>
      event.type === 'wheel'
        ? event.ctrlKey || event.metaKey
        : !event.button && !handleAt(event.target) && !isOnEmptyRow(event.target),
    )
    .wheelDelta(
      (event: WheelEvent) =>
        -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) * (event.deltaMode ? 0.5 : 0.02)),
    )
    .clickDistance(DRAG_THRESHOLD)
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const factor = transform.k / last.k;
      const [dx, dy] = [transform.x - factor * last.x, transform.y - factor * last.y];
      last = transform;
      const { picture, frame } = model;
      if (!picture) return;
      const fixed = { x: dx / (1 - factor), y: dy / (1 - factor) };
      model.look(
        factor === 1
          ? panned(picture, frame, dx, dy)
          : zoomed(picture, frame, { ...fixed, axis: factor, rows: factor }),
      );
    });
  select(canvas).call(behaviour).on('dblclick.zoom', null);

  const scroll = (event: WheelEvent) => {
    const { picture, frame } = model;
    if (!picture || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    model.pointed = undefined;
    const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => -delta * (event.deltaMode ? 16 : 1));
    if (event.altKey)
      model.look(zoomed(picture, frame, { x: 0, y: pointIn(canvas, event).y, axis: 1, rows: 2 ** (dy / 200) }));
    else model.look(event.shiftKey ? panned(picture, frame, dx + dy, 0) : panned(picture, frame, dx, dy));
  };
  canvas.addEventListener('wheel', scroll, { passive: false });
}
