// The kinds of file into which the diagram can be exported.
import type { Analysis } from '../analysis/types';
import type { ViewChoices } from './choices';
import { svgOf } from './export-svg';
import { pageOf, stepPagesOf, type Page } from './pages';
import { tikzOf } from './tikz/picture';

/** Each exporter gives the texts of its files. All pages get one height. */
const EXPORTERS = {
  svg: (pages: readonly Page[], height: number, title: string) => pages.map((page) => svgOf(page, height, title)),
  tikz: (pages: readonly Page[], height: number) => [tikzOf(pages, height)],
};

export interface Export {
  readonly format: keyof typeof EXPORTERS;
  /** An empty title leaves only the picture. */
  readonly title: string;
  readonly choices?: ViewChoices;
  readonly allSteps?: boolean;
}

export function exportDiagram(
  analysis: Analysis,
  { format, title, choices, allSteps }: Export,
): string[] | { refused: string } {
  const heading = title === '' ? undefined : title;
  const pages = allSteps ? stepPagesOf(analysis, heading, choices) : [pageOf(analysis, heading, choices)];
  if (typeof pages === 'string') return { refused: pages };
  return EXPORTERS[format](pages, Math.max(...pages.map(({ height }) => height)), title);
}
