import * as vscode from 'vscode';
import { checkRandom } from '../../core/formats/limits';
import { unlessRefused } from '../documents';
import { showUntitled } from '../untitled';
import type { ServerLink } from '../server-link';

export async function newRandomFamily(link: ServerLink): Promise<void> {
  const ask = async (step: number, prompt: string, value: string, check: (answer: number) => string | undefined) => {
    const validateInput = (text: string) => (/^\s*[-+]?\d+\s*$/.test(text) ? check(Number(text)) : 'Type an integer.');
    const answer = await vscode.window.showInputBox({
      title: `New random family (${step}/3)`,
      prompt,
      value,
      validateInput,
    });
    return answer === undefined ? undefined : Number(answer);
  };
  const m = await ask(1, 'm: how many intervals?', '10', (m) => checkRandom({ m, n: 2 ** 30, seed: 0 }));
  if (m === undefined) return;
  const n = await ask(2, 'n: on how many points? A negative n mirrors the family.', String(Math.abs(m)), (n) =>
    checkRandom({ m, n, seed: 0 }),
  );
  if (n === undefined) return;
  const seed = await ask(3, 'The seed. The same three numbers always give the same family.', '0', (seed) =>
    checkRandom({ m, n, seed }),
  );
  if (seed === undefined) return;
  const printed = unlessRefused(await link.request('irredundant/random', { m, n, seed }));
  if (printed) await showUntitled({ name: 'random.intervals', language: 'intervals', content: printed.text });
}

const EXAMPLES = [
  {
    file: 'knuth.intervals',
    label: 'Six intervals',
    detail: 'The example of Knuth’s paper: five generators are enough',
  },
  {
    file: 'branching.intervals',
    label: 'Eleven intervals',
    detail: 'Three reductions in any order, and a tree that branches',
  },
  {
    file: 'reporting-windows.csv',
    label: 'Reporting windows',
    detail: 'A table of dates: the fewest maxima to precompute',
    language: 'plaintext',
  },
  {
    file: 'gene-panel.bed',
    label: 'Genomic targets',
    detail: 'Overlapping targets on two tracks, as BED',
    language: 'bed',
  },
  { file: 'rota.intervals', label: 'A rota', detail: 'Shifts on a 24-hour circle' },
  { file: 'handover.intervals', label: 'A handover', detail: 'One shift half an hour shorter saves a generator' },
  {
    file: 'ward-staff.csv',
    label: 'A rota with staff',
    detail: 'A column whose numbers can be added up',
    language: 'plaintext',
  },
  {
    file: 'clock-ins.csv',
    label: 'A month of clock-ins',
    detail: 'Fold and align them into a few shifts',
    language: 'plaintext',
  },
  {
    file: 'ward-week.csv',
    label: 'A week’s rota',
    detail: 'A table with a date and two times in each row',
    language: 'plaintext',
  },
  { file: 'staffing.intervals', label: 'Weights', detail: 'Some hours need more than one person' },
  { file: 'mask.polyomino', label: 'A shape', detail: 'The fewest rectangles that cover it', language: 'polyomino' },
  { file: 'railway.gb', label: 'A GraphBase graph', detail: 'Journeys between named stations', language: 'graphbase' },
  { label: 'A random family', detail: 'Of any size, drawn as GraphBase does' },
];

/** Opens a copy, so that it can be edited freely. Without a file's name, asks which. */
export async function openExample(extension: vscode.Uri, link: ServerLink, name: unknown): Promise<void> {
  const example =
    EXAMPLES.find(({ file }) => file && [file, file.replace(/\.\w+$/, '.intervals')].includes(String(name))) ??
    (await vscode.window.showQuickPick(EXAMPLES, { title: 'Open an example' }));
  if (!example) return;
  if (!example.file) return newRandomFamily(link);
  const text = new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'examples', example.file)),
  );
  const document = await showUntitled({ name: example.file, language: example.language ?? 'intervals', content: text });
  if (!link.families.has(document)) link.families.adopt(document.uri.toString(), true);
}
