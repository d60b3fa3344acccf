import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, textsIn, utf8, writeFiles } from '../testing/folders.ts';
import { studioWith } from '../testing/studio.ts';
import { HISTORY_BOUNDS, LocalHistory } from './local-history.ts';

const saveOf = (text: string) => ({ bytes: Buffer.from(text), savedAtMs: 0 });
const textsOf = (history: LocalHistory) => history.versions.map(({ hash }) => history.read(hash).toString());

test('each save and what it replaced are kept, follow a move, and outlive a quit, all outside the pack', async () => {
  const pack = tempFolder({ 'a.txt': 'first' });
  const first = await studioWith(pack);
  const save = (text: string, saved: string) =>
    first.invoke('file:write', [{ kind: 'save', path: 'a.txt', content: utf8(text), saved: utf8(saved) }]);
  await save('second', 'first');
  await save('third', 'second');
  writeFiles(pack, { 'a.txt': 'theirs' });
  await save('refused', 'third');
  await save('mine', 'theirs');
  await first.invoke('file:write', [{ kind: 'move', path: 'a.txt', to: 'b.txt' }]);
  await first.studio.shutDown();

  const { invoke } = await studioWith(pack, first.dataFolder);
  const versions = await invoke('history:list');
  const contents = await Promise.all(versions.map(({ hash }) => invoke('history:read', { hash })));
  expect(contents).toEqual(['mine', 'theirs', 'third', 'second', 'first'].map(utf8));
  expect(new Set(versions.map(({ path }) => path))).toEqual(new Set(['b.txt']));
  expect(textsIn(pack)).toEqual({ 'b.txt': 'mine' });
  await expect(invoke('history:read', { hash: '../../settings.json' })).rejects.toThrow('no longer kept');
});

test.each([
  [{ versionsPerFile: 2 }, ['a3', 'a2', 'b1']],
  [{ versionsPerPack: 2 }, ['a3', 'a2']],
  [{ bytesPerPack: 7 }, ['a3', 'a2', 'a1']],
])('%j bounds what is listed and what is on disk', (bounds, kept) => {
  const dataFolder = tempFolder();
  const history = new LocalHistory(dataFolder, '/pack', expect.fail, { ...HISTORY_BOUNDS, ...bounds });
  for (const text of ['b1', 'a1', 'a2', 'a3']) history.record(text[0], [saveOf(text)]);
  expect(textsOf(history)).toEqual(kept);
  expect(Object.keys(textsIn(dataFolder))).toHaveLength(kept.length + 1);
});

test('a damaged index is set aside, and a history that cannot be written only warns', () => {
  const [dataFolder, warnings] = [tempFolder(), [] as string[]];
  const open = (folder: string) => new LocalHistory(folder, '/pack', (message) => warnings.push(message));
  open(dataFolder).record('a', [saveOf('a1')]);
  writeFileSync(join(dataFolder, 'history', readdirSync(join(dataFolder, 'history'))[0], 'index.json'), '{"vers');
  const history = open(dataFolder);
  history.record('a', [saveOf('a2')]);
  expect(textsOf(history)).toEqual(['a2']);
  open(tempFolder({ history: 'not a folder' })).record('a', [saveOf('a1')]);
  expect(warnings).toEqual([expect.stringContaining('damaged'), expect.stringContaining('Could not add a')]);
});
