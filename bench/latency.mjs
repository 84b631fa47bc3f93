import { LspClient, MODERN } from '../test/support/lsp-client.mjs';
import { generatedText } from './families.mjs';
import { median, ms, table, times, verdict } from './measure.mjs';

const WARM_UP = 100;
const EDITS = 300;
const JSON_SERVER = 'node_modules/vscode-langservers-extracted/bin/vscode-json-language-server';

/** Gives a function that makes one edit and times the pull of fresh diagnostics, which neither server debounces. */
async function editor(script, language, line, m) {
  const client = await LspClient.start(MODERN, { script });
  const [open, close] = language === 'json' ? ['[\n', '[0,1]]'] : ['#\n', '[0..1)'];
  const uri = client.open(`bench.${language}`, open + generatedText('uniform', m, line) + close, language);
  // Each edit is shown to have been read: every other one leaves an error.
  const edit = async (i) => {
    const start = performance.now();
    client.edit(uri, m >> 1, line(i, i % 2 ? 'x' : m), 1);
    const { items } = await client.ask('diagnostic', uri);
    const elapsed = performance.now() - start;
    if (items.some(({ severity }) => severity === 1) !== (i % 2 === 1))
      throw new Error(`${language}: stale diagnostics`);
    return elapsed;
  };
  return { client, edit };
}

const row = table('From an edit to fresh diagnostics', 'lines', 'JSON server', 'this server', 'ratio', 'target: 2×');
for (const m of [1000, 10_000]) {
  const editors = [
    await editor(JSON_SERVER, 'json', (a, b) => `[${a},${b}],\n`, m),
    await editor('dist/cli.js', 'intervals', (a, b) => `[${a}..${b})\n`, m),
  ];
  const samples = [[], []];
  for (let i = 0; i < WARM_UP + EDITS; i++) for (const k of [0, 1]) samples[k].push(await editors[k].edit(i));
  const [theirs, ours] = samples.map((each) => median(each.slice(WARM_UP)));
  row(m.toLocaleString('en'), ms(theirs), ms(ours), times(ours / theirs), verdict(ours <= 2 * theirs));
  for (const { client } of editors) await client.stop();
}
