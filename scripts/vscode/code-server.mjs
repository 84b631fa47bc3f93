import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installCodeServer } from './install-code-server.mjs';

/** Desktop VS Code needs a display. Without one, code-server is used. IRREDUNDANT_EDITOR overrides the choice. */
export function usesDesktop() {
  const { IRREDUNDANT_EDITOR, DISPLAY, WAYLAND_DISPLAY } = process.env;
  return IRREDUNDANT_EDITOR
    ? IRREDUNDANT_EDITOR === 'desktop'
    : process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

export function profileArguments(profile) {
  return ['--user-data-dir', path.join(profile, 'data'), '--extensions-dir', path.join(profile, 'extensions')];
}

/** Starts code-server on a free loopback port, with all its state in the folder `profile`. Only tests go without a password. */
export async function startCodeServer({ profile, packages = [], password, args = [], env = {} }) {
  mkdirSync(profile, { recursive: true });
  const config = path.join(profile, 'config.yaml');
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', { mode: 0o600 });
  const { node, entry } = installCodeServer();
  const common = [entry, '--config', config, ...profileArguments(profile)];
  const options = { env: { ...process.env, HOME: profile, EXTENSIONS_GALLERY: '{}', ...env } };
  // In a terminal of VS Code, this would hand the command to that window.
  delete options.env.VSCODE_IPC_HOOK_CLI;
  if (packages.length > 0)
    execFileSync(node, [...common, ...packages.flatMap((file) => ['--install-extension', file])], options);

  const flags = ['telemetry', 'update-check', 'proxy', 'getting-started-override'].map((name) => `--disable-${name}`);
  // In a group of its own, so that stopping it stops the extension host and the language server too.
  const server = spawn(node, [...common, ...flags, '--ignore-last-opened', '--bind-addr', '127.0.0.1:0', ...args], {
    ...options,
    detached: true,
  });
  const exited = once(server, 'exit');
  const kill = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid, 'SIGKILL');
  process.on('exit', kill);

  let log = '';
  const port = await new Promise((resolve, reject) => {
    const listen = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const found = /HTTP server listening on http:\/\/127\.0\.0\.1:(\d+)/.exec(log);
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    exited.then(() => reject(new Error(`code-server stopped:\n${log}`)));
  });

  const host = `127.0.0.1:${port}`;
  return {
    /** `payload` pairs a key, such as openFile, with a path. */
    url(folder, payload = []) {
      const query = new URLSearchParams(folder ? { folder } : { ew: 'true' });
      if (payload.length > 0)
        query.set('payload', JSON.stringify(payload.map(([key, file]) => [key, `vscode-remote://${host}${file}`])));
      return `http://${host}/?${query}`;
    },
    async stop() {
      kill();
      process.off('exit', kill);
      await exited;
    },
  };
}
