// A bundle of its own, since loading the diagram's code takes longer than solving a small file.
export { exportDiagram } from '../core/diagram/exporters';
export { transcriptOf } from '../core/diagram/steps/transcript';
