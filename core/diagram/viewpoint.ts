/** The part that is in view. With nothing set, that is all of it. */
export interface Camera {
  /** In the user's coordinates, so that it outlasts an edit or a change of spacing. */
  readonly window?: readonly [number, number];
  readonly rowHeight?: number;
  readonly scroll?: number;
}
