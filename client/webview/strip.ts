import { clamp, drawStrip, grouped, Notation, plural, saves, stripScale } from '../../core/diagram';
import { byId, patch, setText } from './dom';
import type { Model } from './model';

// The strip of a large track, and the buttons that move along its clusters.

const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -20,
  PageDown: 20,
  Home: -Infinity,
  End: Infinity,
};

function current({ clusters, choices }: Model): number {
  return clusters?.indexAt(choices.at) ?? 0;
}

export function connectStrip(model: Model): void {
  const strip = byId<SVGSVGElement>('strip');
  const moveBy = (change: number) =>
    model.goToCluster(clamp(current(model) + change, 0, (model.clusters?.count ?? 1) - 1));
  const moveTo = ({ buttons, offsetX }: PointerEvent) => {
    const { clusters } = model;
    if (clusters && buttons === 1)
      model.goToCluster(clusters.indexAt(stripScale(clusters, strip.clientWidth).invert(offsetX)));
  };
  strip.addEventListener('pointerdown', moveTo);
  strip.addEventListener('pointermove', moveTo);
  strip.addEventListener('keydown', (event) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    moveBy(KEY_STEPS[event.key]);
  });
  byId('previous-cluster').addEventListener('click', () => moveBy(-1));
  byId('next-cluster').addEventListener('click', () => moveBy(1));
  byId('next-saving').addEventListener('click', () => model.goToNextSaving());
  byId('whole').addEventListener('click', () => model.choose({ scope: model.portion?.extent ? 'whole' : 'cluster' }));
}

export function renderStrip(model: Model): void {
  const { clusters, portion, figure } = model;
  byId('whole').hidden = !clusters;
  byId('whole').ariaPressed = String(!portion?.extent);
  byId('clusters').hidden = !portion?.extent;
  const hasPlaces = figure?.kind === 'family' && (figure.portions.length > 1 || portion?.extent !== undefined);
  byId('next-saving').hidden =
    !hasPlaces || portion?.practice !== undefined || !(figure.portions.some(saves) || clusters?.saving.length);
  if (!clusters || !portion?.extent || figure?.kind !== 'family') return;
  const index = current(model);
  const counts = `${plural(portion.family.from.length, 'interval')}, ${plural(portion.generators.from.length, 'generator')}`;
  const text = `Cluster ${grouped(index + 1)} of ${grouped(clusters.count)}: ${counts}`;
  setText(byId('cluster-text'), text);
  const strip = byId<SVGSVGElement>('strip');
  Object.assign(strip, {
    ariaValueMin: '1',
    ariaValueMax: String(clusters.count),
    ariaValueNow: String(index + 1),
    ariaValueText: text,
  });
  patch(strip, drawStrip(clusters, index, new Notation(figure), strip.clientWidth));
}
