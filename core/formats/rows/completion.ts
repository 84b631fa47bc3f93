import { DATES } from '../../axis/calendar';
import { CLOCK_TIMES } from '../../axis/clock';
import { compactMoment, isMoment, onDay, type Point } from '../../axis/moments';
import { TIMESTAMPS } from '../../axis/timestamp';
import type { Moment } from '../../axis/types';
import type { ReadOptions } from '../../options';
import { Fault, quoted, textAt } from '../../text';
import type { Reading } from '../types';
import type { Item } from './item';
import { mixedPoints, type FileFacts } from './meaning';
import { isNoEnd } from './no-end';

const isTime = (point: Point): point is Moment => isMoment(point) && point.spelling === CLOCK_TIMES;

/** Completes the ends that their own text does not settle: bare digits that are times or dates, and times beside a day. */
export class EndCompleter {
  /** Whether the last item was taken to end on the day after its own. */
  isOvernight = false;
  /** This flag and those after it are what the rows have shown so far. */
  hasDays = false;
  private hasMinutes = false;
  private hasShortTimes = false;
  firstDay?: Reading['onlyDay'];

  constructor(
    private readonly text: string,
    private readonly assumed: FileFacts,
    public points: ReadOptions['points'],
  ) {}

  revised(): FileFacts | undefined {
    const { assumed } = this;
    if (this.hasDays && !assumed.hasDays) return { ...assumed, hasDays: true };
    return this.hasMinutes && this.hasShortTimes && !assumed.hasMinutes ? { ...assumed, hasMinutes: true } : undefined;
  }

  /** Replaces the ends of the item. */
  complete(item: Item): Fault | undefined {
    this.isOvernight = false;
    if (this.points === 'times' || this.points === 'dates') {
      const left = this.fromDigits(item.left);
      const right = item.right === item.left ? left : item.length ? item.right : this.fromDigits(item.right);
      if (left instanceof Fault || right instanceof Fault) return (left instanceof Fault ? left : right) as Fault;
      [item.left, item.right] = [left, right];
    }
    const { left, right, leftDay, rightDay } = item;
    if (!leftDay) return undefined;
    // An end that stands in for a missing one may be a whole timestamp.
    const isStamped = isMoment(right) && right.spelling === TIMESTAMPS;
    const standsIn = isStamped && !rightDay && isNoEnd(textAt(this.text, right));
    if (!isTime(left) || !(item.length || isTime(right) || standsIn))
      return mixedPoints(item, 'Beside a day, an end is a time of day, such as 06:30.');
    item.left = onDay(leftDay, left, 0);
    if (item.length || !isTime(right)) return undefined;
    this.isOvernight = !rightDay && right.value < left.value;
    item.right = onDay(rightDay ?? leftDay, right, Number(this.isOvernight));
    return undefined;
  }

  /** Rows that all lie within one day are times of that day. This notes the day of a row that has been read so. */
  noteDay(title: string, text: string, passesMidnight: boolean): void {
    if (text !== '') this.firstDay ??= { title, text };
    this.hasDays ||= passesMidnight || (text !== '' && text !== this.firstDay?.text);
  }

  private fromDigits(point: Point): Point | Fault {
    if (isMoment(point)) return point;
    const digits = 'text' in point ? String(point.text) : textAt(this.text, point);
    const areDates = this.points === 'dates';
    if (!(areDates ? /^\d{8}$/ : /^\d{1,6}$|^\d\d?\.\d\d$/).test(digits))
      return new Fault(
        point,
        `${quoted(digits)} is not a ${areDates ? 'date such as 20310301' : 'time such as 0630'}.`,
        'bad-point',
      );
    if (areDates) return compactMoment(DATES, digits, point);
    if (digits.includes('.')) return compactMoment(CLOCK_TIMES, digits, point);
    if (digits.length > 2) this.hasMinutes = true;
    else this.hasShortTimes = true;
    return compactMoment(CLOCK_TIMES, this.assumed.hasMinutes ? digits.padStart(3, '0') : digits, point);
  }
}
