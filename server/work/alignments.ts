import { median, tickStep } from 'd3-array';
import { alignedEnds } from '../../core/analysis/align';
import { generatorCount, goalOf } from '../../core/analysis/goals';
import type { SolveRequest } from '../../core/analysis/types';
import { axisOf } from '../../core/axis/axes';
import { perSecondOf } from '../../core/axis/lengths';
import { read } from '../../core/formats/read';
import { isFamily, type Family } from '../../core/formats/types';
import { alignable } from '../../core/rewrite/align';
import type { Refusal } from '../../core/rewrite/types';
import { grouped, numberText, plural } from '../../core/text';

/** An amount to align by, with what it would give, as in "5 min · 9 generators in place of 41". */
export interface OfferedAlignment {
  readonly amount: string;
  readonly label: string;
}

/** Says what aligning by an amount would give. Without an amount, it tries a few that suit the axis. */
export function offeredAlignments(source: SolveRequest & { amount?: string }): OfferedAlignment[] | Refusal {
  const reading = read(source);
  const amounts = source.amount ? [source.amount] : isFamily(reading) ? amountsFor(reading.problem) : ['1'];
  const offers: OfferedAlignment[] = [];
  let before: string | undefined;
  for (const amount of amounts) {
    const given = alignable(reading, amount);
    if ('refused' in given) return given;
    const { problem } = given.family;
    before ??= generatorCount(problem, goalOf(source));
    const after = generatorCount({ ...problem, entries: alignedEnds(problem, given.within) }, goalOf(source));
    const gain = after === before ? ', as now' : ` in place of ${grouped(before)}`;
    offers.push({ amount, label: `${amount} · ${plural(after, 'generator')}${gain}` });
  }
  return offers;
}

function amountsFor(family: Family): string[] {
  const { from, to } = family.entries;
  const usual = median(from.subarray(0, 10_000), (start, i) => to[i] - start) ?? 1;
  const perSecond = perSecondOf(family);
  if (perSecond === 1 && usual < 600) return ['1 s', '5 s', '15 s', '1 min'];
  if (perSecond === 1)
    return usual < 2 * 86_400 ? ['2 min', '5 min', '15 min', '30 min'] : ['1 h', '6 h', '12 h', '1 d'];
  if (perSecond !== undefined) return ['1 d', '3 d', '7 d', '14 d'];
  const rounded = [100, 50, 20, 10, 5].map((parts) => Math.max(axisOf(family.axis).unit, tickStep(0, usual, parts)));
  return [...new Set(rounded)].map(numberText);
}
