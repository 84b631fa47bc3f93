import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

describe('in VS Code, saving a result', () => {
  const editor = useEditor();
  const saved = (name) => readFileSync(path.join(editor.folder, name));
  const solve = async (name, content) => {
    await editor.open(name, content);
    await editor.palette('Solve this file as intervals');
  };

  it('a partial result is valid JSON, and says beside it that it is partial', async () => {
    await solve('part.json', '[[0, 4], [4, "x"], [4, 8]]');
    await editor.hasStatus(/partial/);
    await editor.command('irredundant.showGenerators');
    await editor.lens(/Partial: the text with an error/).waitFor();
    await editor.saveResult();
    await editor.notified(/saved as part.generators.json. Partial/);
    assert.equal(JSON.parse(saved('part.generators.json')).length, 2);
  });

  it('a result in doubt says so when it is copied', async () => {
    await solve('doubt.csv', 'Start,End,Zone\n06:00,14:00,UTC+1\n07:00,15:00,UTC+2\n');
    await editor.hasStatus(/if read rightly/);
    await editor.command('irredundant.copyJson');
    await editor.notified(/copied. The file may be misread/);
  });

  it('rows that are left out are counted wherever the result shows, and can be reached', async () => {
    await solve('off.csv', 'Who,Start,End,Track\nAnn,0,4,East\nBo,,,East\nCy,2,6,\nDi,3,,\n');
    await editor.hasStatus(/^\s*2 generators, 2 rows left out · published\s*$/);
    const panel = await editor.showDiagram();
    assert.deepEqual(await panel.locator('#track option').allTextContents(), ['East', '(blank)']);
    await panel.getByRole('button', { name: '2 rows are left out.' }).click();
    await editor.page.locator('.markers-panel').getByText('This row has no end.').waitFor();
    await editor.screenshot('left-out');
    await editor.command('workbench.action.closePanel');
    await panel.getByRole('tab', { name: 'Columns' }).click();
    await panel.getByRole('button', { name: 'Show them' }).click();
    await editor.page.locator('.markers-panel').getByText('This row has neither a start nor an end.').waitFor();
    await editor.screenshot('left-out-columns');
  });

  for (const encoding of ['utf8', 'utf16le']) {
    it(`it keeps the mark, the sep= line and ${encoding}`, async () => {
      const bytes = Buffer.from('\ufeffsep=;\r\nName;Start;End\r\nZoë;0;4\r\n', encoding);
      await solve(`${encoding}.csv`, bytes);
      await editor.hasStatus(/certified/);
      await editor.command('irredundant.showIrredundant');
      await editor.saveResult();
      await editor.notified('saved as');
      assert.deepEqual(saved(`${encoding}.irredundant.csv`), bytes);
    });
  }

  it('a file in the wrong encoding is reopened before anything is saved', async () => {
    const bytes = Buffer.from('Name;Start;End\nZoë;0;4\n', 'latin1');
    await solve('old.csv', bytes);
    await editor.diagnostic(/Reopen with Encoding/);
    await editor.command('irredundant.showIrredundant');
    await editor.lens('Save as a file').click();
    await editor.command('notifications.showList');
    await editor.notification('wrong encoding').getByRole('button', { name: 'Reopen with Encoding' }).click();
    await editor.pick('Reopen with Encoding');
    await editor.pick('Western (Windows 1252)');
    await until(async () => assert.equal((await editor.lines()).filter((line) => line.startsWith('Zoë')).length, 2));
    assert.ok(!existsSync(path.join(editor.folder, 'old.irredundant.csv')));
    await editor.saveResult();
    await editor.notified('saved as');
    assert.deepEqual(saved('old.irredundant.csv'), bytes);
  });

  it('it is never written over its source, under another name for that file', async () => {
    const file = await editor.open('own.intervals', '[0..4) [0..4)\n');
    symlinkSync(file, path.join(editor.folder, 'OWN.intervals'));
    await editor.hasStatus(/certified/);
    await editor.command('irredundant.showGenerators');
    await editor.saveResult('OWN.intervals', { overwrites: true });
    await editor.notified('would overwrite own.intervals');
    assert.equal(String(saved('own.intervals')), '[0..4) [0..4)\n');
  });
});
