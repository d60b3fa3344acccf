import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testPack } from '#shared/testing/packs.ts';
import { tempFolder, textsIn, utf8, writeFiles } from '../testing/folders.ts';
import { eventually, studioWith } from '../testing/studio.ts';
import { Mirror, type Written } from './mirror.ts';

const META = JSON.stringify({ pack: { pack_format: 34, description: 'Farm' } });
const SENT = { 'pack.mcmeta': META, 'assets/a.txt': 'a', 'assets/deep/down/b.txt': 'b' };

async function sendingStudio(present = {}) {
  const pack = writeFiles(join(tempFolder(), 'farm'), {
    ...SENT,
    '.studio/notes.txt': '',
    '.git/HEAD': '',
    'old.zip': '',
  });
  const packsFolder = tempFolder(present);
  const app = await studioWith(pack);
  app.choices.push(packsFolder);
  await app.invoke('game:start-sending', {});
  const state = () => app.heard('game:copy').at(-1)!;
  const sendNow = async () => {
    await app.invoke('game:send-now');
    await eventually(() => expect(state().isSending).toBe(false));
    return state();
  };
  const saveA = (text) =>
    app.invoke('file:write', [{ kind: 'save', path: 'assets/a.txt', content: utf8(text), saved: utf8('a') }]);
  return { ...app, pack, packsFolder, copy: state().folder, state, sendNow, saveA };
}

test('the copy holds what an export would, and follows saves, deletions and the target', async () => {
  const { pack, copy, invoke, setDrafts, saveA, state } = await sendingStudio();
  expect(textsIn(copy)).toEqual(SENT);
  expect(state()).toMatchObject({ isSending: false, fileCount: 3, keptPaths: [], trouble: undefined });
  const untouched = statSync(join(copy, 'pack.mcmeta'));

  await setDrafts({ path: 'assets/deep/down/b.txt', content: utf8('unsaved'), saved: utf8('b') });
  await saveA('new');
  await eventually(() => expect(textsIn(copy)).toEqual({ ...SENT, 'assets/a.txt': 'new' }));
  rmSync(join(pack, 'assets/deep'), { recursive: true });
  await eventually(() => expect(readdirSync(join(copy, 'assets'))).toEqual(['a.txt']));
  expect(statSync(join(copy, 'pack.mcmeta')).ino).toBe(untouched.ino);

  await invoke('workspace:set-target', { version: '1.20.1' });
  await eventually(() => expect(JSON.parse(textsIn(copy)['pack.mcmeta']).pack.pack_format).toBe(15));
  expect(textsIn(pack)['pack.mcmeta']).toBe(META);
});

test('a folder of the same name is left alone', async () => {
  const { packsFolder, copy } = await sendingStudio({ 'farm/assets/a.txt': 'theirs' });
  expect(copy).toBe(join(packsFolder, 'farm_2'));
  expect(textsIn(join(packsFolder, 'farm'))).toEqual({ 'assets/a.txt': 'theirs' });
});

test('files that somebody else made or changed are neither overwritten nor deleted', async () => {
  const { pack, copy, sendNow } = await sendingStudio();
  const theirs = {
    'assets/a.txt': 'changed',
    'assets/deep/down/b.txt': 'changed',
    'assets/c.txt': 'made',
    'extra.txt': 'made',
  };
  writeFiles(copy, theirs);
  writeFiles(pack, { 'assets/a.txt': 'new', 'assets/c.txt': 'new', 'assets/d.txt': 'new' });
  rmSync(join(pack, 'assets/deep'), { recursive: true });
  expect((await sendNow()).keptPaths).toEqual(['assets/a.txt', 'assets/c.txt', 'assets/deep/down/b.txt']);
  expect(textsIn(copy)).toEqual({ ...theirs, 'pack.mcmeta': META, 'assets/d.txt': 'new' });

  rmSync(copy, { recursive: true });
  expect((await sendNow()).keptPaths).toEqual([]);
  expect(textsIn(copy)).toMatchObject({ 'assets/a.txt': 'new', 'assets/c.txt': 'new' });
});

test('nothing is written through a link in the copy, or into the pack', async () => {
  const { pack, copy, choices, invoke, sendNow } = await sendingStudio();
  const outside = tempFolder({ 'down/b.txt': 'b' });
  rmSync(join(copy, 'assets/deep'), { recursive: true });
  symlinkSync(outside, join(copy, 'assets/deep'), 'junction');
  writeFiles(pack, { 'assets/deep/down/b.txt': 'new' });
  expect((await sendNow()).keptPaths).toEqual(['assets/deep/down/b.txt']);
  expect(textsIn(outside)).toEqual({ 'down/b.txt': 'b' });

  rmSync(copy, { recursive: true });
  symlinkSync(pack, copy, 'junction');
  expect((await sendNow()).trouble).toContain('is part of the pack itself');
  choices.push(pack, join(copy, 'assets/deep'), join(pack, '..'));
  for (const cause of ['part of the pack', 'part of the pack', 'is already in that folder'])
    await expect(invoke('game:start-sending', {})).rejects.toThrow(cause);
});

test('a pack that vanishes keeps its copy, and a game that vanishes is not made again', async () => {
  const { pack, packsFolder, copy, sendNow } = await sendingStudio();
  renameSync(pack, `${pack}-moved`);
  expect((await sendNow()).trouble).toContain('does not exist');
  expect(textsIn(copy)).toEqual(SENT);

  renameSync(`${pack}-moved`, pack);
  rmSync(packsFolder, { recursive: true });
  expect((await sendNow()).trouble).toBe(`Could not open ${packsFolder}: it does not exist.`);
  expect(existsSync(packsFolder)).toBe(false);
  mkdirSync(packsFolder);
  expect((await sendNow()).trouble).toBeUndefined();
});

test('the last save is sent before a quit, and sending goes on at the next start until it is stopped', async () => {
  const { pack, copy, dataFolder, studio, saveA } = await sendingStudio();
  await saveA('last');
  await studio.shutDown();
  expect(textsIn(copy)['assets/a.txt']).toBe('last');

  writeFiles(pack, { 'assets/a.txt': 'meanwhile' });
  const next = await studioWith(pack, dataFolder);
  await eventually(() => expect(textsIn(copy)['assets/a.txt']).toBe('meanwhile'));
  await next.invoke('game:stop-sending');
  expect(next.heard('game:copy').at(-1)).toBeUndefined();
  await next.invoke('file:write', [{ kind: 'create', path: 'assets/later.txt', content: utf8('') }]);
  await next.studio.shutDown();
  expect(textsIn(copy)).toEqual({ ...SENT, 'assets/a.txt': 'meanwhile' });
  expect(readdirSync(join(dataFolder, 'sent'))).toEqual([]);
});

test('after a kill between a write and its record, the file is still known as ours', async () => {
  const folder = tempFolder();
  const records: Written[] = [];
  const send = (written, text) =>
    new Mirror(folder, written, (all) => records.push(new Map(all))).update(
      [...testPack({ 'assets/a.txt': text }).files.values()],
      new AbortController().signal,
    );
  await send(new Map(), 'one');
  await send(records.at(-1), 'two');
  expect(await send(records.at(-2), 'three')).toEqual({ keptPaths: [], trouble: undefined });
  expect(textsIn(folder)).toEqual({ 'assets/a.txt': 'three' });
});
