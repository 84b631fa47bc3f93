import { calendar, DATES } from './calendar';
import { clock, CLOCK_TIMES } from './clock';
import { decimals, integers, positions } from './numbers';
import { timestamp, TIMESTAMPS } from './timestamp';
import type { Axis, AxisSpec, Spelling } from './types';
import { vertices } from './vertices';
import { week, WEEK_TIMES } from './week';

/** Each kind of axis, by the `kind` of its spec. Spellings are tried in this order, so one that holds another is first. */
const AXES: Readonly<Record<string, { make(spec: never): Axis; spelling?: Spelling }>> = {
  integers: { make: (): Axis => ({ ...integers(), print: (printer, x) => printer.integer(x) }) },
  decimals: { make: decimals },
  positions: { make: positions },
  vertices: { make: vertices },
  timestamp: { make: timestamp, spelling: TIMESTAMPS },
  calendar: { make: calendar, spelling: DATES },
  week: { make: week, spelling: WEEK_TIMES },
  clock: { make: clock, spelling: CLOCK_TIMES },
};

export const SPELLINGS: readonly Spelling[] = Object.values(AXES).flatMap(({ spelling }) => spelling ?? []);

export function axisOf(spec: AxisSpec): Axis {
  const axis = AXES[spec.kind].make(spec as never);
  const { longPoints } = spec;
  if (!longPoints) return axis;
  // Such a file has fractions, and so all its intervals are half-open.
  const point = (x: number) => longPoints[x] ?? axis.point(x);
  return {
    ...axis,
    point,
    print: undefined,
    rightEnd: point,
    interval: (from, to) => `[${point(from)}..${point(to)})`,
    formatter(writtenEnds) {
      const formatter = axis.formatter(writtenEnds);
      return {
        write: (x, writtenEnd) => longPoints[x] ?? formatter.write(x, writtenEnd),
        mirroring: (image) => formatter.mirroring(image),
      };
    },
  };
}
