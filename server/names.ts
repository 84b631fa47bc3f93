// The names that the server, the client and package.json share. It imports nothing, so an idle extension can use it.

/** Our languages. A text in one is read as a file with that extension, whatever its name. */
export const LANGUAGES: Readonly<Partial<Record<string, string>>> = {
  intervals: 'intervals',
  graphbase: 'gb',
  polyomino: 'polyomino',
  bed: 'bed',
  'interval-list': 'interval_list',
};
/** Files that are solved whichever language they have. */
export const FOREIGN_EXTENSIONS = ['bed', 'bedGraph', 'bedgraph', 'narrowPeak', 'broadPeak', 'interval_list'];
/** The URI scheme of the read-only documents that list a result. */
export const RESULT_SCHEME = 'irredundant-result';

/**
 * The URI scheme of the documents that stand for a file which is no text: a workbook's sheet as CSV, or a PNG picture
 * as a drawing.
 */
export const MADE_TEXT_SCHEME = 'irredundant-sheet';

/** The client's command that opens a page of the manual. */
export const OPEN_MANUAL = 'irredundant.openManual';

/** VS Code's command for the Problems view, which lists each row that is not counted. */
export const SHOW_PROBLEMS = 'workbench.action.problems.focus';

/** The client's commands for practising. */
export const Practise = {
  start: 'irredundant.practise',
  hint: 'irredundant.hint',
  showAnswer: 'irredundant.showAnswer',
} as const;

/** The commands that lenses and code actions name. */
export const Command = {
  showGenerators: 'irredundant.showGenerators',
  showIrredundant: 'irredundant.showIrredundant',
  showRecipes: 'irredundant.showRecipes',
  showAnnotated: 'irredundant.showAnnotated',
  readAs: 'irredundant.readAs',
  showParts: 'irredundant.showParts',
  /** This command may be given the goal's name after the URI. */
  chooseGoal: 'irredundant.chooseGoal',
  switchGenerators: 'irredundant.switchGenerators',
  showDiagram: 'irredundant.showDiagram',
  mirror: 'irredundant.mirror',
  replaceByGenerators: 'irredundant.replaceByGenerators',
  keepIrredundant: 'irredundant.keepIrredundant',
  removeRedundant: 'irredundant.removeRedundant',
  solve: 'irredundant.solve',
  /** This command takes `RewriteParams`, and all the others take a URI. */
  rewrite: 'irredundant.rewrite',
} as const;
