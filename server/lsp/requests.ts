import * as v from 'valibot';
import {
  ErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type TextEdit,
} from 'vscode-languageserver';
import type { IndexedAnalysis } from '../../core/analysis/describe';
import type { Outcome } from '../../core/rewrite/types';
import type { Edit } from '../../core/text';
import { sameOptions } from '../../core/options';
import {
  CHANGED_MEANWHILE,
  PARAMS,
  READ_OTHERWISE,
  type Answers,
  type GoalChoice,
  type Params,
  type RewriteParams,
} from '../protocol';
import type { Jobs } from './jobs';
import { rangeOf, type OpenDocument } from './open-document';
import type { Workspace } from './workspace';
import { benefitOf, FOR_SHAPES, GOALS, switchedFrom, whyRefused } from '../../core/analysis/goals';
import type { TaskName, InputOf, TitledSource } from '../work/tasks';

/** Gives edits only for the version and the options that were asked about, and only while the document has them. */
export async function rewritten(
  jobs: Jobs,
  open: OpenDocument,
  { version, options = open.options, rewrite }: RewriteParams,
  token: CancellationToken,
): Promise<Outcome | null> {
  const outdated = () => {
    if (open.document.version !== version) return { refused: CHANGED_MEANWHILE };
    return sameOptions(options, open.options) ? undefined : { refused: READ_OTHERWISE };
  };
  const { source } = open;
  const outcome =
    outdated() ?? (await jobs.answer('rewrite', { ...source, request: rewrite }, `Rewriting ${source.title}`, token));
  return outcome && (outdated() ?? outcome);
}

export function textEdits({ document }: OpenDocument, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
}

function goalChoices({ goal: current, known }: OpenDocument): GoalChoice[] {
  const isShape = known?.problem.kind === 'shape';
  return GOALS.map((goal) => ({
    name: goal.name,
    benefit: benefitOf(goal),
    sentence: goal.sentence,
    ...(isShape && FOR_SHAPES[goal.name]),
    isListed: !isShape || goal.name in FOR_SHAPES,
    isCurrent: isShape ? goal.hasWitnesses === current.hasWitnesses : goal === current,
    isSwitchedTo: goal === switchedFrom(current),
    refused: known && whyRefused(goal, known.problem),
  }));
}

/** The parameters of a message beyond LSP, if they are what it should carry. */
export function checked<M extends keyof typeof PARAMS>(method: M, params: unknown): Params<M> {
  const result = v.safeParse(PARAMS[method], params);
  if (result.success) return result.output;
  throw new ResponseError(ErrorCodes.InvalidParams, `${method}: ${result.issues[0].message}`);
}

/** The tasks that are about no open document, each with what is shown while it runs. */
const WITHOUT_DOCUMENT = {
  exercise: 'Drawing an exercise',
  random: 'Drawing a random family',
  sheets: 'Opening the workbook',
  madeText: 'Reading the file',
};

/** Answers the requests of this extension's own client. */
export function serveRequests(connection: Connection, workspace: Workspace, jobs: Jobs): void {
  const onDocument = <M extends Exclude<keyof Answers, `irredundant/${keyof typeof WITHOUT_DOCUMENT}`>>(
    method: M,
    handle: (open: OpenDocument, params: Params<M>, token: CancellationToken) => Promise<Answers[M] | null>,
  ) =>
    connection.onRequest(method, (given: unknown, token: CancellationToken) => {
      const params = checked(method, given);
      const open = workspace.get(params.uri);
      return open ? handle(open, params, token) : null;
    });

  /** Runs a task on the document's text, with what the request adds to that. */
  const job =
    <N extends TaskName>(task: N, doing: string) =>
    ({ source }: OpenDocument, params: Omit<InputOf<N>, keyof TitledSource>, token: CancellationToken) =>
      jobs.answer(task, { ...source, ...params } as InputOf<N>, `${doing} ${source.title}`, token);

  onDocument('irredundant/rewrite', (open, params, token) => rewritten(jobs, open, params, token));
  onDocument('irredundant/print', job('print', 'Listing'));
  onDocument('irredundant/convert', job('convert', 'Converting'));
  onDocument('irredundant/export', job('export', 'Drawing'));
  onDocument('irredundant/step', job('step', 'Replaying'));
  onDocument('irredundant/columns', job('columns', 'Reading'));
  onDocument('irredundant/practise', job('practise', 'Copying'));
  onDocument('irredundant/family', job('family', 'Copying'));
  onDocument('irredundant/moves', job('moves', 'Finding moves in'));
  onDocument('irredundant/alignments', job('alignments', 'Aligning'));
  onDocument('irredundant/goalResult', job('goalResult', 'Solving'));
  onDocument('irredundant/goals', async (open) => goalChoices(await open.settled()));
  onDocument('irredundant/figure', async (open, _, token) => {
    const { version } = open.document;
    const json = await open.withSnapshot(token, ({ analysis }) =>
      jobs.answer(
        'figure',
        { ...analysis, index: undefined } as IndexedAnalysis,
        `Drawing ${open.source.title}`,
        token,
      ),
    );
    return json === null ? null : { version, json };
  });
  for (const task of Object.keys(WITHOUT_DOCUMENT) as (keyof typeof WITHOUT_DOCUMENT)[]) {
    const method = `irredundant/${task}` as const;
    connection.onRequest(method, (request: unknown, token: CancellationToken) =>
      jobs.answer(task, checked(method, request), WITHOUT_DOCUMENT[task], token),
    );
  }
}
