import * as vscode from 'vscode';
import { lensLabel, plainMessage, printable } from '../../core/text';
import type { OfferedMove } from '../../server/protocol';
import { rangeIn, unlessRefused } from '../documents';
import type { DiagramPanels } from '../panel/panel';
import type { ServerLink } from '../server-link';
import { editorOf, reveal } from '../source-editor';
import { applyRewrite } from './rewrite';
import { ALIGN, alignEnds } from './align';

const WIDER = 'Search wider…';

/** Lists the moves that save a generator, shows the one in focus, and makes the one that is chosen. */
export async function findMoves(
  link: ServerLink,
  panels: DiagramPanels,
  document: vscode.TextDocument,
  within?: string,
): Promise<void> {
  const uri = document.uri.toString();
  const askedFor = { version: document.version, options: link.families.optionsOf(uri) };
  const found = unlessRefused(await link.request('irredundant/moves', { uri, within }));
  if (!found) return;
  const searchWider = async () => {
    const wider = await vscode.window.showInputBox({
      title: 'How far may an end move?',
      prompt: 'Such as 2, 90min or 3d.',
      value: within,
    });
    if (wider) await findMoves(link, panels, document, wider);
  };
  if (found.moves.length === 0)
    return void vscode.window
      .showInformationMessage(plainMessage(found.note), WIDER, ALIGN.title)
      .then(async (chosen) => {
        if (chosen) await (chosen === WIDER ? searchWider() : alignEnds(link, document));
      });

  const preview = new Preview(panels, document, askedFor.version);
  const items: (vscode.QuickPickItem & { move?: OfferedMove })[] = [
    ...found.moves.map((move) => ({ move, label: lensLabel(move.label), description: lensLabel(move.detail) })),
    { label: WIDER, alwaysShow: true },
  ];
  const chosen = await vscode.window.showQuickPick(items, {
    title: 'Moves that save a generator',
    placeHolder: printable(found.note),
    onDidSelectItem: (item) => void preview.show((item as (typeof items)[number]).move),
  });
  preview.dispose();
  if (chosen) await (chosen.move ? applyRewrite(link, document, chosen.move.rewrite, askedFor) : searchWider());
}

/** Shows a move in the text and in the diagram, without making it. */
class Preview {
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    textDecoration: 'line-through',
    after: { color: new vscode.ThemeColor('charts.green'), fontWeight: 'bold', margin: '0 0.3em' },
  });

  constructor(
    private readonly panels: DiagramPanels,
    private readonly document: vscode.TextDocument,
    private readonly version: number,
  ) {}

  async show(move?: OfferedMove): Promise<void> {
    const { document } = this;
    if (document.version !== this.version) return;
    this.panels.preview(document, move?.rewrite);
    if (move) await reveal(document, move.interval);
    const marks = move
      ? [{ range: rangeIn(document, move.end), renderOptions: { after: { contentText: printable(move.newEnd) } } }]
      : [];
    (await editorOf(document)).setDecorations(this.decoration, marks);
  }

  dispose(): void {
    this.panels.preview(this.document, undefined);
    this.decoration.dispose();
  }
}
