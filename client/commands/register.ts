import * as v from 'valibot';
import * as vscode from 'vscode';
import { Command, LISTINGS, OPEN_MANUAL, Practise, RewriteParams, REWRITES } from '../../server/protocol';
import { findOpen, inform, sourceOf, warn } from '../documents';
import type { DiagramPanels } from '../panel/panel';
import type { ResultDocuments } from '../result-documents';
import type { ServerLink } from '../server-link';
import { PanelStart } from '../webview/messages';
import { solveFile, stopSolving, treatAsGraphBase } from './adopt';
import { MENUS, showMenu, type Menu } from './menus';
import { findMoves } from './moves';
import { openManual } from './manual';
import { newRandomFamily, openExample } from './new-family';
import { convert, copyResult, exportDiagram } from './output';
import { newExercise, NO_EXERCISE, practise, showAnswer } from './practise';
import { applyRewrite } from './rewrite';
import { chooseGoal, switchGoal } from './goal';
import { ALIGN, alignEnds } from './align';

/** A document that is named but not open is no reason to act on another. */
function namedOrActive(uri: unknown): vscode.TextDocument | undefined {
  const isNamed = typeof uri === 'string' || uri instanceof vscode.Uri;
  return sourceOf(isNamed ? findOpen(uri.toString()) : vscode.window.activeTextEditor?.document);
}

export function registerCommands(
  extension: vscode.Uri,
  link: ServerLink,
  results: ResultDocuments,
  panel: DiagramPanels,
): vscode.Disposable {
  /** A lens or a menu names the document. Otherwise it is the active one, the diagram's, or the only one in view. */
  const onDocument =
    (act: (document: vscode.TextDocument, more?: unknown) => unknown) => async (uri?: unknown, more?: unknown) => {
      const inView = vscode.window.visibleTextEditors
        .map((editor) => editor.document)
        .filter((each) => link.families.has(each));
      const candidates = [namedOrActive(uri), panel.activeDocument, inView.length === 1 ? inView[0] : undefined];
      const isNamed = typeof uri === 'string' || (uri instanceof vscode.Uri && uri.scheme !== 'webview-panel');
      const document = candidates
        .slice(0, isNamed ? 1 : undefined)
        .find((candidate) => candidate && link.families.has(candidate));
      await (document
        ? act(document, more)
        : warn('Open a file of intervals first, or run “Intervals: Solve this file as intervals” on this one.'));
    };

  const menu = (shown: Menu) => onDocument((document) => showMenu(shown, document.uri, link.status(document)));

  const commands: Record<string, (argument: never) => unknown> = {
    [Command.showDiagram]: (argument: unknown) =>
      onDocument((document) => panel.show(document, v.is(PanelStart, argument) ? argument : { view: 'diagram' }))(
        argument,
      ),
    [Command.readAs]: onDocument((document) => panel.show(document, { view: 'columns' })),
    [Command.chooseGoal]: onDocument((document, name) => chooseGoal(link, document, name)),
    [Command.switchGenerators]: onDocument((document) => switchGoal(link, document)),
    'irredundant.findMoves': onDocument((document) => findMoves(link, panel, document)),
    [ALIGN.command]: onDocument((document) => alignEnds(link, document)),
    'irredundant.saveResult': (uri: unknown) => results.save(uri),
    'irredundant.solveFile': (uri: unknown) => solveFile(link, uri),
    'irredundant.stopSolvingFile': (uri: unknown) => stopSolving(link, namedOrActive(uri)),
    [Command.solve]: onDocument(({ uri }) => link.notify('irredundant/solve', { uri: uri.toString() })),
    [Command.rewrite]: (params: unknown) => {
      if (!v.is(RewriteParams, params)) return warn('This extension does not know that edit, so nothing was edited.');
      const document = findOpen(params.uri);
      return document && applyRewrite(link, document, params.rewrite, params).then(() => undefined);
    },
    'irredundant.showResult': menu(MENUS.showResult),
    'irredundant.convert': menu(MENUS.convert),
    'irredundant.simplify': menu(MENUS.simplify),
    // A result document has one thing to copy: what it shows.
    'irredundant.copyResult': async (uri: unknown) => (await results.copy(uri)) || menu(MENUS.copyResult)(uri),
    'irredundant.copyText': onDocument((document) => copyResult(link, document, 'text')),
    'irredundant.copyJson': onDocument((document) => copyResult(link, document, 'json')),
    'irredundant.convertToGraphBase': onDocument((document) => convert(link, document)),
    'irredundant.convertToIntervals': onDocument((document) => convert(link, document)),
    'irredundant.exportSvg': onDocument((document, kind) =>
      exportDiagram(link, document, panel.choicesFor(document), kind),
    ),
    [Practise.start]: onDocument((document) => practise(link, document)),
    [Practise.hint]: onDocument((document) =>
      link.status(document)?.isExercise ? panel.show(document, { view: 'hint' }) : inform(NO_EXERCISE),
    ),
    [Practise.showAnswer]: onDocument((document) => showAnswer(link, document)),
    'irredundant.newExercise': (seed: unknown) => newExercise(link, seed),
    'irredundant.newRandomFamily': () => newRandomFamily(link),
    'irredundant.openExample': (name: unknown) => openExample(extension, link, name),
    'irredundant.treatAsGraphBase': () => treatAsGraphBase(vscode.window.activeTextEditor?.document),
    [OPEN_MANUAL]: (page: unknown) => openManual(extension, page),
    'irredundant.restartServer': () => link.restart(),
  };
  for (const [id, which] of Object.entries(LISTINGS))
    commands[id] = onDocument((document) => results.show(document, which));
  for (const [id, rewrite] of Object.entries(REWRITES))
    commands[id] = onDocument((document) => applyRewrite(link, document, rewrite));
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, run)),
  );
}
