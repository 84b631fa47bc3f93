import { grouped, plural } from '../text';
import { SPELLINGS } from './axes';
import { DAY } from './clock';
import type { Space } from './notation';

/** How many of the axis's numbers make a second, if its points are times or dates. */
export function perSecondOf({ axis }: Space): number | undefined {
  return SPELLINGS.find(({ kind }) => kind === axis.kind)?.perSecond;
}

/** A length in the units that the file's owner thinks in. `amount` is an exact decimal in the numbers of the axis. */
export function lengthText({ axis }: Space, amount: string, { isGenomic = false } = {}): string {
  const perSecond = perSecondOf({ axis });
  if (perSecond === undefined) return isGenomic || axis.kind === 'positions' ? plural(amount, 'base') : grouped(amount);
  if (perSecond === 1 / DAY) return plural(amount, 'day');
  const [whole, fraction] = amount.split('.');
  const seconds = BigInt(whole);
  const parts = [
    [String(seconds / 3600n), 'h'],
    [String((seconds / 60n) % 60n), 'min'],
    [`${seconds % 60n}${fraction ? `.${fraction}` : ''}`, 's'],
  ].filter(([count]) => count !== '0');
  return parts.map(([count, unit]) => `${grouped(count)} ${unit}`).join(' ') || '0 h';
}
