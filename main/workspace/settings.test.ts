import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder, textsIn, utf8 } from '../testing/folders.ts';
import { eventually } from '../testing/studio.ts';
import { DraftStore } from './draft-store.ts';
import { Settings } from './settings.ts';

test('settings come back at the next start', () => {
  const folder = tempFolder();
  const settings = new Settings(folder, expect.fail);
  for (const path of ['/a', '/b', '/c', '/a']) settings.addRecent(path);
  settings.forgetRecent('/b');
  settings.updatePack('/a', { basePaths: ['/mod.jar'] });
  settings.updatePack('/a', { targetVersion: '1.20.1' });
  const later = new Settings(folder, expect.fail);
  expect(later.values.recentPaths).toEqual(['/a', '/c']);
  expect(later.ofPack('/a')).toEqual({ basePaths: ['/mod.jar'], targetVersion: '1.20.1' });
});

test.each([
  ['empty', ''],
  ['cut short', '{"version": 1, "rec'],
  ['of a newer version', '{"version": 2}'],
  ['of the wrong shape', '{"version": 1, "recentPaths": 5}'],
])('a settings file that is %s is set aside', (_, text) => {
  const folder = tempFolder({ 'settings.json': text, 'settings.json.damaged': 'earlier' });
  const warn = vi.fn();
  expect(new Settings(folder, warn).values.recentPaths).toEqual([]);
  expect(textsIn(folder)).toEqual({ 'settings.json.damaged': 'earlier', 'settings.json.damaged_2': text });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Could not read your settings')]]);
});

test('settings that cannot be stored still hold for this run, with one warning', () => {
  const warn = vi.fn();
  const settings = new Settings(join(tempFolder({ file: '' }), 'file'), warn);
  settings.addRecent('/a');
  settings.addRecent('/b');
  expect(settings.values.recentPaths).toEqual(['/b', '/a']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Could not store your settings')]]);
});

test('drafts reach the disk without a quit, belong to their pack, and leave nothing once cleared', async () => {
  const folder = tempFolder();
  const draft = { path: 'a.json', content: utf8('new'), saved: utf8('old') };
  const store = new DraftStore(folder, '/pack', expect.fail);
  store.update([draft], []);
  await eventually(() => expect(new DraftStore(folder, '/pack', expect.fail).all).toEqual([draft]));
  expect(new DraftStore(folder, '/other', expect.fail).all).toEqual([]);
  store.update([], ['a.json']);
  store.flush();
  expect(textsIn(folder)).toEqual({});
});
