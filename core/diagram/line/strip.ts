import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Notation } from '../../axis/notation';
import { lowerBound } from '../../solver/sort';
import type { Clusters } from '../clusters';
import { box, label, line, path, type Mark } from '../scene';

const MARGIN = 8;
const BIN = 3;

export function stripScale({ from, to }: Clusters, width: number): ScaleLinear<number, number> {
  return scaleLinear([from[0], to[to.length - 1]], [MARGIN, width - MARGIN]);
}

/** A whole track to scale: a short mark where there are clusters, a tall one where one saves something. */
export function drawStrip(clusters: Clusters, current: number, notation: Notation, width: number): Mark[] {
  const { from, to, saving } = clusters;
  const scale = stripScale(clusters, width);
  let [plain, saved] = ['', ''];
  for (let x = MARGIN; x < width - MARGIN; x += BIN) {
    const [first, end] = [lowerBound(to, scale.invert(x)), lowerBound(from, scale.invert(x + BIN))];
    if (saving[lowerBound(saving, first)] < end) saved += `M${x} 3h${BIN - 1}v10h${1 - BIN}z`;
    else if (first < end) plain += `M${x} 8h${BIN - 1}v5h${1 - BIN}z`;
  }
  const [left, right] = [scale(from[current]), scale(to[current])];
  return [
    line('axis', MARGIN, 13.5, width - MARGIN, 13.5),
    path('strip-plain', plain),
    path('strip-saving', saved),
    box('strip-current', left - 3, 1, right - left + 6, 15),
    label('tick', MARGIN, 23, notation.point(from[0])),
    label('tick', width - MARGIN, 23, notation.rightEnd(to[to.length - 1]), 'end'),
  ];
}
