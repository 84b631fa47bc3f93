// All that the panel may use: it turns a figure into a picture, and a picture into marks.

export type { Column, ColumnsPage, Query, Role } from '../analysis/columns/types';
export { withRole } from '../analysis/columns/with-role';
export type { StepPage } from '../analysis/steps/types';
export { axisOf } from '../axis/axes';
export { Notation, trackLabel } from '../axis/notation';
export { namesIn, optionNamed, type NameIn, type ReadOptions } from '../options';
export type { Grid } from '../axis/types';
export { grouped, plural, printable } from '../text/words';
export { opened, panned, revealing, showingStep, zoomed } from './camera';
export { clustersOf, nextSaving, saves, portionOf, type Clusters } from './clusters';
export { ViewChoices } from './choices';
export { compose, countSteps, tabsOf } from './compose';
export { barAtCursor } from './family-subjects';
export type { Drawable, Figure, Portion } from './figure';
export type { Horizontal } from './horizontal';
export { drawStrip, stripScale } from './line/strip';
export { drawLegend } from './legend';
export { DEFAULT_CHOICES, refId, sameRef } from './picture';
export type { Drag, Frame, Picture, Ref, RowOrder, SpacingMode, Tab } from './picture';
export { clamp, type Mark } from './scene';
export { badText } from '../analysis/family/vocabulary';
export { stylesheet } from './style';
export type { Camera } from './viewpoint';
