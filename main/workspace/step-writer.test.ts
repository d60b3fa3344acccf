import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { FileWrite } from '#shared/ipc/files.ts';
import { tempFolder, textsIn, utf8, writeFiles } from '../testing/folders.ts';
import { studioWith } from '../testing/studio.ts';

const FILES = { 'a.txt': 'a', 'b.txt': 'b', 'uses.txt': 'old', 'in/gone.txt': 'gone', 'tone.ogg': 'first' };

/** Every kind of write, with two files that swap their names. */
async function studioAndStep(dataFolder?: string) {
  const pack = tempFolder(FILES);
  const app = await studioWith(pack, dataFolder);
  const step: FileWrite[] = [
    { kind: 'move', path: 'a.txt', to: 'new/c.txt' },
    { kind: 'move', path: 'b.txt', to: 'a.txt' },
    { kind: 'move', path: 'new/c.txt', to: 'b.txt' },
    { kind: 'save', path: 'uses.txt', content: utf8('new'), saved: utf8('old') },
    { kind: 'create', path: 'made.txt', content: utf8('made') },
    { kind: 'place', path: 'tone.ogg', ticket: app.studio.audio.staging.append(Buffer.from('next')), mayReplace: true },
    { kind: 'delete', path: 'in/gone.txt' },
  ];
  return { ...app, pack, step };
}

const WRITTEN = { 'a.txt': 'b', 'b.txt': 'a', 'uses.txt': 'new', 'made.txt': 'made', 'tone.ogg': 'next' };

test('a step whose last write fails is taken back, leaves no history, and can be tried again', async () => {
  const { pack, invoke, step } = await studioAndStep();
  const blocked = invoke('file:write', [...step, { kind: 'move', path: 'a.txt', to: 'b.txt' }]);
  await expect(blocked).rejects.toThrow('b.txt already exists.');
  expect([textsIn(pack), await invoke('history:list')]).toEqual([FILES, []]);
  await invoke('file:write', step);
  expect(textsIn(pack)).toEqual(WRITTEN);
});

test('a step that was killed is taken back at the next start, except where somebody has written since', async () => {
  const { pack, dataFolder, studio, invoke, step } = await studioAndStep();
  const dataAtKill = tempFolder();
  studio.desktop.moveToTrash = async (path) => {
    rmSync(path);
    cpSync(dataFolder, dataAtKill, { recursive: true });
  };
  await invoke('file:write', step);
  await studio.shutDown();
  writeFiles(pack, { 'made.txt': 'theirs' });

  const next = await studioWith(pack, dataAtKill);
  expect(textsIn(pack)).toEqual({ ...FILES, 'made.txt': 'theirs' });
  expect(next.analysis().files.map(({ path }) => path)).toContain('in/gone.txt');
  expect(next.notices()).toEqual([expect.stringContaining('has been undone')]);
  expect(textsIn(join(dataAtKill, 'steps'))).toEqual({});
});

test('a step is written though its journal cannot be', async () => {
  const { pack, invoke, step } = await studioAndStep(tempFolder({ steps: '' }));
  await invoke('file:write', step);
  expect(textsIn(pack)).toEqual(WRITTEN);
});
