import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { patternFor } from '../../client/path-pattern';
import { KNUTH } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { hasOpenpyxl, ROTA, saveWorkbook } from '../support/workbook.mjs';
import { workbook } from '../support/xlsx.mjs';
import { useEditor } from './support/editor.mjs';

const EXTENSION = 'irredundant-intervals.irredundant-intervals';

describe('in VS Code, saving a file loses nothing', () => {
  const editor = useEditor();
  const find = (selector) => editor.panel.locator(selector);
  const says = (selector, pattern) =>
    until(async () => assert.match(await find(selector).first().innerText({ timeout: 2000 }), pattern));
  const hasTabs = (...labels) => until(async () => assert.deepEqual(await editor.tabs(), labels));
  const closeFirstTab = () =>
    editor.api((vscode) => vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].tabs[0]));
  const saveAs = async (name, options) => {
    await editor.caret();
    await editor.api((vscode) => void vscode.commands.executeCommand('workbench.action.files.saveAs'));
    await editor.saveAs(name, options);
  };

  /** What every window shares. A browser keeps that in a database, which only its page can reach. */
  const sharedMemory = (files) =>
    editor.page.evaluate(
      async ([key, value]) => {
        const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await done(globalThis.indexedDB.open('vscode-web-state-db-global'));
        const store = database.transaction('ItemTable', 'readwrite').objectStore('ItemTable');
        return done(value ? store.put(value, key) : store.get(key));
      },
      [EXTENSION, files && JSON.stringify({ files })],
    );
  const needsBrowser = (test) => editor.page.url().startsWith('http') || test.skip();

  it('a goal, a result and a pinned panel follow an example through its first save, Save As, a rename and a reload', async () => {
    await editor.command('irredundant.openExample', 'reporting-windows.csv');
    await editor.hasStatus(/7 generators/);
    await editor.command('irredundant.chooseGoal', null, 'additive');
    await editor.hasStatus(/9 generators/);
    await editor.command('irredundant.showGenerators');
    await editor.showDiagram();
    await find('#pin').click();
    const followsTo = async (stem) => {
      await hasTabs(`${stem}.csv`, `${stem}.generators.csv`, `Diagram: ${stem}.csv`);
      await editor.lens('Goal: additive').first().waitFor();
      await editor.showsLine(/^g9,/m);
      await says('#headline', /^9 generators/);
    };
    await saveAs('first.csv');
    await followsTo('first');
    await saveAs('second.csv');
    await followsTo('second');
    await editor.rename('second.csv', 'third.csv');
    await followsTo('third');
    await editor.reload();
    await followsTo('third');
    await editor.screenshot('followed');
  });

  it('choices follow Save As over a file that is open too', async () => {
    await editor.open('target.intervals', '[0..1)\n');
    await editor.open('source.intervals', KNUTH);
    await editor.hasStatus(/5 generators/);
    await editor.command('irredundant.chooseGoal', null, 'disjoint');
    await editor.hasStatus(/8 generators/);
    await saveAs('target.intervals', { overwrites: true });
    await hasTabs('target.intervals');
    await editor.hasStatus(/8 generators/);
  });

  it('an exercise and its wrong answer stay hidden and checked once they are saved', async () => {
    await editor.command('irredundant.newExercise', 7);
    await editor.hasStatus(/0 of 8 made/);
    await editor.page.keyboard.type('[0..1) [20..30)');
    await saveAs('seven.intervals');
    await hasTabs('seven.intervals');
    await editor.reload();
    await editor.hasStatus(/2 generators, \d of 8 made, practising/);
    await editor.diagnostic(/No interval needs this generator/);
  });

  it('the choices of an untitled text outlast a reload, stay in its window, and do not pass to the next', async function () {
    needsBrowser(this);
    await editor.command('irredundant.openExample', 'knuth.intervals');
    await editor.hasStatus(/5 generators/);
    await editor.command('irredundant.chooseGoal', null, 'disjoint');
    await editor.command('irredundant.showGenerators');
    await editor.showsLine(/^g8:/m);
    await editor.isBackedUp('f6');
    await editor.reload();
    await editor.hasStatus(/8 generators/);
    await editor.showsLine(/^g8:/m);
    assert.doesNotMatch((await sharedMemory()) ?? '', /untitled/);
    await editor.caret();
    await editor.command('workbench.action.revertAndCloseActiveEditor');
    await editor.lens(/is closed, so this no longer follows/, 'span').waitFor();
    await editor.command('irredundant.openExample', 'rota.intervals');
    await editor.hasStatus(/6 generators/);
    await editor.command('workbench.action.previousEditor');
    await editor.showsLine(/^g8: \[8\.\.9\)/m);
  });

  it('a result says when it is out of date or its source is closed, and is saved as it shows', async () => {
    await editor.set('irredundant.run', 'onSave');
    await editor.open('late.intervals', '[0..1)\n[2..3)\n[4..5)\n');
    await editor.hasStatus(/3 generators/);
    await editor.command('irredundant.showGenerators');
    await editor.showsLine(/^g3:/m);
    await editor.type('[6..7)');
    await editor.lens(/Out of date: late.intervals has changed/, 'span').waitFor();
    await editor.screenshot('result-out-of-date');
    await editor.saveResult('three.intervals');
    await editor.notified(/saved as three.intervals. Out of date/);
    await editor.caret();
    await editor.command('workbench.action.files.save');
    await editor.showsLine(/^g4:/m);
    await closeFirstTab();
    await editor.lens(/late.intervals is closed/, 'span').waitFor();
    await editor.saveResult('four.intervals');
    await editor.notified('saved as four.intervals');
    const lines = (name) => readFileSync(path.join(editor.folder, name), 'utf8').match(/.+/g).length;
    assert.deepEqual([lines('three.intervals'), lines('four.intervals')], [3, 4]);
  });

  it('while a text waits for its save it has quick fixes, and with nothing unsaved it does not wait', async () => {
    await editor.set('irredundant.run', 'onSave');
    await editor.open('wait.intervals', '[0..1)\n');
    await editor.hasStatus(/certified/);
    await editor.type('[9..3)');
    await editor.hasStatus(/waiting for a save/);
    await editor.quickFix('Swap the ends');
    await editor.hasText('[0..1)\n[3..9)');
    await editor.command('workbench.action.files.revert');
    await editor.hasStatus(/1 generator, certified/);
  });

  it('the lens catches up when Problems takes the focus right after a line is typed', async () => {
    await editor.command('workbench.actions.view.problems');
    await editor.open('focus.intervals', KNUTH);
    await editor.lens('5 generators').waitFor();
    await editor.type('[20..21)\n');
    await editor.page.locator('.markers-panel').click();
    await editor.lens('6 generators').waitFor();
  });

  it('Columns keeps two quick choices, lets the arrows pass over a role, and says when its file is gone', async () => {
    const file = await editor.open('roles.csv', 'Who,Start,End,Ward\nAnn,0,4,East\nBo,0,4,West\n');
    await editor.palette('Solve this file as intervals');
    await editor.hasStatus(/1 generator/);
    await editor.command('irredundant.readAs');
    await find('#role-3').waitFor();
    await editor.whileHostIsFrozen(async () => {
      await find('#role-3').selectOption('track');
      await find('#option-ends').selectOption('closed');
    });
    await says('#flags code', /track=Ward --ends closed$/);
    await find('#role-3').focus();
    for (const key of [...Array(6).fill('ArrowUp'), 'Enter']) await editor.page.keyboard.press(key);
    await says('#flags code', /--columns ignore=Ward --ends closed$/);
    await closeFirstTab();
    rmSync(file);
    await says('#notice', /roles\.csv is closed/);
    assert.equal(await find('#role-3').count(), 0);
  });

  it('a workbook opens as read-only text from the Explorer, and follows its file on the disk, a rename and a reload', async function () {
    if (!hasOpenpyxl()) this.skip();
    const file = saveWorkbook(path.join(editor.folder, 'week.xlsx'), ROTA);
    await editor.command('workbench.view.explorer');
    await editor.page.getByRole('treeitem', { name: 'week.xlsx' }).click({ button: 'right' });
    await until(async () => {
      await editor.page.getByRole('menuitem', { name: 'Solve this file as intervals' }).click({ timeout: 2000 });
      await editor.page.getByRole('menu').waitFor({ state: 'detached', timeout: 2000 });
    });
    await editor.hasStatus(/3 generators, certified/);
    await editor.command('workbench.action.closeSidebar');
    await editor.command('irredundant.chooseGoal', null, 'disjoint');
    await editor.command('irredundant.showGenerators');
    saveWorkbook(file, { sheets: { Rota: ROTA.sheets.Rota.toSpliced(3, 1) } });
    await editor.hasStatus(/2 generators, certified/);
    await editor.screenshot('workbook');
    await editor.rename('week.xlsx', 'month.xlsx');
    await hasTabs('month.xlsx (Rota).csv', 'month.generators.csv');
    await editor.reload();
    await hasTabs('month.xlsx (Rota).csv', 'month.generators.csv');
    await editor.lens('Goal: disjoint').first().waitFor();
    await editor.saveResult();
    await editor.notified('saved as month.generators.csv');
    assert.match(
      readFileSync(path.join(editor.folder, 'month.generators.csv'), 'utf8'),
      /^\ufeffShift,Date,Start,End,Count\ng1,2031-02-03,06:00/,
    );
  });

  it('a workbook that is damaged, has lost its sheet or is deleted says so, and comes back', async () => {
    const rows = [['Start', 'End'], [0, 2], { hidden: [1, 5] }];
    const file = path.join(editor.folder, 'kept.xlsx');
    writeFileSync(file, workbook({ Rota: rows }));
    await editor.command('irredundant.solveFile', `file://${file}`);
    await editor.hasStatus(/2 generators, certified/);
    await editor.notified('1 hidden row is counted');
    await editor.command('irredundant.showGenerators');
    for (const [spoil, reason] of [
      [() => writeFileSync(file, 'PK\x03\x04'), /damaged/],
      [() => writeFileSync(file, workbook({ Other: rows })), /no sheet named “Rota”/],
      [() => rmSync(file), /deleted/],
    ]) {
      spoil();
      await editor.hasStatus(reason);
      await editor.lens(reason, 'span').last().waitFor();
    }
    await editor.screenshot('workbook-deleted');
    writeFileSync(file, workbook({ Rota: rows.slice(0, 2) }));
    await editor.hasStatus(/1 generator, certified/);
  });

  it('the choices that version 0.4 remembered for a sheet still hold', async function () {
    needsBrowser(this);
    const file = path.join(editor.folder, 'old.xlsx');
    writeFileSync(
      file,
      workbook({
        Rota: [
          ['Start', 'End'],
          [0, 2],
          [1, 5],
        ],
      }),
    );
    const oldUri = (vscode, file) =>
      vscode.Uri.from({
        scheme: 'irredundant-sheet',
        path: 'old.csv',
        query: vscode.Uri.file(file).toString(),
        fragment: 'Rota',
      }).toString();
    await sharedMemory({ [await editor.api(oldUri, file)]: { options: { generators: 'disjoint' } } });
    await editor.reload();
    await editor.command('irredundant.solveFile', `file://${file}`);
    await editor.hasStatus(/3 generators, certified/);
  });

  it('Columns offers an end for the rows that have none', async () => {
    await editor.open('bands.csv', 'Band,Min,Max\nlow,0,900\nhigh,900,\n');
    await editor.palette('Solve this file as intervals');
    await editor.hasStatus(/1 row left out/);
    await editor.command('irredundant.readAs');
    await editor.panel.getByRole('button', { name: /^Read each missing end as/ }).waitFor();
    await editor.screenshot('no-end');
    await editor.panel.getByLabel('A missing end is').fill('5000');
    await editor.page.keyboard.press('Enter');
    await says('tbody tr:last-child .meaning', /900 until 5000/);
  });

  it('the pattern of an adopted file matches it in a window on another system', async () => {
    const matches = (vscode, pattern, path) =>
      vscode.languages.match({ pattern }, { uri: vscode.Uri.file(path), languageId: 'csv' }) > 0;
    const pattern = patternFor('c:\\data\\rota.csv');
    assert.deepEqual(
      [await editor.api(matches, pattern, '/c:/data/rota.csv'), await editor.api(matches, pattern, '/c:/data/rot.csv')],
      [true, false],
    );
  });

  for (const isUntitled of [true, false]) {
    it(`an exercise that version 0.3 kept as ${isUntitled ? 'two untitled texts' : 'a file and an answer'} becomes one file`, async function () {
      needsBrowser(this);
      const untitled = (content) =>
        editor.api(async (vscode, content) => {
          const document = await vscode.workspace.openTextDocument({ language: 'intervals', content });
          await vscode.window.showTextDocument(document, { preview: false });
          return document.uri.toString();
        }, content);
      const family = isUntitled ? await untitled(KNUTH) : `file://${await editor.open('old.intervals', KNUTH)}`;
      const answer = await untitled('[1..5) # sure\n\n# Subfamily: the proof\n[0..8)\n');
      await editor.hasStatus(/certified/);
      await Promise.all([editor.isBackedUp('# sure'), isUntitled && editor.isBackedUp(KNUTH)]);
      await sharedMemory({ [family]: { options: { isPractised: true } }, [answer]: { options: { answerTo: family } } });
      await editor.reload();
      await editor.hasStatus(/1 generator, 1 of 6 made, practising/);
      await editor.hasText(
        `${KNUTH}\n@answer generators\n[1..5) # sure\n\n@answer subfamily\n# Subfamily: the proof\n[0..8)\n`,
      );
      await until(async () => assert.equal((await editor.tabs()).length, isUntitled ? 1 : 2));
      if (!isUntitled) assert.equal(readFileSync(path.join(editor.folder, 'old.intervals'), 'utf8'), KNUTH);
    });
  }

  it('the goal and the reading that version 0.4 remembered still hold', async function () {
    needsBrowser(this);
    const file = `file://${await editor.open('kept.csv', 'a,b,c\n0,3,9\n4,7,9\n')}`;
    const options = { generators: 'disjoint', columns: { start: 'a', end: 'b' }, ends: 'closed' };
    await sharedMemory({ [file]: { isAdopted: true, options } });
    await editor.reload();
    await editor.hasStatus(/2 generators, certified/);
    await editor.lens('Goal: disjoint').first().waitFor();
  });
});

