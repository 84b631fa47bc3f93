import { readPoint, type Point } from '../../axis/moments';
import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { plural } from '../../text/words';
import { pairOf, type Parsed } from '../rows/item';
import { isChromosome } from '../rows/tracks';
import type { ColumnRoles } from '../table/columns';
import { readWholeInterval } from '../table/row';
import { Titles } from '../table/titles';
import type { Compound, Member, Scalar, Value } from './parse';

export const NO_RECORD = 'Write a pair such as [1, 5], or an object such as {"start": 1, "end": 5}.';

/** Reads one pair, call or object as an interval. */
export class Records {
  /** Where the last one has its track. */
  lastTrack?: Span;

  constructor(private readonly text: string) {}

  fromObject({ members }: Compound, { from, to, length, openLeft, closedRight, name, track }: ColumnRoles): Parsed {
    const scalarAt = (column: number) => (members[column]?.value.kind === 'scalar' ? members[column].value : undefined);
    const trackValue = scalarAt(track);
    this.lastTrack = trackValue?.content;
    const more = { name: scalarAt(name)?.content, track: trackValue && this.textOf(trackValue) };
    if (from === to) {
      const item = readWholeInterval(this.excerptOf(members[from].value));
      return item
        ? { ...item, name: more.name, track: more.track ?? item.track }
        : new Fault(members[from].value, 'This is not an interval.');
    }
    return pairOf('row', this.pointOf(members[from].value), this.pointOf(members[to].value), {
      ...more,
      length,
      openLeft,
      closedRight: length ? false : closedRight,
    });
  }

  /** Two ends, perhaps with a name or a chromosome before or after them, or the arguments of a call. */
  fromPair(pair: Compound, isCall: boolean): Parsed {
    const values = pair.members.filter(({ key }) => !key).map(({ value }) => value);
    const isWord = (value?: Value): value is Scalar =>
      value?.kind === 'scalar' && value.isString && this.pointOf(value) instanceof Fault;
    const first = values.length > 2 && isWord(values[0]) ? values.shift() : undefined;
    const carriesData = isCall && !/range$|slice$/.test(pair.callee ?? '');
    if (values.length < 2 || (values.length > 2 && !carriesData && !isWord(values[2]))) {
      return new Fault(
        pair,
        `This has ${plural(values.length, 'value')}, and nothing says which two are the ends. ${NO_RECORD}`,
      );
    }
    const closed = pair.members.find(({ key }) => key && this.textOf(key) === 'closed')?.value;
    const sides = closed && this.excerptOf(closed).text;
    const bounds = sides
      ? { openLeft: /right|neither/.test(sides), closedRight: /right|both/.test(sides), isStated: true }
      : { isStated: isCall, closedRight: isCall ? false : undefined };
    const words = [first, values[2]].filter(isWord);
    const track = words.find((word) => isChromosome(this.textOf(word)));
    this.lastTrack = track?.content;
    return pairOf('row', this.pointOf(values[0]), this.pointOf(values[1]), {
      ...bounds,
      name: words.find((word) => word !== track)?.content,
      track: track && this.textOf(track),
    });
  }

  /** Whether it is plainly an interval: two points, or an object with keys for both ends. */
  isRecord(value: Value): boolean {
    if (value.kind === 'scalar') return false;
    const { members } = value;
    return members.some(({ key }) => key)
      ? new Titles(this.keysOf(members)).ends().taken !== undefined
      : members.length === 2 && members.every((end) => !(this.pointOf(end.value) instanceof Fault));
  }

  private pointOf(value: Value): Point | Fault {
    if (value.kind === 'scalar') return readPoint(this.excerptOf(value));
    return new Fault(value, 'An end is one number, time or date. Give each interval an object of its own.');
  }

  excerptOf(value: Value): Excerpt {
    const { start, end } = value.kind === 'scalar' ? value.content : { start: value.start, end: value.start + 1 };
    return new Excerpt(normalise(this.text.slice(start, end)), start);
  }

  keysOf(members: readonly Member[]): string[] {
    return members.map(({ key }) => (key ? this.textOf(key) : ''));
  }

  textOf({ content }: Scalar): string {
    return this.text.slice(content.start, content.end);
  }
}
