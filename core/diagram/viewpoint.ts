/** The part that is in view. With nothing set, that is the whole axis, and all rows unless they are few enough to scroll. */
export interface Camera {
  /** In the user's coordinates, so that it outlasts an edit or a change of spacing. */
  readonly window?: readonly [number, number];
  /** 0 fits all rows. */
  readonly rowHeight?: number;
  readonly scroll?: number;
}
