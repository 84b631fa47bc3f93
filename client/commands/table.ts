import * as v from 'valibot';
import * as vscode from 'vscode';
import { Command, LISTINGS, OPEN_MANUAL, Practise, RewriteParams, REWRITES } from '../../server/protocol';
import { findOpen, inform, sourceOf, warn } from '../documents';
import type { Focus } from '../focus';
import type { Commands } from '../on-demand';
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

interface Parts {
  readonly link: ServerLink;
  readonly results: ResultDocuments;
  readonly panels: DiagramPanels;
  readonly focus: Focus;
}

/** A lens or a menu names a document by its URI. The menu of a panel's tab names only the panel. */
function isNamed(uri: unknown): uri is string | vscode.Uri {
  return typeof uri === 'string' || (uri instanceof vscode.Uri && uri.scheme !== 'webview-panel');
}

/** What each command does, by its id. */
export function commandsFor(extension: vscode.Uri, { link, results, panels, focus }: Parts): Commands {
  /** A document that is named but not open is no reason to act on another. */
  const namedOrFocused = (uri: unknown) => (isNamed(uri) ? sourceOf(findOpen(uri.toString())) : focus.document);
  const onlyFamilyInView = () => {
    const inView = vscode.window.visibleTextEditors.filter(({ document }) => link.families.has(document));
    return inView.length === 1 ? inView[0].document : undefined;
  };
  const familyFor = (uri: unknown) => {
    const document = namedOrFocused(uri);
    if (document && link.families.has(document)) return document;
    return isNamed(uri) ? undefined : onlyFamilyInView();
  };
  const onDocument =
    (act: (document: vscode.TextDocument, more?: unknown) => unknown) => async (uri?: unknown, more?: unknown) => {
      const document = familyFor(uri);
      if (document) await act(document, more);
      else warn('Open a file of intervals first, or run “Intervals: Solve this file as intervals” on this one.');
    };

  const menu = (shown: Menu) => onDocument((document) => showMenu(shown, document.uri, link.status(document)));

  const commands: Commands = {
    [Command.showDiagram]: (argument: unknown) =>
      onDocument((document) => panels.show(document, v.is(PanelStart, argument) ? argument : { view: 'diagram' }))(
        argument,
      ),
    [Command.readAs]: onDocument((document) => panels.show(document, { view: 'columns' })),
    [Command.chooseGoal]: onDocument((document, name) => chooseGoal(link, document, name)),
    [Command.switchGenerators]: onDocument((document) => switchGoal(link, document)),
    'irredundant.findMoves': onDocument((document) => findMoves(link, panels, document)),
    [ALIGN.command]: onDocument((document) => alignEnds(link, document)),
    'irredundant.saveResult': (uri: unknown) => results.save(uri),
    'irredundant.solveFile': (uri: unknown) => solveFile(link, uri),
    'irredundant.stopSolvingFile': (uri: unknown) => stopSolving(link, namedOrFocused(uri)),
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
      exportDiagram(link, document, panels.choicesFor(document), kind),
    ),
    [Practise.start]: onDocument((document) => practise(link, document)),
    [Practise.hint]: onDocument((document) =>
      link.status(document)?.isExercise ? panels.show(document, { view: 'hint' }) : inform(NO_EXERCISE),
    ),
    [Practise.showAnswer]: onDocument((document) => showAnswer(link, document)),
    'irredundant.newExercise': (seed: unknown) => newExercise(link, seed),
    'irredundant.newRandomFamily': () => newRandomFamily(link),
    'irredundant.openExample': (name: unknown) => openExample(extension, link, name),
    'irredundant.treatAsGraphBase': () => treatAsGraphBase(vscode.window.activeTextEditor?.document),
    [OPEN_MANUAL]: (page: unknown) => openManual(extension, page),
    'irredundant.restartServer': () => link.restart(),
  };
  for (const [id, list] of Object.entries(LISTINGS))
    commands[id] = onDocument((document) => results.show(document, list));
  for (const [id, rewrite] of Object.entries(REWRITES))
    commands[id] = onDocument((document) => applyRewrite(link, document, rewrite));
  return commands;
}
