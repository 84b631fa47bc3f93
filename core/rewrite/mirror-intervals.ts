import { add, decimalOf, decimalText, subtract } from '../text/decimal';
import { readSyntax } from '../formats/intervals/read';
import type { Item, Numeral } from '../formats/intervals/syntax';
import type { Decimal, Reading } from '../formats/types';
import { guarded, type Intended } from './guard';
import { NumberStyle, placesOf } from '../axis/number-pen';
import type { Outcome } from './types';

/** The number that stands at `target` is replaced by the image of the one at `source`. */
interface Move {
  readonly source: Numeral;
  readonly target: Numeral;
  readonly value: Decimal;
  readonly onTrack: boolean;
}

/** Reflects each track about its own span, or a circle about 0. Only the numbers change. */
export function mirrorIntervals(text: string): Outcome {
  const { reading, items, weighted } = readSyntax(text);
  if (items.length === 0) return { edits: [] };
  const sums = spanSums(reading);
  const moves = [
    ...items.flatMap((item, i) => reflect(item, sumFor(item, sums[reading.entries.track?.[i] ?? 0], reading.circle))),
    ...(reading.weights ? weighted : []).flatMap((item) => reflect(item, sumFor(item, sums[0], reading.circle))),
  ];
  const style = new NumberStyle(
    text,
    moves.map((move) => move.source),
  );
  const places = mirroredPlaces(moves);
  const edits = moves.map(({ target, value, onTrack }, i) => ({
    start: target.start,
    end: target.end,
    text: style.write(value, places[i], target, onTrack),
  }));
  return guarded(reading, edits, mirrorImage(reading, sums));
}

function mirrorImage({ entries, circle, weights }: Reading, sums: readonly Decimal[]): Intended {
  const image = (from: number, to: number, track = 0) => {
    const reflected = (x: number) => Number(decimalText(subtract(sums[track], decimalOf(x))));
    const start = circle ? (2 * circle - to) % circle : reflected(to);
    return { from: start, to: circle ? start + to - from : reflected(from) };
  };
  const images = Array.from(entries.from, (from, i) => image(from, entries.to[i], entries.track?.[i]));
  return {
    from: images.map(({ from }) => from),
    to: images.map(({ to }) => to),
    track: entries.track,
    weights: weights?.map((rule) => ({ ...rule, ...image(rule.from, rule.to) })),
  };
}

/** For each track, its least left end plus its greatest right end. An end x goes to that sum less x. */
function spanSums({ entries }: Reading): Decimal[] {
  const [low, high]: number[][] = [[], []];
  for (let i = 0; i < entries.count; i++) {
    const track = entries.track?.[i] ?? 0;
    low[track] = Math.min(low[track] ?? Infinity, entries.from[i]);
    high[track] = Math.max(high[track] ?? -Infinity, entries.to[i]);
  }
  return low.map((from, track) => add(decimalOf(from), decimalOf(high[track])));
}

/** An arc that is written past the end of the circle, like `[10..14)`, stays so. */
function sumFor(item: Item, sum: Decimal, circle?: number): Decimal {
  if (!circle) return sum;
  const [from, to] = [item.left.value + Number(item.openLeft), item.right.value + Number(item.closedRight)];
  return decimalOf(from > 0 && from < circle && to > circle && to < 2 * circle ? 2 * circle : circle);
}

function reflect({ left, right, openLeft, closedRight, form }: Item, sum: Decimal): Move[] {
  const pivot = subtract(sum, decimalOf(Number(openLeft) + Number(closedRight)));
  const move = (source: Numeral, target: Numeral) => ({
    source,
    target,
    value: subtract(pivot, decimalOf(source.value)),
    onTrack: form === 'track',
  });
  return left === right ? [move(left, left)] : [move(left, right), move(right, left)];
}

/**
 * How many decimals each image gets, such that mirroring twice restores every trailing zero. A file whose numbers all
 * have the same number of decimals keeps it; in any other, each number keeps its count of needless zeros. Where that
 * would happen to make the file uniform, the way back would take the wrong rule, so the image is mirrored twice more.
 */
function mirroredPlaces(moves: readonly Move[]): number[] {
  const isUniform = (places: readonly number[]) => places.every((count) => count === places[0]);
  const written = moves.map((move) => placesOf(move.source));
  if (isUniform(written)) return written;
  const gain = moves.map(({ source, value }) => value.places - decimalOf(source.value).places);
  let places = written;
  do places = places.map((count, i) => count + gain[i]);
  while (isUniform(places));
  return places;
}
