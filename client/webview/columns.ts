import {
  namesIn,
  optionNamed,
  printable,
  withRole,
  type Column,
  type ColumnsPage,
  type NameIn,
  type Query,
  type ReadOptions,
  type Role,
} from '../../core/diagram';
import type { Choice } from './columns-state';
import { byId, element } from './dom';

// The Columns view. It is built anew for each page, and the focus goes back to the control with the same id.

const ROLES: Record<Role, string> = {
  ignore: 'Not used',
  start: 'Start',
  end: 'End',
  length: 'Length',
  interval: 'Start and end',
  name: 'Name',
  track: 'Track (solved apart)',
  amount: 'Amount (added up)',
};

export interface ColumnsActions {
  choose(choice: Choice): void;
  copy(): void;
  showProblems(): void;
}

let shown: ColumnsPage | undefined;

let isPressed = false;

/** A press on a button takes the focus from a box, whose new value brings a new page. That page waits for the click. */
export function holdColumnsWhilePressed(released: () => void): void {
  const release = () => {
    if (isPressed) released();
    isPressed = false;
  };
  byId('columns').addEventListener('pointerdown', ({ target }) => (isPressed = target instanceof HTMLButtonElement));
  addEventListener('pointerup', release);
  addEventListener('pointercancel', release);
}

export function renderColumns(page: ColumnsPage | undefined, actions: ColumnsActions): void {
  if (page === shown || isPressed) return;
  shown = page;
  const section = byId('columns');
  // Focusing a control while the user is in the editor would take the focus from there.
  const focused =
    document.hasFocus() && section.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const scrolled = section.querySelector('#first-rows')?.scrollLeft;
  section.replaceChildren(...(page ? parts(page, actions) : []));
  byId('reading').textContent = printable(page?.sentence.replaceAll('`', '') ?? '');
  // A wide table opens at its end columns, and later stays where the user has put it.
  if (scrolled === undefined)
    for (const end of section.querySelectorAll('th:is(.start, .end, .length, .interval)'))
      end.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  else section.querySelector('#first-rows')?.scrollTo({ left: scrolled });
  section.querySelector('#first-rows .pressing')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  // An answer's button is gone once it is pressed. Its column's role comes next.
  const ids = focused === undefined ? [] : [focused, focused.replace(/^answer-(\d+)-.*/, 'role-$1'), 'option-format'];
  ids
    .map((id) => document.getElementById(id))
    .find(Boolean)
    ?.focus({ preventScroll: true });
}

function parts(page: ColumnsPage, actions: ColumnsActions): HTMLElement[] {
  const forget = element('button', { id: 'forget', onclick: () => actions.choose(() => ({})) }, 'Forget these choices');
  forget.hidden = Object.keys(page.options).length === 0;
  const showThem = element('button', { id: 'uncounted', onclick: () => actions.showProblems() }, 'Show them');
  return [
    ...(page.uncounted ? [element('div', { className: 'query' }, element('p', {}, page.uncounted), showThem)] : []),
    ...page.queries.map((query, i) => queryBox(query, `general-${i}`, actions)),
    element(
      'div',
      { id: 'first-rows', tabIndex: 0, role: 'region', ariaLabel: 'The first rows' },
      table(page, actions),
    ),
    element(
      'div',
      { id: 'options-row' },
      ...namesIn('directive').flatMap((name) => control(name, page, actions)),
      forget,
    ),
    element(
      'p',
      { id: 'flags' },
      'On the command line: ',
      element('code', {}, printable(page.command)),
      element('button', { id: 'copy', ariaLabel: 'Copy the command line', onclick: () => actions.copy() }, 'Copy'),
    ),
  ];
}

/** A menu for an option that has choices, and a box for any other. The roles of the columns have their own controls. */
function control(name: NameIn<'directive'>, page: ColumnsPage, actions: ColumnsActions): HTMLElement[] {
  const { control, values } = optionNamed(name);
  if (!control) return [];
  const given = page.options[name];
  const value = given === undefined ? '' : values.spell(given);
  const choose = (text: string) => actions.choose(({ options }) => ({ ...options, [name]: text.trim() || undefined }));
  const { choices } = values;
  const id = `option-${name}`;
  if (name === 'invert') {
    const box = element('input', { id, type: 'checkbox', checked: given === true });
    box.onchange = () => actions.choose(({ options }) => ({ ...options, invert: box.checked || undefined }));
    return page.format === 'picture' ? [element('label', {}, control.label, box)] : [];
  }
  if (choices) {
    const unset = name === 'format' && !given ? `${control.unset}: ${choices[page.format]}` : control.unset;
    return [element('label', {}, control.label, menu(id, { '': unset, ...choices }, value, choose))];
  }
  const input = element('input', { id, value, placeholder: control.unset, size: 10 });
  input.onchange = () => choose(input.value);
  return [element('label', {}, control.label, input)];
}

