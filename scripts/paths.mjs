import path from 'node:path';
import { fileURLToPath } from 'node:url';

// Without a final separator, which on Windows would escape the quote after it.
export const root = path.resolve(fileURLToPath(new URL('..', import.meta.url)));
export const inRoot = (...parts) => path.join(root, ...parts);
export const vsix = inRoot('irredundant-intervals.vsix');
