import * as vscode from 'vscode';
import { Command, type Status } from '../../server/protocol';

// Each menu stands in the palette for several commands, which all keep their own ids.

interface MenuItem extends vscode.QuickPickItem {
  readonly command: string;
  readonly argument?: string;
  /** Whether the item applies to a file. Without this it applies to all. */
  readonly applies?: (status: Status) => boolean;
}

const isFamily = ({ kind }: Status) => kind !== 'shape';
const hasSteps = (status: Status) => isFamily(status) && status.goal.hasWitnesses;
const isList = ({ kind }: Status) => kind === 'list';

export type Menu = { readonly title: string; readonly items: readonly MenuItem[] };

export const MENUS: Record<'showResult' | 'copyResult' | 'convert' | 'simplify', Menu> = {
  showResult: {
    title: 'Show a result',
    items: [
      { label: 'The generators', command: Command.showGenerators },
      {
        label: 'Each row with its generators',
        description: 'your file, with one more column',
        command: Command.showAnnotated,
        applies: isList,
      },
      {
        label: 'The recipes',
        description: 'which generators make each interval',
        command: Command.showRecipes,
        applies: isFamily,
      },
      {
        label: 'One row for each part',
        description: 'a table to join on',
        command: Command.showParts,
        applies: isFamily,
      },
      {
        label: 'The irredundant subfamily',
        description: 'the rows that prove the count',
        command: Command.showIrredundant,
        applies: ({ goal }) => goal.hasSubfamily,
      },
    ],
  },
  copyResult: {
    title: 'Copy the result',
    items: [
      { label: 'As text', command: 'irredundant.copyText' },
      { label: 'As JSON', command: 'irredundant.copyJson' },
    ],
  },
  convert: {
    title: 'Convert',
    items: [
      { label: 'To a picture (SVG)', command: 'irredundant.exportSvg' },
      { label: 'To TikZ, for LaTeX', command: 'irredundant.exportSvg', argument: 'tikz' },
      { label: 'All steps, as SVG files', command: 'irredundant.exportSvg', argument: 'svg steps', applies: hasSteps },
      {
        label: 'All steps, as Beamer overlays',
        command: 'irredundant.exportSvg',
        argument: 'tikz steps',
        applies: hasSteps,
      },
      { label: 'To GraphBase (.gb)', command: 'irredundant.convertToGraphBase', applies: isList },
      { label: 'To .intervals', command: 'irredundant.convertToIntervals', applies: ({ kind }) => kind === 'graph' },
    ],
  },
  simplify: {
    title: 'Simplify the family',
    items: [
      {
        label: 'Remove all duplicates and unions',
        command: Command.removeRedundant,
        applies: ({ goal }) => goal.hasWitnesses,
      },
      {
        label: 'Keep only the irredundant subfamily',
        command: Command.keepIrredundant,
        applies: ({ goal }) => goal.hasSubfamily,
      },
      { label: 'Replace the family by its generators', command: Command.replaceByGenerators },
    ],
  },
};

export async function showMenu({ title, items }: Menu, uri: vscode.Uri, status: Status | undefined): Promise<void> {
  const offered = items.filter(({ applies }) => !applies || !status || applies(status));
  const chosen = await vscode.window.showQuickPick(offered, { title });
  if (chosen) await vscode.commands.executeCommand(chosen.command, uri, chosen.argument);
}
