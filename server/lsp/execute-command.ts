import * as v from 'valibot';
import type { CancellationToken, ClientCapabilities, Connection, ExecuteCommandParams } from 'vscode-languageserver';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { printable, shorten } from '../../core/text';
import { withReading } from '../../core/options';
import { Command, LISTINGS, RewriteParams, REWRITES } from '../protocol';
import type { Jobs } from './jobs';
import { rewritten, textEdits } from './requests';
import type { Workspace } from './workspace';
import { GOALS, benefitOf, goalNamed, switchedFrom } from '../../core/analysis/goals';

// Other editors have no client of ours to run the commands, so for them the server does.

const LONGEST_MESSAGE = 2000;

export const SERVER_COMMANDS: string[] = Object.values(Command).filter(
  (command) => command !== Command.showDiagram && command !== Command.readAs,
);

export function commandRunner(connection: Connection, workspace: Workspace, jobs: Jobs, client: ClientCapabilities) {
  const show = (type: MessageType, message: string) =>
    connection.sendNotification(ShowMessageNotification.type, { type, message });

  const askForGoal = async () => {
    const message = GOALS.map((goal) => `${goal.name}: ${benefitOf(goal)}.`).join(' ');
    const actions = GOALS.map(({ name }) => ({ title: name }));
    return (await connection.window.showInformationMessage(message, ...actions))?.title;
  };

  return async (
    { command, arguments: [argument, goalName] = [] }: ExecuteCommandParams,
    token: CancellationToken,
  ): Promise<void> => {
    const given = typeof argument === 'string' ? { uri: argument } : (Object(argument) as { uri?: unknown });
    const open = workspace.get(String(given.uri));
    if (!open) return show(MessageType.Error, `${printable(command)} takes the URI of an open document.`);
    const { uri, version } = open.document;
    if (command === Command.solve) return workspace.solve(uri);
    if (command === Command.switchGenerators || command === Command.chooseGoal) {
      const goal =
        command === Command.chooseGoal ? goalNamed(goalName ?? (await askForGoal())) : switchedFrom(open.goal);
      return goal && workspace.choose(uri, { ...open.options, goal: goal.name });
    }

    if (command in LISTINGS) {
      const printing = LISTINGS[command];
      const printed = await jobs.answer('print', { ...open.source, printing }, 'Listing', token);
      if (!printed) return;
      if ('refused' in printed) return show(MessageType.Info, printable(printed.refused));
      if (printed.caveat) await show(MessageType.Warning, printable(printed.caveat));
      return show(MessageType.Info, shorten(printed.text, LONGEST_MESSAGE).replace(/.+/g, printable));
    }

    if (!SERVER_COMMANDS.includes(command))
      return show(MessageType.Error, `There is no command ${printable(command)}.`);
    const params = v.safeParse(RewriteParams, {
      version,
      ...given,
      ...(command in REWRITES && { rewrite: REWRITES[command] }),
    });
    if (!params.success) return show(MessageType.Error, 'This server does not know that edit, so nothing was edited.');
    const outcome = await rewritten(jobs, open, params.output, token);
    if (!outcome) return;
    if ('refused' in outcome) return show(MessageType.Warning, printable(outcome.refused));
    const { notice, options } = outcome;
    const edits = textEdits(open, outcome.edits);
    if (options) return workspace.choose(uri, withReading(open.options, options));
    if (!client.workspace?.applyEdit) {
      return show(MessageType.Warning, 'This editor takes no edits from a language server, so nothing was edited.');
    }
    const edit = client.workspace.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
    const reply = await connection.workspace.applyEdit(edit).catch(() => undefined);
    if (!reply?.applied) {
      return show(
        MessageType.Warning,
        printable(`The editor did not apply the edit. ${reply?.failureReason ?? ''}`.trim()),
      );
    }
    if (notice) await show(MessageType.Info, notice);
  };
}
