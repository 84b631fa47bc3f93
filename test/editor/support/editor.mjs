import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../../scripts/paths.mjs';
import { shortScratch } from '../../../scripts/vscode/desktop.mjs';
import { until } from '../../support/until.mjs';
import { Bridge } from './bridge.mjs';
import { launch } from './launch.mjs';

export const THEMES = {
  light: ['Default Light Modern', 'vs'],
  dark: ['Default Dark Modern', 'vs-dark'],
  'contrast-dark': ['Default High Contrast', 'hc-black'],
  'contrast-light': ['Default High Contrast Light', 'hc-light'],
};

/** Gives the tests of a `describe` one window, which is cleared between them. */
export function useEditor(options) {
  const editor = new Editor();
  before(async function () {
    // The first run installs VS Code.
    this.timeout(20 * 60_000);
    await editor.start(options);
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await editor.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-').slice(0, 60)}`);
    await editor.reset();
  });
  after(() => editor.stop());
  return editor;
}

/** A real VS Code, driven through its window and through its API. */
export class Editor {
  #bridge = new Bridge();
  #changedSettings = new Set();
  #close;

  async start({ settings, restricted = false, withFolder = true } = {}) {
    this.scratch = shortScratch();
    this.folder = path.join(this.scratch, 'families');
    mkdirSync(this.folder);
    let host;
    const port = await this.#bridge.listen();
    const options = {
      profile: path.join(this.scratch, 'profile'),
      folder: withFolder ? this.folder : undefined,
      settings,
      restricted,
      port,
    };
    ({ page: this.page, close: this.#close } = await launch({
      ...options,
      beforeLoad: () => (host = this.#bridge.nextHost()),
    }));
    await host;
    await this.command('workbench.action.closeSidebar');
  }

