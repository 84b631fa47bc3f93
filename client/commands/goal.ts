import * as vscode from 'vscode';
import { lensLabel } from '../../core/text';
import type { GoalChoice, GoalResult } from '../../server/protocol';
import { baseName, warn } from '../documents';
import type { ServerLink } from '../server-link';

/** Sets a file's goal. Without a goal's name, it lists what each would give for this file. */
export async function chooseGoal(link: ServerLink, document: vscode.TextDocument, name: unknown): Promise<void> {
  const goals = (await link.request('irredundant/goals', { uri: document.uri.toString() })) ?? [];
  const listed = goals.filter(({ isListed }) => isListed);
  take(link, document, goals.find((goal) => goal.name === name) ?? (await pickGoal(link, document, listed)));
}

export async function switchGoal(link: ServerLink, document: vscode.TextDocument): Promise<void> {
  const goals = await link.request('irredundant/goals', { uri: document.uri.toString() });
  take(
    link,
    document,
    goals?.find(({ isSwitchedTo }) => isSwitchedTo),
  );
}

function take(link: ServerLink, { uri }: vscode.TextDocument, goal: GoalChoice | undefined): void {
  if (goal?.refused) warn(goal.refused);
  else if (goal) link.families.change(uri.toString(), { goal: goal.name });
}

/** The list shows at once. Each goal's result is filled in as it comes, until the list is closed. */
async function pickGoal(
  link: ServerLink,
  { uri }: vscode.TextDocument,
  goals: readonly GoalChoice[],
): Promise<GoalChoice | undefined> {
  const results = new Map<GoalChoice, GoalResult>();
  const list = vscode.window.createQuickPick<vscode.QuickPickItem & { goal: GoalChoice }>();
  const draw = () => {
    const active = list.activeItems.at(0)?.goal ?? goals.find(({ isCurrent }) => isCurrent);
    list.items = goals.map((goal) => ({
      goal,
      label: `$(${goal.isCurrent ? 'check' : 'blank'}) ${goal.name}`,
      description: goal.refused
        ? 'not for this file'
        : [results.get(goal)?.headline, goal.benefit, results.get(goal)?.length].filter(Boolean).join(' · '),
      detail: goal.refused ?? goal.sentence,
    }));
    list.activeItems = list.items.filter(({ goal }) => goal === active);
  };
  const closed = new vscode.CancellationTokenSource();
  const fill = async () => {
    for (const goal of goals.filter(({ refused }) => !refused)) {
      const result = await link.request(
        'irredundant/goalResult',
        { uri: uri.toString(), options: { ...link.families.optionsOf(uri.toString()), goal: goal.name } },
        closed.token,
      );
      if (closed.token.isCancellationRequested) return;
      if (result !== null) results.set(goal, result);
      draw();
    }
  };
  Object.assign(list, { title: lensLabel(`Which generators for ${baseName(uri)}?`), busy: true });
  draw();
  list.show();
  // If a goal fails, the list stays of use, and choosing that goal shows the failure.
  void fill()
    .catch(() => undefined)
    .then(() => (list.busy = false));
  const chosen = await new Promise<GoalChoice | undefined>((resolve) => {
    list.onDidAccept(() => resolve(list.selectedItems.at(0)?.goal));
    list.onDidHide(() => resolve(undefined));
  });
  closed.cancel();
  list.dispose();
  return chosen;
}
