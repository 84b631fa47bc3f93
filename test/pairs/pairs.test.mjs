// Every two of a dialect, an axis, an option, a goal, and an output or an edit, on files whose meaning is known.
import assert from 'node:assert/strict';
import { namesIn, OPTIONS } from '../../core/options';
import { chooseCases, DIMENSIONS, EDITS, write } from './cases.mjs';
import { checkEdit, checkOutput, resultOf } from './checks.mjs';
import { DIALECTS } from './dialects.mjs';

/** Says how far a case got. */
async function tryCase(choice, file) {
  const isEdit = EDITS.includes(choice.action);
  const result = await resultOf(file);
  if (!result) return void assert.ok(!choice.isRead || file.options.mirror, 'a sound file is refused');
  if (!isEdit) return checkOutput(file, choice.action, result);
  // The editor rewrites a text by an edit, and never by an option.
  const remembered = namesIn('editor');
  return Object.keys(file.given).every((name) => remembered.includes(name)) && checkEdit(file, choice.action, result);
}

describe('every two features together', () => {
  it('are refused with a reason, or read, print and edit what was meant [slow]', async function () {
    this.timeout(600_000);
    const { cases, pairs } = chooseCases(400);
    const [failures, worked] = [new Map(), new Set()];
    for (const choice of cases) {
      const file = write(choice);
      file.given.goal = choice.goal;
      try {
        if (await tryCase(choice, file)) for (const value of Object.values(choice)) worked.add(value);
      } catch (error) {
        const kind = `${choice.action}: ${error.message.split('\n')[0].replace(/[\d@].*|.* is printed for .*/, '')}`;
        const values =
          error.actual === undefined ? '' : `${JSON.stringify(error.actual)}\n${JSON.stringify(error.expected)}`;
        const report = `${Object.values(choice).join(', ')} ${JSON.stringify(file.given)}\n${file.text}${error.message.slice(0, 500)}\n${values.slice(0, 700)}`;
        failures.set(kind, [...(failures.get(kind) ?? []), report]);
      }
    }
    const reports = Array.from(failures.values(), (all) => `${all.length} like ${all[0]}`);
    assert.ok(reports.length === 0, reports.join('\n\n'));
    assert.deepEqual(
      Object.values(DIMENSIONS)
        .flat()
        .filter((value) => !worked.has(value)),
      [],
      'these are always refused',
    );
    for (const goal of DIMENSIONS.goal)
      for (const key of ['dialect', 'axis', 'action', 'option'])
        for (const value of DIMENSIONS[key])
          assert.ok(pairs.has([`goal ${goal}`, `${key} ${value}`].sort().join(' with ')), value);
  });

  it('include every format that holds a family', () => {
    const written = new Set(Object.values(DIALECTS).map(({ format }) => format));
    assert.deepEqual(
      Object.keys(OPTIONS.format.values.choices).filter((format) => !written.has(format)),
      ['picture'],
    );
  });
});
