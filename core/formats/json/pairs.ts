import { Fault, plural } from '../../text';
import { pairOf, type Parsed } from '../rows/item';
import { type Side, type StandIns, isNoEnd, absentEnd, NoEnd } from '../rows/no-end';
import { isChromosome } from '../rows/tracks';
import { Fields, isObject, namesEnds, textOf } from './fields';
import { contentOf, type Compound, type Value } from './parse';

export const NO_RECORD = 'Write a pair such as [1, 5], or an object such as {"start": 1, "end": 5}.';
export const INTERVAL_CALL = /(?:^|\.)(?:range|Interval|slice)$/;

function pointOf(text: string, value: Value) {
  if (value.kind === 'compound')
    return new Fault(value, 'An end is one number, time or date. Give each interval an object of its own.');
  const cell = new Fields(text).add('', value);
  return cell.isEmpty(0) ? new Fault(value, 'This pair lacks an end.', 'missing-end') : cell.point(0);
}

function endOf(text: string, ends: readonly Value[], side: Side, standIns?: StandIns) {
  const [own, other] = side === 'since' ? ends : [ends[1], ends[0]];
  const point = pointOf(text, own);
  if (!(point instanceof Fault && isNoEnd(textOf(text, own), side))) return point;
  const lacking = new Fault(contentOf(own), 'This pair lacks an end.', 'missing-end');
  return absentEnd(new NoEnd(lacking, side, pointOf(text, other)), standIns);
}

/** Two ends, perhaps with a name or a chromosome before or after them, or the arguments of a call. */
export function readPair(text: string, pair: Compound, standIns?: StandIns): { item: Parsed; track?: Value } {
  const isCall = INTERVAL_CALL.test(pair.callee);
  const values = pair.members.filter(({ key }) => !key).map(({ value }) => value);
  const isWord = (value?: Value): value is Value =>
    value?.kind === 'scalar' && value.isString && pointOf(text, value) instanceof Fault;
  const first = values.length > 2 && isWord(values[0]) ? values.shift() : undefined;
  const carriesData = isCall && !/range$|slice$/.test(pair.callee);
  if (values.length < 2 || (values.length > 2 && !carriesData && !isWord(values[2]))) {
    const count = pair.isCut ? 'many values' : plural(values.length, 'value');
    return { item: new Fault(pair, `This has ${count}, and nothing says which two are the ends. ${NO_RECORD}`) };
  }
  const sides = isCall ? textOf(text, pair.members.find(({ key }) => textOf(text, key) === 'closed')?.value) : '';
  const words = [first, values[2]].filter(isWord);
  const track = words.find((word) => isChromosome(textOf(text, word)));
  const name = words.find((word) => word !== track);
  const item = pairOf('row', endOf(text, values, 'since', standIns), endOf(text, values, 'until', standIns), {
    start: pair.start,
    end: pair.end,
    isStated: isCall,
    openLeft: /right|neither/.test(sides),
    closedRight: isCall ? /right|both/.test(sides) : undefined,
    name: name && contentOf(name),
    track: track && textOf(text, track),
  });
  return { item, track };
}

/** Whether a value is plainly an interval: two points, or an object with keys for both ends. */
export function isRecord(text: string, value?: Value): boolean {
  if (value?.kind !== 'compound') return false;
  const { members } = value;
  return isObject(value)
    ? namesEnds(text, value)
    : members.length === 2 && members.every((end) => !(pointOf(text, end.value) instanceof Fault));
}
