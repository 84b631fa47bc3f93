// Runs in the browser: the panel's own drawing code, on a figure that is handed to it.
import { patch } from '../client/webview/dom';
import { clustersOf } from '../core/diagram/clusters';
import { compose } from '../core/diagram/compose';
import { barAtCursor } from '../core/diagram/family-subjects';
import { drawStrip } from '../core/diagram/line/strip';
import { DEFAULT_CHOICES } from '../core/diagram/picture';
import { PRINT, stylesheet } from '../core/diagram/style';
import { median, time } from './measure.mjs';

const { document, requestAnimationFrame } = globalThis;

/** The median cost of a frame while panning: geometry, DOM changes, style and layout. */
globalThis.frameCost = async (json, tab, rowHeight, selected, firstRow = 0) => {
  document.querySelector('style').textContent = stylesheet(PRINT);
  const canvas = document.querySelector('svg');
  const figure = JSON.parse(json);
  const span = figure.portions[0].family.from.length;
  const picture = compose(figure, { ...DEFAULT_CHOICES, tab, order: 'file', scope: 'whole' });
  const costs = [];
  for (let i = 0; i < 80; i++) {
    await new Promise(requestAnimationFrame);
    const camera = {
      window: [(span * i) / 800, span * (0.9 + i / 800)],
      rowHeight,
      scroll: firstRow * (rowHeight ?? 0) + 7 * i,
    };
    costs.push(
      time(() => {
        patch(canvas, picture.draw({ width: 800, height: 700, camera, selected, interactive: true }));
        canvas.getBBox();
      }),
    );
  }
  return median(costs.slice(20));
};

/** The median cost of a move of the cursor to another cluster: finding it, composing it, and a frame with its strip. */
globalThis.cursorCost = async (json) => {
  const canvas = document.querySelector('svg');
  const figure = JSON.parse(json);
  const { family } = figure.portions[0];
  const move = (bar) => {
    const at = family.from[barAtCursor(figure.portions[0], family.line[bar], family.start[bar])];
    const picture = compose(figure, { ...DEFAULT_CHOICES, at });
    const selected = picture.subjects.atCursor(family.line[bar], family.start[bar]);
    const clusters = clustersOf(figure, 0);
    const strip = drawStrip(clusters, clusters.indexAt(at), picture.subjects.notation, 800);
    patch(canvas, [...picture.draw({ width: 800, height: 700, camera: {}, selected, interactive: true }), ...strip]);
    canvas.getBBox();
  };
  const costs = [];
  for (let i = 0; i < 80; i++) {
    await new Promise(requestAnimationFrame);
    costs.push(time(() => move((i * 7919) % family.from.length)));
  }
  return median(costs.slice(20));
};
