import { gunzipSync } from 'node:zlib';
import loadHighs from 'highs';
import { run } from '../../cli/run';

/** The command line without a process of its own, where any file that it reads has this content, or that in `others`. */
export async function runInProcess(args, content, others = {}) {
  const streams = { stdout: '', stderr: '' };
  const status = await run(args, {
    read: (path) => Buffer.from(others[path] ?? content),
    gunzip: (bytes) => gunzipSync(bytes),
    isSameFile: (a, b) => a === b,
    isSameTarget: (a, b) => a === b,
    loadOptimiser: loadHighs,
    out: (text) => (streams.stdout += text),
    error: (text) => (streams.stderr += text),
  });
  return { status, ...streams };
}

/** What `--print` gives for a text under a file's name. */
export async function printed(name, text, list, ...flags) {
  return (await runInProcess([name, '--print', list, ...flags], text)).stdout;
}
