import { stylesheet } from '../../core/diagram';
import { holdColumnsWhilePressed } from './columns';
import { connectControls } from './controls';
import { byId } from './dom';
import { connectKeyboard } from './keyboard';
import type { Host } from './memory';
import type { ToPanel } from './messages';
import { Model } from './model';
import { connectPointer } from './pointer';
import { connectPractice } from './practice';
import { render } from './render';
import { connectStrip } from './strip';

declare function acquireVsCodeApi(): Host;

const marks = new CSSStyleSheet();
marks.replaceSync(
  stylesheet({
    paper: 'var(--vscode-editor-background)',
    ink: 'var(--vscode-editor-foreground)',
    muted: 'var(--muted)',
    chosen: 'var(--vscode-charts-blue)',
    generator: 'var(--vscode-charts-green)',
    witness: 'var(--vscode-charts-yellow)',
    bad: 'var(--vscode-charts-red)',
    focus: 'var(--vscode-focusBorder)',
    orange: 'var(--orange)',
    purple: 'var(--vscode-charts-purple)',
    prose: 'var(--vscode-font-family)',
    code: 'var(--vscode-editor-font-family)',
  }),
);
document.adoptedStyleSheets = [marks];

const host = acquireVsCodeApi();
const stage = byId('stage');
const canvas = byId<SVGSVGElement>('canvas');

let scheduled = false;
const size = () => ({ width: stage.clientWidth || innerWidth, height: stage.clientHeight || innerHeight });
/** In pixels, what the header, the toolbar and the footer take at most. */
const AROUND_THE_STAGE = 280;
const expectedSize = () => ({ width: innerWidth, height: innerHeight - AROUND_THE_STAGE });
const model = new Model(host, size, expectedSize, () => {
  if (scheduled) return;
  scheduled = true;
  requestAnimationFrame(() => {
    scheduled = false;
    render(model);
  });
});

connectControls(model);
connectStrip(model);
holdColumnsWhilePressed(model.changed);
connectPointer(canvas, model);
connectKeyboard(canvas, model);
connectPractice(canvas, model);
new ResizeObserver(model.changed).observe(stage);
addEventListener('resize', () => model.figure?.kind === 'family' && model.figure.circle && model.recompose());
addEventListener('message', ({ data }: MessageEvent<ToPanel>) => model.receive(data));
model.showColumns(model.showsColumns);
host.postMessage({ type: 'ready' });
