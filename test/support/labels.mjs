import { textWidth } from '../../core/diagram/scene';

export function extentOf({ text, attributes: { x, y, 'text-anchor': anchor } }) {
  const left = anchor === 'end' ? x - textWidth(text) : x;
  return { text, left, right: left + textWidth(text), y };
}

/** The texts of the labels that overlap another on their row. */
export function touching(labels) {
  const boxes = labels.map(extentOf);
  const overlaps = (a) => boxes.some((b) => b !== a && b.y === a.y && b.left < a.right && a.left < b.right);
  return boxes.filter(overlaps).map(({ text }) => text);
}