  async stop() {
    this.#bridge.close();
    await this.#close?.();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  async reset() {
    await this.page.keyboard.press('Escape');
    // Closing a changed text would wait for an answer. The command that reverts one acts on whatever has the focus.
    const revertOne = async (vscode) => {
      const tab = vscode.window.tabGroups.all.flatMap((group) => group.tabs).find(({ isDirty }) => isDirty);
      if (!tab) return false;
      await vscode.window.showTextDocument(tab.input.uri, { viewColumn: tab.group.viewColumn });
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      return true;
    };
    await until(async () => assert.equal(await this.api(revertOne), false));
    await this.api(async (vscode) => {
      for (const id of ['workbench.action.closeAllGroups', 'workbench.action.closePanel', 'notifications.clearAll']) {
        await vscode.commands.executeCommand(id);
      }
    });
    for (const key of this.#changedSettings)
      await this.set(key, key === 'workbench.colorTheme' ? THEMES.light[0] : null);
    this.#changedSettings.clear();
  }

  /** VS Code keeps a copy of an unsaved text only after a pause, and a reload before that would lose it. */
  isBackedUp(text) {
    const holds = (file) =>
      file.isFile() &&
      /Backups/.test(file.parentPath) &&
      readFileSync(path.join(file.parentPath, file.name), 'utf8').includes(text);
    return until(() => assert.ok(readdirSync(this.scratch, { recursive: true, withFileTypes: true }).some(holds)));
  }

  async reload() {
    const host = this.#bridge.nextHost();
    await this.api((vscode) => void vscode.commands.executeCommand('workbench.action.reloadWindow')).catch(() => {});
    await host;
  }

  /** Holds the window still while the extension host runs on, to put their messages in a chosen order. */
  async whileFrozen(work) {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('Debugger.enable');
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve));
    const resumed = session.send('Runtime.evaluate', { expression: 'debugger' });
    await paused;
    try {
      await work();
    } finally {
      await session.send('Debugger.resume');
      await resumed;
      await session.detach();
    }
  }

  /** The reverse: the window runs on, and the extension host hears of it all afterwards. */
  async whileHostIsFrozen(work) {
    const gate = path.join(this.scratch, 'gate');
    const resumed = this.api(function (_, gate) {
      const fs = this.require('node:fs');
      fs.writeFileSync(gate, '');
      while (fs.existsSync(gate)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }, gate);
    await until(() => assert.ok(existsSync(gate)));
    try {
      await work();
    } finally {
      rmSync(gate);
      await resumed;
    }
  }

  api(fn, ...args) {
    return this.#bridge.call(fn, ...args);
  }

  command(id, ...args) {
    return this.api(async (vscode, id, args) => void (await vscode.commands.executeCommand(id, ...args)), id, args);
  }

  set(key, value) {
    this.#changedSettings.add(key);
    return this.api(
      (vscode, key, value) => vscode.workspace.getConfiguration().update(key, value ?? undefined, true),
      key,
      value,
    );
  }

  async theme(name) {
    await this.set('workbench.colorTheme', THEMES[name][0]);
    await this.page.locator(`.monaco-workbench.${THEMES[name][1]}`).waitFor();
  }

  /** Writes a file in the workspace, if given its content, and shows it. */
  async open(name, content) {
    const file = path.join(this.folder, name);
    if (content !== undefined) writeFileSync(file, content);
    await this.api(
      async (vscode, file) => void (await vscode.window.showTextDocument(vscode.Uri.file(file), { viewColumn: 1 })),
      file,
    );
    return file;
  }

  rename(from, to) {
    const rename = (vscode, ...files) => {
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(...files.map((file) => vscode.Uri.file(file)));
      return vscode.workspace.applyEdit(edit);
    };
    return this.api(rename, path.join(this.folder, from), path.join(this.folder, to));
  }

  tabs() {
    return this.api((vscode) => vscode.window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label)));
  }

  /** Of the first editor that is on show and is not a listing of a result. */
  text() {
    return this.api((vscode) =>
      vscode.window.visibleTextEditors
        .find(({ document }) => document.uri.scheme !== 'irredundant-result')
        .document.getText(),
    );
  }

  hasText(expected) {
    return until(async () => assert.equal(await this.text(), expected));
  }

  /** Focuses the first editor, with the caret at a place, or at the end. */
  async caret(line = 1e9, character = 1e9) {
    await this.command('workbench.action.focusFirstEditorGroup');
    await this.api(
      (vscode, line, character) => {
        const editor = vscode.window.activeTextEditor;
        const at = editor.document.validatePosition(new vscode.Position(line, character));
        editor.selection = new vscode.Selection(at, at);
        editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
        return vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
      },
      line,
      character,
    );
  }

  async type(text) {
    await this.caret();
    await this.page.keyboard.type(text);
  }

  /** Of all documents. Each has the text that it marks, where that document is open. */
  diagnostics() {
    return this.api((vscode) =>
      vscode.languages.getDiagnostics().flatMap(([uri, list]) =>
        list.map(({ message, severity, range, tags, relatedInformation }) => ({
          file: uri.path.split('/').at(-1),
          message,
          severity: vscode.DiagnosticSeverity[severity],
          line: range.start.line,
          marks: vscode.workspace.textDocuments.find((each) => each.uri.toString() === uri.toString())?.getText(range),
          faded: tags?.includes(vscode.DiagnosticTag.Unnecessary) ?? false,
          relatedLines: relatedInformation?.map(({ location }) => location.range.start.line),
        })),
      ),
    );
  }

  /** Waits for a diagnostic whose message matches. */
  diagnostic(pattern) {
    return until(async () => {
      const all = await this.diagnostics();
      return (
        all.find(({ message }) => pattern.test(message)) ??
        assert.fail(`No diagnostic matches ${pattern}: ${JSON.stringify(all).slice(0, 800)}`)
      );
    });
  }

  /** A lens with no command is a `span`, and so is one that VS Code has kept from before a reload. */
  lens(title, element = 'a') {
    // A lens is drawn with spaces that do not break.
    const hasText = title instanceof RegExp ? new RegExp(title.source.replaceAll(' ', '\\s')) : title;
    return this.page.locator(`.codelens-decoration ${element}`).filter({ hasText });
  }

  /** Each is a title, or a pattern for one. */
  hasLenses(...expected) {
    return until(async () => {
      const titles = (await this.page.locator('.codelens-decoration a').allTextContents()).map(spaced);
      assert.deepEqual(
        titles.map((title, i) => (expected[i]?.test?.(title) ? expected[i] : title)),
        expected,
      );
    });
  }

  /** Waits for a line on screen, with its inlay hints, to match. */
  showsLine(pattern) {
    return until(async () => assert.match((await this.lines()).join('\n'), pattern));
  }

  async lines() {
    return (await this.page.locator('.editor-instance .view-line').allTextContents()).map(spaced);
  }

  get status() {
    return this.page.locator('[id$="irredundant.status"]');
  }

  hasStatus(pattern) {
    return until(async () => assert.match(await this.status.innerText({ timeout: 1000 }), pattern));
  }

  notification(text) {
    return this.page.locator('.notification-list-item').filter({ hasText: text }).first();
  }

  /** Looks in the list of notifications, since VS Code shows no toast for one that comes soon after others. */
  async notified(text) {
    await until(async () => {
      await this.command('notifications.showList');
      assert.ok(await this.notification(text).isVisible(), `No notification says “${text}”.`);
    });
    await this.command('notifications.hideList');
  }

  /** The titles that the command palette offers in the category. */
  async paletteTitles() {
    await this.#openPalette('Intervals: ');
    await this.#quickPick('Intervals: Open an example or a random family').waitFor();
    const titles = await this.page.locator('.quick-input-list .label-name').allTextContents();
    await this.page.keyboard.press('Escape');
    return titles.filter((title) => title.startsWith('Intervals: ')).map((title) => title.slice('Intervals: '.length));
  }

  /** Runs a command by its title, and then picks from the list that it opens. */
  async palette(title, item) {
    await this.#openPalette(`Intervals: ${title}`);
    await this.pick(`Intervals: ${title}`);
    if (item) await this.pick(item);
  }

  async quickFix(title) {
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title });
    await until(async () => {
      await this.command('editor.action.quickFix');
      await row.waitFor({ timeout: 2000 });
    });
    await until(async () => {
      if (!(await row.getAttribute('class')).includes('focused')) await this.page.keyboard.press('ArrowDown');
      assert.match(await row.getAttribute('class'), /focused/);
    });
    await this.page.keyboard.press('Enter');
  }

  pick(label) {
    return this.#quickPick(label).click();
  }

  /** Picks from a list that is too long to show all its items. */
  async search(title, label) {
    await this.page.locator('.quick-input-title', { hasText: title }).waitFor();
    await this.page.locator('.quick-input-box input').fill(label);
    await this.pick(label);
  }

  /** Answers the input box that has this title. */
  async answer(title, text) {
    await this.page.locator('.quick-input-title', { hasText: title }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Answers the dialog that asks where to save. Without a name, it takes the one that is offered. */
  async saveAs(name, { overwrites = false } = {}) {
    const dialog = this.page.locator('.quick-input-widget');
    const ok = dialog.getByRole('button', { name: 'OK' });
    await ok.waitFor();
    if (name) {
      await until(async () =>
        assert.ok((await dialog.locator('input[type=text]').inputValue()).startsWith(this.folder)),
      );
      await dialog.locator('input[type=text]').fill(path.join(this.folder, name));
    }
    await ok.click();
    if (!overwrites) return;
    await dialog
      .getByText(/already exists/)
      .first()
      .waitFor();
    await ok.click();
  }

  async saveResult(name, options) {
    // The pointer may rest on a tab, whose tooltip would cover the lens.
    await this.page.mouse.move(0, 0);
    await this.lens('Save as a file').click();
    await this.saveAs(name, options);
  }

  get panel() {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  async showDiagram() {
    await this.lens('Diagram').click();
    await this.panel.locator('#canvas g').first().waitFor({ state: 'attached' });
    return this.panel;
  }

  screenshot(name, file = inRoot('.cache/screenshots', `${name}.png`)) {
    return this.page.screenshot({ path: file });
  }

  async #openPalette(query) {
    await this.command('workbench.action.showCommands');
    await this.page.locator('.quick-input-box input').fill(`>${query}`);
  }

  #quickPick(label) {
    return this.page.locator('.quick-input-list').getByText(label, { exact: true }).first();
  }
}

function spaced(text) {
  return text.replace(/[\u00a0\u200a]/g, ' ');
}
