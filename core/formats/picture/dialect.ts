import type { Dialect } from '../dialect';
import { readPicture } from './read';

export const picture: Dialect = {
  format: 'picture',
  whenEmpty: 'There is no shape yet. Draw its cells with #.',
  recognises: ({ text, extension }) => (extension === undefined ? looksDrawn(text) : extension === 'polyomino'),
  read: ({ text }) => readPicture(text),
};

/** As intervals it would be all comments and titles. */
function looksDrawn(text: string): boolean {
  const head = text.slice(0, 4096);
  const drawsOnly = (part: string) => !/[^#Xx.\s]/.test(part.replace(/\/\/.*/g, ''));
  return /[#X]/.test(head.replace(/\/\/.*/g, '')) && drawsOnly(head) && drawsOnly(text);
}
