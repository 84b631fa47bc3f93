import { calendar, DATES } from './calendar';
import { clock, CLOCK_TIMES } from './clock';
import { decimals, integers, positions } from './numbers';
import { timestamp, TIMESTAMPS } from './timestamp';
import type { Axis, AxisSpec, Spelling } from './types';
import { vertices } from './vertices';

/** Each kind of axis, by the `kind` of its spec. Spellings are tried in this order, so one that holds another is first. */
const AXES: Readonly<Record<string, { make(spec: never): Axis; spelling?: Spelling }>> = {
  integers: { make: integers },
  decimals: { make: decimals },
  positions: { make: positions },
  vertices: { make: vertices },
  timestamp: { make: timestamp, spelling: TIMESTAMPS },
  calendar: { make: calendar, spelling: DATES },
  clock: { make: clock, spelling: CLOCK_TIMES },
};

export const SPELLINGS: readonly Spelling[] = Object.values(AXES).flatMap(({ spelling }) => spelling ?? []);

export function axisOf(spec: AxisSpec): Axis {
  return AXES[spec.kind].make(spec as never);
}
