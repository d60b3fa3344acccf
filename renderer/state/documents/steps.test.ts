import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOf } from '#shared/pack/change.ts';
import { overrideChange } from '#shared/pack/outline-actions.ts';
import { tempArchive, writeFiles } from '#main/testing/folders.ts';
import {
  appending,
  disk,
  editing,
  openWindow,
  settle,
  store,
  textsOfPack,
  type,
  unsavedTexts,
  useHistory,
  useToasts,
} from './testing/window.ts';

const FILES = { 'assets/rain.txt': 'rain', 'assets/storm.txt': 'uses rain', 'assets/other.txt': 'other' };
const RENAMED = { 'assets/rainy.txt': 'rainy', 'assets/storm.txt': 'uses rainy', 'assets/other.txt': 'other' };
const EDITS = [appending('assets/rain.txt', 'y', 4), appending('assets/storm.txt', 'y', 9)];

const editBoth = () => editing.applyChange({ title: 'Edit both', files: EDITS });
const rename = () =>
  editing.applyChange({
    title: 'Rename',
    files: [...EDITS, { kind: 'move', path: 'assets/rain.txt', to: 'assets/rainy.txt' }],
  });

test('a rename reaches the disk whole, and so does its undo, without the edits of other files', async () => {
  const window = await openWindow(FILES);
  await type('assets/other.txt', '!');
  await rename();
  expect(window.onDisk()).toEqual(RENAMED);
  await editing.undo();
  expect(window.onDisk()).toEqual(FILES);
  expect(unsavedTexts()).toEqual({ 'assets/other.txt': 'other!' });
});

test('saving one file of a step saves the others, also after a restart', async () => {
  const window = await openWindow(FILES);
  await editBoth();
  await window.restart();
  expect(window.onDisk()).toEqual(FILES);
  await disk.save('assets/rain.txt');
  expect(window.onDisk()).toEqual({ ...FILES, 'assets/rain.txt': 'rainy', 'assets/storm.txt': 'uses rainy' });
});

test('discarding one file of a step discards the others, and is undone as one', async () => {
  await openWindow(FILES);
  await type('assets/other.txt', '!');
  await editBoth();
  await disk.discardEdits('assets/rain.txt');
  expect(unsavedTexts()).toEqual({ 'assets/other.txt': 'other!' });
  await editing.undo();
  expect(unsavedTexts()).toMatchObject({ 'assets/rain.txt': 'rainy', 'assets/storm.txt': 'uses rainy' });
});

test('no file of a step is saved while one cannot be', async () => {
  const window = await openWindow(FILES);
  await editBoth();
  chmodSync(join(window.pack, 'assets/storm.txt'), 0o444);
  expect(await disk.save('assets/rain.txt')).toBe(false);
  expect(window.onDisk()).toEqual(FILES);
  expect(store.documentAt('assets/rain.txt')?.saveFailure).toBe('Could not save assets/storm.txt: it is read-only.');
});

test('a rename is taken back whole when another program has just changed one of its files', async () => {
  const window = await openWindow(FILES);
  await store.loadDocument({ path: 'assets/storm.txt' });
  writeFiles(window.pack, { 'assets/storm.txt': 'theirs' });
  await expect(rename()).rejects.toThrow('Another program changed assets/storm.txt');
  await settle();
  expect(window.onDisk()).toEqual({ ...FILES, 'assets/storm.txt': 'theirs' });
  expect([unsavedTexts(), useHistory.getState().undoable]).toEqual([{}, []]);
});

test('what is typed while a step is being written is kept', async () => {
  const window = await openWindow(FILES);
  const renaming = rename();
  const stop = store.useDocuments.subscribe(() => {
    if (store.documentAt('assets/storm.txt')?.content.text !== 'uses rainy') return;
    stop();
    void type('assets/storm.txt', '!');
  });
  await renaming;
  expect([window.onDisk(), unsavedTexts()]).toEqual([RENAMED, { 'assets/storm.txt': 'uses rainy!' }]);
});