describe('in VS Code, under another name', () => {
  const editor = useEditor();

  it('a list that is renamed to a text file stays solved, and its result names the goal', async () => {
    await editor.open('own.intervals', '[0..2)\n[2..4)\n[0..4)\n');
    await editor.hasStatus(/2 generators, certified · published/);
    await editor.rename('own.intervals', 'own.txt');
    await editor.reload();
    await editor.hasStatus(/2 generators, certified/);
    await editor.command('irredundant.showGenerators');
    await editor.lens('Copy').waitFor();
    await editor.api((vscode) => vscode.commands.executeCommand('workbench.action.focusSecondEditorGroup'));
    await editor.hasStatus(/2 generators, certified/);
    await editor.page
      .locator('.editor-group-container.active .codelens-decoration', { hasText: /Copy.*Goal:.published/ })
      .waitFor();
    await editor.screenshot('result-goal');
  });

  it('Save All gives no file the goal of another with the same text', async () => {
    await editor.open('twin.intervals', '[0..3)\n');
    await editor.type('[1..4)');
    await editor.open('chosen.intervals', '[0..3)\n[1..4)');
    await editor.command('irredundant.chooseGoal', null, 'disjoint');
    await editor.hasStatus(/3 generators, certified · disjoint/);
    await editor.command('workbench.action.files.saveAll');
    await editor.command('workbench.action.closeActiveEditor');
    await until(async () => assert.deepEqual(await editor.tabs(), ['twin.intervals']));
    await editor.type('\n[7..8)');
    await editor.hasStatus(/3 generators, certified · published/);
  });

  it('a new text has a plain name, which is not that of a file', async () => {
    writeFileSync(path.join(editor.folder, 'exercise-7.intervals'), 'mine');
    await editor.command('irredundant.newExercise', 7);
    await editor.hasStatus(/0 of 8 made/);
    assert.deepEqual(await editor.tabs(), ['exercise-7-2.intervals']);
    await editor.command('workbench.action.files.save');
    const saved = (name) => readFileSync(path.join(editor.folder, name), 'utf8');
    await until(() => assert.match(saved('exercise-7-2.intervals'), /^# Exercise 7/));
    assert.equal(saved('exercise-7.intervals'), 'mine');
  });

  it('Knuth’s example stays solved as a text file, and its result says when it no longer is', async () => {
    await editor.command('irredundant.openExample', 'knuth.intervals');
    await editor.hasStatus(/5 generators/);
    await editor.command('irredundant.showGenerators');
    await editor.caret();
    await editor.api((vscode) => void vscode.commands.executeCommand('workbench.action.files.saveAs'));
    await editor.saveAs('knuth.txt');
    await until(async () => assert.deepEqual(await editor.tabs(), ['knuth.txt', 'knuth.generators.txt']));
    await editor.reload();
    await editor.hasStatus(/5 generators, certified/);
    await editor.showsLine(/^g5:/m);
    await editor.command('irredundant.stopSolvingFile');
    await editor.lens(/knuth.txt is no longer solved/, 'span').waitFor();
  });

  it('a new file does not inherit the goal of a deleted one', async () => {
    const file = await editor.open('gone.intervals', '[0..3)\n[1..4)\n');
    await editor.api(
      (vscode, file) => vscode.commands.executeCommand('irredundant.chooseGoal', vscode.Uri.file(file), 'disjoint'),
      file,
    );
    await editor.hasStatus(/3 generators, certified · disjoint/);
    await editor.api((vscode, file) => {
      const edit = new vscode.WorkspaceEdit();
      edit.deleteFile(vscode.Uri.file(file));
      return vscode.workspace.applyEdit(edit);
    }, file);
    await editor.open('gone.intervals', '[0..3)\n[1..4)\n');
    await editor.hasStatus(/2 generators, certified · published/);
  });

  it('the steps are exported for Beamer, and Ctrl+S in the panel saves the file', async () => {
    const file = await editor.open('slides.intervals', '[0..2)\n[2..4)\n');
    await editor.caret();
    await editor.type('[0..4)');
    await editor.hasStatus(/certified/);
    await editor.palette('Convert… (export SVG, TikZ, GraphBase)', 'All steps, as Beamer overlays');
    await editor.saveAs('slides.tex');
    await until(() => assert.match(readFileSync(file.replace(/intervals$/, 'tex'), 'utf8'), /\\only<5>/));
    await editor.showDiagram();
    await editor.panel.locator('#canvas').press('Control+s');
    await until(() => assert.match(readFileSync(file, 'utf8'), /\[0\.\.4\)/));
  });
});
