import type { Stretch } from '../axis/notation';
import type { Span } from '../text';
import type { ViewChoices } from './choices';
import type { Horizontal } from './horizontal';
import type { Lanes } from './lanes';
import type { LegendItem } from './legend';
import type { Mark } from './scene';
import type { Camera } from './viewpoint';

export type { ViewChoices };
export type Tab = ViewChoices['tab'];
export type RowOrder = ViewChoices['order'];
export type SpacingMode = ViewChoices['spacing'];

/** The width of an exported picture. */
export const PAGE_WIDTH = 800;

export const DEFAULT_CHOICES: ViewChoices = { tab: 'overview', order: 'auto', spacing: 'auto', track: 0, step: 0 };

/** An interval of the family (or a witness cell), or a generator (or a rectangle). */
export interface Ref {
  readonly lane: 'family' | 'generator';
  readonly index: number;
}

export const LANES = ['family', 'generator'] as const;

export interface Drag {
  readonly index: number;
  readonly end: 'from' | 'to';
  readonly value: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Frame extends Size {
  readonly camera: Camera;
  readonly selected?: Ref;
  readonly pointed?: Ref;
  readonly drag?: Drag;
  /** The generator that a student is drawing. */
  readonly sketch?: Stretch;
  /** Whether to add what only a pointer or a screen reader needs. */
  readonly interactive?: boolean;
}

export interface PictureLayout {
  readonly horizontal: Horizontal;
  readonly lanes: Lanes;
}

/** The things in a picture that can be selected. */
export interface Subjects {
  /** How many things there are. Their positions are in the order in which the arrow keys visit them. */
  readonly count: number;
  readonly labels?: { readonly isSchedule: boolean };
  at(position: number): Ref;
  positionOf(ref: Ref): number;
  describe(ref: Ref): string;
  /** Describes a mark of the chart of counts, by its attribute `data-stretch`. */
  describeStretch?(stretch: number): string;
  /** A key that stays the same through an edit that leaves the thing itself alone. */
  key(ref: Ref): string;
  find(key: string): Ref | undefined;
  source(ref: Ref): Span | undefined;
  atCursor(line: number, offset: number): Ref | undefined;
}

/** A figure, prepared once so that each frame costs only what is in view. */
export interface Picture {
  readonly isRing?: boolean;
  legend(frame: Frame): readonly LegendItem[];
  /** The height at which all of it is readable, if the caller can give that much. */
  readonly naturalHeight: number;
  readonly subjects?: Subjects;
  /** Replaces the sentence on why the answer is optimal. */
  readonly caption?: string;
  layout(frame: Frame): PictureLayout;
  draw(frame: Frame): Mark[];
  /** The row of a thing and its extent along the axis, for bringing it into view. */
  locate?(ref: Ref): { row: number; from: number; to: number } | undefined;
  /** What a page of the steps is about, which is brought into view. */
  readonly interest?: Stretch;
  /** The first and the last of the rows that its sentence speaks of. */
  rowsOfInterest?(frame: Frame): { first: number; last: number } | undefined;
  /** The place on screen to zoom about, where that is not the middle. */
  zoomCentre?(frame: Frame): { x: number; y: number };
  /** The point at a place on screen, where the axis is not horizontal. */
  pointAt?(frame: Frame, x: number, y: number): number;
  /** The part of the axis that the rows `[first..end)` use. */
  extentOfRows?(first: number, end: number): [number, number];
}

export function sameRef(a?: Ref, b?: Ref): boolean {
  return a?.lane === b?.lane && a?.index === b?.index;
}

export function refId({ lane, index }: Ref): string {
  return `${lane}-${index}`;
}

/** The attributes of a thing that can be pointed at and selected. */
export function subjectAttributes(
  frame: Frame,
  ref: Ref,
  kind: string,
  lit: (ref: Ref) => boolean,
  describe: () => string,
): Mark['attributes'] {
  const selected = sameRef(frame.selected, ref);
  const light = lit(ref) ? ' lit' : frame.pointed && !selected ? ' dim' : '';
  const classes = `bar ${kind}${selected ? ' selected' : ''}${light}`;
  if (!frame.interactive) return { class: classes };
  return {
    class: classes,
    id: refId(ref),
    role: 'option',
    'aria-selected': String(selected),
    'aria-label': describe(),
  };
}
