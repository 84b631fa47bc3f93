import { clamp, showingStep, type Camera, type Frame, type Picture, type Portion, type Tab } from '../../core/diagram';

// How a picture is fitted to the panel.

/** The labels of a schedule need more room than those of numbers. */
const NARROWEST_ENLARGED = { numbers: 520, schedule: 640 };
const MOST_ENLARGED = 2.5;
const STEP_HEIGHT = 220;
const STEP_ROW = 20;

/** A small family is drawn larger, labels and all, until it fills the panel. */
export function enlargementOf(
  picture: Picture,
  portion: Portion,
  tab: Tab,
  { width, height }: Pick<Frame, 'width' | 'height'>,
): number {
  // Clusters, and steps, differ in height from one to the next, and should not differ in size.
  if (portion.extent) return 1;
  const needed = tab === 'steps' ? STEP_HEIGHT + STEP_ROW * portion.family.from.length : picture.naturalHeight;
  const narrowest = NARROWEST_ENLARGED[picture.subjects?.labels?.isSchedule ? 'schedule' : 'numbers'];
  return clamp(Math.min(width / narrowest, height / needed), 1, MOST_ENLARGED);
}

export function cameraForStep(picture: Picture, frame: Frame): Camera {
  return showingStep(picture, { ...frame, camera: axisForStep(picture, frame) });
}

/** The whole axis is kept in view, unless what happens would be too small in it to follow. */
function axisForStep(picture: Picture, frame: Frame): Camera {
  if (!picture.interest) return {};
  const { horizontal } = picture.layout({ ...frame, camera: {} });
  const [x1, x2] = [horizontal.x(picture.interest.from), horizontal.x(picture.interest.to)];
  const margin = (x2 - x1) / 8;
  const isSmall = x2 - x1 < (horizontal.right - horizontal.left) / 20;
  return isSmall ? { window: [horizontal.coordinateAt(x1 - margin), horizontal.coordinateAt(x2 + margin)] } : {};
}