function table(page: ColumnsPage, actions: ColumnsActions): HTMLElement {
  const { columns, rows } = page;
  const heading = ({ title, role }: Column, column: number) => {
    const name = printable(title || `Column ${column + 1}`);
    const select = menu(`role-${column}`, ROLES, role, (value) =>
      actions.choose((now) => withRole(now, column, value as Role)),
    );
    select.ariaLabel = `Role of ${name}`;
    if (columns[column].queries.length > 0) select.setAttribute('aria-describedby', `query-${column}-0`);
    return element('th', { scope: 'col', className: role }, select, element('div', {}, name));
  };
  const queries = columns.map((each, column) =>
    element('td', {}, ...each.queries.map((query, i) => queryBox(query, `${column}-${i}`, actions))),
  );
  const head = element(
    'thead',
    {},
    element(
      'tr',
      {},
      ...(columns.length > 0 ? columns.map(heading) : [element('th', { scope: 'col' }, 'Text')]),
      element('th', { scope: 'col', className: 'meaning' }, 'Is read as'),
    ),
    ...(columns.some((each) => each.queries.length > 0)
      ? [element('tr', {}, ...queries, element('td', { className: 'meaning' }))]
      : []),
  );
  const body = rows.map(({ cells, meaning, isRead }) =>
    element(
      'tr',
      {},
      ...Array.from({ length: Math.max(1, columns.length) }, (_, column) =>
        element('td', { className: columns[column]?.role ?? '' }, printable(cells[column] ?? '')),
      ),
      element('td', { className: isRead ? 'meaning' : 'meaning unread' }, printable(meaning)),
    ),
  );
  return element('table', {}, head, element('tbody', {}, ...body));
}

function queryBox({ message, isPressing, answers }: Query, id: string, actions: ColumnsActions): HTMLElement {
  const buttons = answers.map(({ title }, i) =>
    element(
      'button',
      { id: `answer-${id}-${i}`, onclick: () => actions.choose((now) => answerOn(now, title)) },
      printable(title),
    ),
  );
  const box = element(
    'div',
    { className: isPressing ? 'query pressing' : 'query', role: 'group' },
    element('p', { id: `query-${id}` }, printable(message)),
    ...buttons,
  );
  box.setAttribute('aria-labelledby', `query-${id}`);
  return box;
}

/**
 * The options that an answer leads to. An earlier choice may have settled the question meanwhile. The options then stay
 * as they are.
 */
function answerOn({ queries, columns, options }: ColumnsPage, title: string): ReadOptions {
  const answers = [...queries, ...columns.flatMap((column) => column.queries)].flatMap((query) => query.answers);
  return answers.find((answer) => answer.title === title)?.options ?? options;
}

/** Makes a menu. The arrows change a closed menu at each press. That counts only once Enter is pressed, or the menu is left. */
function menu(
  id: string,
  values: Record<string, string>,
  value: string,
  choose: (value: string) => void,
): HTMLSelectElement {
  let [applied, isArrowing] = [value, false];
  const apply = () => {
    if (select.value !== applied) choose((applied = select.value));
  };
  const select = element('select', {
    id,
    onchange: () => isArrowing || apply(),
    onblur: apply,
    onpointerdown: () => (isArrowing = false),
  });
  select.addEventListener('keydown', (event) => {
    isArrowing = /^(?:Arrow|Page|Home|End)/.test(event.key) && !event.altKey;
    if (event.key === 'Escape') select.value = applied;
    if (event.key !== 'Enter' || select.value === applied) return;
    event.preventDefault();
    apply();
  });
  select.addEventListener('keyup', () => (isArrowing = false));
  select.append(...Object.entries(values).map(([each, words]) => new Option(words, each, false, each === value)));
  return select;
}
