/** The part that is in view. With nothing set, that is the whole axis, and all rows unless they are few enough to scroll. */
export interface Camera {
  /** The part of the axis in view. It is in the user's coordinates, so that it outlasts an edit or a change of spacing. */
  readonly window?: readonly [number, number];
  /** The height of a row in pixels, or 0 to fit all rows. */
  readonly rowHeight?: number;
  readonly scroll?: number;
}