test('the game gets nothing of a step that is still being written', async () => {
  const window = await openWindow(FILES);
  const copy = await window.sendToGame();
  const { desktop, gameCopy } = window.app().studio;
  const seen: unknown[] = [];
  desktop.moveToTrash = async (path) => {
    rmSync(path);
    void gameCopy.sendNow().then(() => seen.push(textsOfPack(copy)));
    await new Promise((resolve) => setTimeout(resolve, 100));
  };
  await editing.applyChange({ title: 'Delete', files: [{ kind: 'delete', path: 'assets/rain.txt' }, EDITS[1]] });
  await expect.poll(() => seen).toEqual([{ 'assets/storm.txt': 'uses rainy', 'assets/other.txt': 'other' }]);
});

test('a blocked Undo keeps its step, which can be tried again or skipped', async () => {
  const window = await openWindow(FILES);
  await type('assets/other.txt', '!');
  await rename();
  writeFiles(window.pack, { 'assets/rain.txt': 'in the way' });
  await editing.undo();
  expect(useToasts.getState().toasts.at(-1)?.message).toBe('Could not undo "Rename". assets/rain.txt already exists.');
  rmSync(join(window.pack, 'assets/rain.txt'));
  await editing.undo();
  expect([window.onDisk(), useToasts.getState().toasts]).toEqual([FILES, []]);

  await editing.redo();
  writeFiles(window.pack, { 'assets/rain.txt': 'in the way' });
  await editing.undo();
  useToasts.getState().toasts.at(-1)!.action!.run();
  await editing.undo();
  expect([window.onDisk(), unsavedTexts()]).toEqual([{ ...RENAMED, 'assets/rain.txt': 'in the way' }, {}]);
});

test('Take theirs loads their latest text, and Keep mine replaces only the one that was shown', async () => {
  const window = await openWindow(FILES);
  await type('assets/rain.txt', '!');
  writeFiles(window.pack, { 'assets/rain.txt': 'first' });
  await window.noticeChange('assets/rain.txt');
  writeFiles(window.pack, { 'assets/rain.txt': 'second' });
  await disk.keepMine('assets/rain.txt');
  expect(store.documentAt('assets/rain.txt')?.conflict?.theirs?.text).toBe('second');
  writeFiles(window.pack, { 'assets/rain.txt': 'third' });
  await disk.takeTheirs('assets/rain.txt');
  expect([store.documentAt('assets/rain.txt')?.content.text, unsavedTexts()]).toEqual(['third', {}]);
});

test('a deleted file is in the local history though it was never saved here', async () => {
  const { invoke } = (await openWindow(FILES)).app();
  await editing.applyChange({ title: 'Delete', files: [{ kind: 'delete', path: 'assets/rain.txt' }] });
  const [{ path, hash }] = await invoke('history:list');
  expect([path, (await invoke('history:read', { hash })).text]).toEqual(['assets/rain.txt', 'rain']);
});

test('an overridden .ogg is undone and redone, byte for byte', async () => {
  const [path, ogg] = ['assets/mod/sounds/rain.ogg', Uint8Array.from({ length: 256 }, (_, byte) => byte)];
  const window = await openWindow({});
  await window.app().studio.workspace.linkBase(tempArchive('mod.jar', { [path]: ogg }));
  const copy = join(window.pack, path);
  await editing.applyChange(overrideChange({ path, basePack: 'mod.jar' }));
  expect([...readFileSync(copy)]).toEqual([...ogg]);
  await editing.undo();
  expect(existsSync(copy)).toBe(false);
  await editing.redo();
  expect([...readFileSync(copy)]).toEqual([...ogg]);
});

test('a copy has the unsaved edits of its source, and can be edited in the same step', async () => {
  const window = await openWindow({ 'assets/a.txt': 'a' });
  await window.app().studio.workspace.linkBase(tempArchive('mod.jar', { 'assets/m.txt': 'm' }));
  await type('assets/a.txt', '!');
  const files = [
    copyOf({ path: 'assets/a.txt' }, 'assets/b.txt'),
    copyOf({ path: 'assets/m.txt', basePack: 'mod.jar' }, 'assets/m.txt'),
    appending('assets/m.txt', 'ine', 1),
  ];
  await editing.applyChange({ title: 'Copy', files });
  expect(window.onDisk()).toEqual({ 'assets/a.txt': 'a!', 'assets/b.txt': 'a!', 'assets/m.txt': 'mine' });
  await editing.undo();
  expect(window.onDisk()).toEqual({ 'assets/a.txt': 'a!' });
});
