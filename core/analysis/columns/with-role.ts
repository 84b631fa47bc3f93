import type { ReadOptions, ColumnChoice } from '../../options';
import type { ColumnsPage, Role } from './types';

const isEnd = (role: Role) => ['start', 'end', 'length', 'interval'].includes(role);

/** All the options, once a column has been given a role. A day joins a time; otherwise an end or a name has one column. */
export function withRole({ columns, options }: ColumnsPage, changed: number, role: Role): ReadOptions {
  const own = columns[changed];
  const givesWay = (other: Role, holdsDays: boolean) => {
    if (!isEnd(other)) return role === other && (role === 'name' || role === 'amount');
    if (!isEnd(role)) return false;
    const isSameSide = role === 'interval' || other === 'interval' || (role === 'start') === (other === 'start');
    const joins = holdsDays !== own.holdsDays && role !== 'length' && other !== 'length';
    return isSameSide && !(joins && (role === other || (holdsDays ? other : role) === 'start'));
  };
  const roles = columns.map((each, column) =>
    column === changed ? role : givesWay(each.role, each.holdsDays) ? 'ignore' : each.role,
  );
  const listed = (...wanted: Role[]) =>
    columns.flatMap(({ choice }, column) => (wanted.includes(roles[column]) ? choice : [])).join('+');

  const before = options.columns ?? {};
  // Ends that the user has not named stay unnamed, so that the doubts about them stay too.
  const ends =
    isEnd(role) || isEnd(own.role)
      ? { start: listed('start', 'interval'), end: listed('end', 'interval'), length: listed('length') }
      : { start: before.start, end: before.end, length: before.length };
  const ignored = (before.ignore?.split('+') ?? []).filter((choice) => choice !== own.choice);
  const choice: ColumnChoice = {
    ...ends,
    name: role === 'name' || before.name ? listed('name') : undefined,
    track: role === 'track' || own.role === 'track' || before.track ? listed('track') : undefined,
    amount: listed('amount'),
    ignore: [...ignored, ...(role === 'ignore' ? [own.choice] : [])].join('+'),
  };
  const given = Object.entries(choice).filter(([, value]) => value);
  return { ...options, columns: given.length > 0 ? Object.fromEntries(given) : undefined };
}
