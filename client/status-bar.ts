import * as vscode from 'vscode';
import { plural, printable, lensLabel, shorten } from '../core/text';
import { Command, Practise, SHOW_PROBLEMS, type State, type Status } from '../server/protocol';
import type { Focus } from './focus';
import type { ServerLink } from './server-link';

/** A solve shorter than this is not worth a flicker. */
const SPINNER_DELAY_MS = 200;

const LOOKS: Record<State, { icon: string; word: string; tip: string; command: string }> = {
  solving: { icon: 'sync~spin', word: 'solving', tip: 'Solving the current text.', command: Command.showDiagram },
  certified: {
    icon: 'verified',
    word: 'certified',
    tip: 'An independent check has proved this optimal. Click for the diagram.',
    command: Command.showDiagram,
  },
  doubtful: {
    icon: 'warning',
    word: 'if read rightly',
    tip: 'A warning doubts how the file is read. Click to settle it.',
    command: Command.readAs,
  },
  bounded: {
    icon: 'question',
    word: 'not proved',
    tip: 'The cover and the lower bound are both checked, but they do not meet. Click for the diagram.',
    command: Command.showDiagram,
  },
  partial: {
    icon: 'warning',
    word: 'partial',
    tip: 'Lines with errors are left out. Click to see them.',
    command: SHOW_PROBLEMS,
  },
  incomplete: {
    icon: 'warning',
    word: '',
    tip: 'Some rows are not counted. Click to see them.',
    command: SHOW_PROBLEMS,
  },
  practising: {
    icon: 'mortar-board',
    word: 'practising',
    tip: 'The result is hidden. Click for a hint.',
    command: Practise.hint,
  },
  proved: {
    icon: 'verified',
    word: 'by your own answer',
    tip: 'Your generators and your subfamily prove each other optimal.',
    command: Command.showDiagram,
  },
  typing: {
    icon: 'edit',
    word: 'typing',
    tip: 'The line that you are typing is not counted yet.',
    command: Command.showDiagram,
  },
  waiting: {
    icon: 'save',
    word: 'waiting for a save',
    tip: 'The text has changed. Click to solve it now.',
    command: Command.solve,
  },
  cancelled: { icon: 'circle-slash', word: 'cancelled', tip: 'Click to solve again.', command: Command.solve },
  unsolved: { icon: 'info', word: 'no intervals read', tip: '', command: SHOW_PROBLEMS },
  unavailable: { icon: 'error', word: '', tip: '', command: SHOW_PROBLEMS },
  failed: { icon: 'error', word: 'internal error', tip: '', command: SHOW_PROBLEMS },
};

export function showStatus(link: ServerLink, focus: Focus): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('irredundant.status', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Irredundant Intervals';
  let timer: ReturnType<typeof setTimeout> | undefined;

  const show = (text: string, tooltip: string, command: string) =>
    Object.assign(item, { text, tooltip, command }).show();
  const update = () => {
    clearTimeout(timer);
    timer = undefined;
    const { document } = focus;
    if (!document || !link.families.has(document)) return item.hide();
    if (link.stopped)
      return show('$(error) Intervals server stopped', 'Click to restart it.', 'irredundant.restartServer');
    const { state, headline, reason, readAs, leftOut, goal, isExercise } =
      link.status(document) ?? ({ state: 'solving' } as Partial<Status> & Pick<Status, 'state'>);
    const { icon, word, tip, command } = LOOKS[state];
    const why = state === 'unavailable' && lensLabel(shorten(reason ?? '', 70));
    const words = [headline, word, leftOut && `${plural(leftOut, 'row')} left out`].filter(Boolean).join(', ');
    show(
      `$(${icon}) ${why || words[0].toUpperCase() + words.slice(1)}${headline && goal && !isExercise ? ` · ${goal.name}` : ''}`,
      reason ?? (readAs ? `Read as: ${printable(readAs)}.\n${tip}` : tip),
      command,
    );
  };
  update();
  return vscode.Disposable.from(
    item,
    { dispose: () => clearTimeout(timer) },
    focus.onDidChange(update),
    link.onDidChange((status) => {
      if (status?.state === 'solving') timer ??= setTimeout(update, SPINNER_DELAY_MS);
      else update();
    }),
  );
}
