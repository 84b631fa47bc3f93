import { DAY } from '../axis/clock';
import { perSecondOf } from '../axis/lengths';
import { withMonthNames } from '../axis/month-names';
import { Notation, type Space, type Stretch } from '../axis/notation';

/** Past so many days, the axis no longer shows which one a row is on. */
const MOST_DAYS_SHOWN = 31;
/** Within this many days, a day and a month name one date. */
const MOST_DAYS_WITHOUT_YEAR = 366;

/** The words of a picture. They leave out the track, and in a schedule whatever the axis says already. */
export class Labels {
  /** Whether the points are times or dates. */
  readonly isSchedule: boolean;
  readonly notation: Notation;
  /** The year of the first date, where the labels leave the year out. */
  readonly year?: string;
  private readonly days: number;

  constructor({ axis, circle }: Space, extent: Stretch) {
    const perSecond = perSecondOf({ axis });
    this.isSchedule = perSecond !== undefined;
    this.days = (extent.to - extent.from) / (perSecond ?? 1) / DAY;
    const hasYear = this.days > MOST_DAYS_WITHOUT_YEAR;
    this.notation = new Notation({ axis: withMonthNames(axis, { hasYear }), circle });
    const inFull = new Notation({ axis: withMonthNames(axis, { hasYear: true }) }).point(extent.from);
    this.year = hasYear || !this.isSchedule ? undefined : /^\d+ \p{L}+ (\d{4})/u.exec(inFull)?.[1];
  }

  /** Whether the axis has a tick for each day. */
  get showsDays(): boolean {
    return this.notation.axis.dayAndTime !== undefined && this.days <= MOST_DAYS_SHOWN;
  }

  interval(from: number, to: number): string {
    const { notation } = this;
    if (!this.isSchedule) return notation.interval(from, to);
    const isBrief = this.showsDays && to - from < DAY;
    const [start, end] = [from, to].map((x) => (isBrief ? notation.axis.dayAndTime?.(x)[1] : undefined));
    return `${start ?? notation.point(from)}–${end ?? notation.rightEnd(to)}`;
  }
}
