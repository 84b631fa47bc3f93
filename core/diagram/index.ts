// All that the panel may use: it turns a figure into a picture, and a picture into marks.

export type { StepPage } from '../analysis/steps/types';
export { axisOf } from '../axis/axes';
export { Notation } from '../axis/notation';
export type { Grid } from '../axis/types';
export { grouped, printable } from '../text/words';
export { opened, panned, revealing, zoomed } from './camera';
export { Choices } from './choices';
export { compose, countSteps, tabsOf } from './compose';
export { barAtCursor } from './family-subjects';
export type { Drawable, Figure } from './figure';
export type { Horizontal } from './horizontal';
export { drawLegend } from './legend';
export { DEFAULT_CHOICES, refId, sameRef } from './picture';
export type { Drag, Frame, Picture, Ref, RowOrder, SpacingMode, Tab } from './picture';
export { clamp, type Mark } from './scene';
export { badText } from './steps/sentences';
export { stylesheet } from './style';
export type { Camera } from './viewpoint';
