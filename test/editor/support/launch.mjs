import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { createVSIX } from '@vscode/vsce';
import { _electron, chromium } from 'playwright-core';
import { inRoot, vsix } from '../../../scripts/paths.mjs';
import { profileArguments, startCodeServer, usesDesktop } from '../../../scripts/vscode/code-server.mjs';
import { editorEnvironment, pinnedCode, runToEnd, unpackedFlags } from '../../../scripts/vscode/desktop.mjs';
import { requireProgram } from '../../../scripts/vscode/system-packages.mjs';

const VIEWPORT = { width: 1400, height: 860 };
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.tips.enabled': false,
  'workbench.editor.enablePreview': false,
  'files.autoSave': 'off',
  'files.simpleDialog.enable': true,
  'window.dialogStyle': 'custom',
  'editor.minimap.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'chat.commandCenter.enabled': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
};

export function launchChromium() {
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  const args = [...quiet, '--no-first-run', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath: requireProgram('chromium'), args });
}

/** Opens a window of a real VS Code with the packaged extension and the driver installed. Gives its page. */
export async function launch({ profile, folder, settings, restricted, port, beforeLoad }) {
  mkdirSync(path.join(profile, 'data/User'), { recursive: true });
  writeFileSync(path.join(profile, 'data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  const driver = path.join(profile, 'driver.vsix');
  await quietly(() =>
    createVSIX({
      cwd: inRoot('test/editor/driver'),
      packagePath: driver,
      dependencies: false,
      allowMissingRepository: true,
      skipLicense: true,
    }),
  );
  const options = {
    profile,
    folder,
    packages: [vsix, driver],
    args: restricted ? [] : ['--disable-workspace-trust'],
    env: { IRREDUNDANT_DRIVER_PORT: port },
  };
  return (usesDesktop() ? launchDesktop : launchInBrowser)(options, beforeLoad);
}

async function launchInBrowser(options, beforeLoad) {
  const server = await startCodeServer(options);
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: VIEWPORT, permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('dialog', (dialog) => dialog.accept());
  beforeLoad();
  await page.goto(server.url(options.folder));
  return { page, close: () => browser.close().finally(() => server.stop()) };
}

async function launchDesktop({ profile, folder, packages, args, env }, beforeLoad) {
  const executablePath = await pinnedCode();
  const install = [...profileArguments(profile), ...packages.flatMap((file) => ['--install-extension', file])];
  const inherited = editorEnvironment({ ...process.env, ...env });
  runToEnd(resolveCliPathFromVSCodeExecutablePath(executablePath), install, inherited);
  beforeLoad();
  const flags = [...unpackedFlags(), '--skip-welcome', '--skip-release-notes', '--disable-updates', '--new-window'];
  const app = await _electron.launch({
    executablePath,
    env: inherited,
    args: [...profileArguments(profile), ...flags, ...args, ...(folder ? [folder] : [])],
  });
  const page = await app.firstWindow();
  await page.setViewportSize(VIEWPORT);
  return { page, close: () => app.close() };
}

/** vsce lists what it packs, which would bury the test report. */
async function quietly(work) {
  const { log, warn } = console;
  console.log = console.warn = () => {};
  try {
    await work();
  } finally {
    Object.assign(console, { log, warn });
  }
}
