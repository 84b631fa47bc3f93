// The core's functions, for a text with an extension.
import loadHighs from 'highs';
import { analyse as analyseSource } from '../../core/request/analyse';
import { read as readSource } from '../../core/formats/read';
import { convert as convertSource } from '../../core/rewrite/convert';
import { rewrite as rewriteSource } from '../../core/rewrite/rewrite';

export const optimiser = await loadHighs();

/** The keys of its problem are given at the top too. */
export function read(extension, text, options) {
  const reading = readSource({ extension, text, options });
  return { ...reading, ...reading.problem };
}

export const analyse = (extension, text, options) => analyseSource({ extension, text, options }, { optimiser });
export const rewrite = (extension, text, request, options) => rewriteSource({ extension, text, options }, request);
export const convert = (extension, text, title) => convertSource({ extension, text }, title);
