import type { Frame, Picture, Ref } from './picture';
import { clamp } from './scene';
import type { Camera } from './viewpoint';

// Each function here gives the camera that follows from a gesture.

const OPENED_ROW = 18;
/** At least this much of the axis, relative to its coordinates, stays in view: doubles resolve no finer. */
const FINEST = 2 ** -48;

export interface Zoom {
  readonly x: number;
  readonly y: number;
  readonly axis: number;
  readonly rows: number;
}

/** Magnifies about a point of the screen. */
export function zoomed(picture: Picture, frame: Frame, zoom: Zoom): Camera {
  const { horizontal, lanes } = picture.layout(frame);
  const x = clamp(zoom.x, horizontal.left, horizontal.right);
  const [from, to] = [horizontal.left, horizontal.right].map((edge) =>
    horizontal.coordinateAt(x + (edge - x) / zoom.axis),
  );
  const tooFine = zoom.axis > 1 && (to - from <= FINEST * Math.abs(to) || horizontal.magnification > 1 / FINEST);
  const whole = horizontal.magnification * zoom.axis <= 1 + 1e-9;
  const rowHeight = lanes.rowHeight * zoom.rows;
  const camera: Camera = {
    window: tooFine ? frame.camera.window : whole ? undefined : [from, to],
    rowHeight: rowHeight > lanes.fitted * (1 + 1e-9) ? Math.min(rowHeight, lanes.tallest) : 0,
  };
  return withRowAt(picture, { ...frame, camera }, lanes.rowAt(zoom.y), zoom.y);
}

export function panned(picture: Picture, frame: Frame, dx: number, dy: number): Camera {
  const { horizontal, lanes } = picture.layout(frame);
  const window =
    frame.camera.window &&
    ([horizontal.coordinateAt(horizontal.left - dx), horizontal.coordinateAt(horizontal.right - dx)] as const);
  return { ...frame.camera, window, scroll: lanes.scroll - dy };
}

/** Makes the rows around a height on screen readable, and fits the axis to what they hold if that is a small part. */
export function opened(picture: Picture, frame: Frame, y: number): Camera {
  const row = picture.layout(frame).lanes.rowAt(y);
  const camera = withRowAt(picture, { ...frame, camera: { rowHeight: OPENED_ROW } }, row, y);
  const { horizontal, lanes } = picture.layout({ ...frame, camera });
  const window = picture.extentOfRows?.(Math.floor(lanes.rowAt(lanes.top)), Math.ceil(lanes.rowAt(lanes.bottom)));
  const isSmall =
    window && horizontal.x(window[1]) - horizontal.x(window[0]) < (horizontal.right - horizontal.left) / 2;
  return { ...camera, window: isSmall ? window : frame.camera.window };
}

/** Scrolls and pans as little as brings a thing into view. The zoom stays. */
export function revealing(picture: Picture, frame: Frame, ref: Ref): Camera {
  const place = picture.locate?.(ref);
  if (!place) return frame.camera;
  const { horizontal, lanes } = picture.layout(frame);
  const y = lanes.yOfRow(place.row);
  const { top, bottom } = lanes.windowOf(lanes.laneOf(place.row).lane);
  const dy = lanes.scroll - lanes.scrollFor(place.row, clamp(y, top + lanes.rowHeight, bottom - 2 * lanes.rowHeight));
  const [from, to] = [horizontal.x(place.from), horizontal.x(place.to)];
  const hidden = to < horizontal.left || from > horizontal.right;
  return panned(picture, frame, hidden ? (horizontal.left + horizontal.right - from - to) / 2 : 0, dy);
}

/** Scrolls as little from the top as shows the rows that a step is about, or as many of them as fit. */
export function showingStep(picture: Picture, frame: Frame): Camera {
  const camera = { ...frame.camera, scroll: 0 };
  const rows = picture.rowsOfInterest?.(frame);
  if (!rows) return camera;
  const { lanes } = picture.layout({ ...frame, camera });
  const { top, bottom } = lanes.windowOf(lanes.laneOf(rows.first).lane);
  const lastAtBottom = lanes.scrollFor(rows.last, bottom - 1.5 * lanes.rowHeight);
  return { ...camera, scroll: Math.max(0, Math.min(lastAtBottom, lanes.scrollFor(rows.first, top))) };
}

function withRowAt(picture: Picture, frame: Frame, row: number, y: number): Camera {
  const { lanes } = picture.layout({ ...frame, camera: { ...frame.camera, scroll: 0 } });
  return { ...frame.camera, scroll: lanes.scrollFor(row, y) };
}
