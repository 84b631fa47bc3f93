// What a shape's outline says about its cover: which rectangles and which cells are worth considering.

/** A shape in its frame, row after row: 1 for a cell and 0 for a gap. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
}

export type Boxes = Record<'left' | 'right' | 'top' | 'bottom', number[]>;
export type Places = Record<'x' | 'y', number[]>;

/** The rectangles inside the shape that cannot grow. Any other can be replaced by one of these. */
export function maximalRectangles({ width, height, cells }: Mask): Boxes {
  const found: Boxes = { left: [], right: [], top: [], bottom: [] };
  // How far each column goes up from the current row. One more column, of height 0, closes all that is open.
  const heights = new Int32Array(width + 1);
  const [openLeft, openHeight] = [new Int32Array(width + 1), new Int32Array(width + 1)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) heights[x] = cells[y * width + x] * (heights[x] + 1);
    let open = 0;
    let lastGapBelow = -1;
    for (let x = 0; x <= width; x++) {
      let left = x;
      while (open > 0 && openHeight[open - 1] > heights[x]) {
        left = openLeft[--open];
        if (lastGapBelow < left) continue;
        found.left.push(left);
        found.right.push(x);
        found.top.push(y + 1 - openHeight[open]);
        found.bottom.push(y + 1);
      }
      if (heights[x] > (open > 0 ? openHeight[open - 1] : 0)) {
        openLeft[open] = left;
        openHeight[open++] = heights[x];
      }
      if (y + 1 === height || cells[(y + 1) * width + x] === 0) lastGapBelow = x;
    }
  }
  return found;
}

/**
 * Cells such that maximal rectangles which cover them cover all, in reading order. If a neighbour's run across the way
 * between them lies within this cell's run, every maximal rectangle over the neighbour holds this cell too.
 */
export function keyCells(mask: Mask): Places {
  const { width, height, cells } = mask;
  const isKey = cells.slice();
  dropFollowers(cells, isKey, { lines: height, length: width, across: width, along: 1 });
  dropFollowers(cells, isKey, { lines: width, length: height, across: 1, along: width });
  const found: Places = { x: [], y: [] };
  for (let at = isKey.indexOf(1); at >= 0; at = isKey.indexOf(1, at + 1)) {
    found.x.push(at % width);
    found.y.push(Math.floor(at / width));
  }
  return found;
}

/** The rows, or the columns: how many and how long, and the steps from one to the next and along one. */
type Walk = Record<'lines' | 'length' | 'across' | 'along', number>;

function dropFollowers(cells: Uint8Array, isKey: Uint8Array, { lines, length, across, along }: Walk): void {
  // The run at each place of the line before. At a gap, its end is given as 0.
  const [from, to] = [new Int32Array(length), new Int32Array(length)];
  for (let line = 0; line < lines; line++) {
    for (let place = 0, start = 0, end = 0; place < length; place++) {
      const at = line * across + place * along;
      if (cells[at] === 0) {
        to[place] = 0;
        continue;
      }
      if (place >= end) {
        start = end = place;
        while (end < length && cells[line * across + end * along] === 1) end++;
      }
      if (to[place] > 0 && start <= from[place] && to[place] <= end) isKey[at] = 0;
      else if (from[place] <= start && end <= to[place]) isKey[at - across] = 0;
      from[place] = start;
      to[place] = end;
    }
  }
}
