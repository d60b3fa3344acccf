import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { bytesOf } from '#shared/testing/packs.ts';
import { tempArchive, tempFolder, textsIn, utf8, writeFiles } from '../testing/folders.ts';
import { applyChangeToFolder } from './apply-change.ts';
import { hashOf } from './hash.ts';
import { openStack } from './open-pack.ts';
import { StepJournal } from './step-journal.ts';
import { storedNameOf } from './versioned-file.ts';

const append = (path, text) => ({ kind: 'edit', path, edits: [{ start: 1, end: 1, text }] });
const apply = async (pack, files, newFiles = []) =>
  applyChangeToFolder(pack, await openStack(pack, []), { files }, newFiles);

test('every kind of change is written in order, and a file keeps its encoding', async () => {
  const pack = tempFolder({ 'a.txt': Uint8Array.of(0xe9, 13, 10), 'gone.txt': 'x', 'old.ogg': 'old' });
  const files = [
    { kind: 'move', path: 'a.txt', to: 'in/b.txt' },
    append('in/b.txt', '€'),
    { kind: 'create', path: 'new.txt', text: 'n' },
    append('new.txt', 'ew'),
    { kind: 'delete', path: 'gone.txt' },
  ];
  await apply(pack, files, [fileFromBytes('old.ogg', bytesOf('take 2'))]);
  expect([...readFileSync(join(pack, 'in/b.txt'))]).toEqual([0xe9, 0x80, 13, 10]);
  expect(textsIn(pack)).toEqual({ 'in/b.txt': expect.any(String), 'new.txt': 'new', 'old.ogg': 'take 2' });
});

test('a failure takes back all that was written', async () => {
  const before = { 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c', 'old.ogg': 'old' };
  const pack = tempFolder(before);
  const files = [append('a.txt', '!'), { kind: 'delete', path: 'b.txt' }, { kind: 'create', path: 'c.txt', text: '' }];
  const audio = ['old.ogg', 'sounds/new.ogg'].map((path) => fileFromBytes(path, bytesOf('new')));
  await expect(apply(pack, files, audio)).rejects.toThrow('c.txt already exists.');
  expect(textsIn(pack)).toEqual(before);
});

test('a file that changed since it was read is left alone', async () => {
  const pack = tempFolder({ 'a.txt': 'a' });
  const stack = await openStack(pack, []);
  writeFiles(pack, { 'a.txt': 'theirs' });
  await expect(applyChangeToFolder(pack, stack, { files: [append('a.txt', '!')] })).rejects.toThrow('Another program');
  expect(textsIn(pack)).toEqual({ 'a.txt': 'theirs' });
});

test('an archive is refused', async () => {
  const jar = tempArchive('mod.jar', { 'pack.mcmeta': '{}' });
  await expect(apply(jar, [append('pack.mcmeta', ' ')])).rejects.toThrow('An archive is read-only');
});

test('bytes are copied from a base pack, and from a file that has just moved', async () => {
  const ogg = Uint8Array.of(0x4f, 0, 0xff, 0xfe);
  const pack = tempFolder({ 'a.ogg': ogg });
  const stack = await openStack(pack, [tempArchive('mod.jar', { 'assets/x/b.ogg': ogg })]);
  const files = [
    { kind: 'copy', from: { path: 'assets/x/b.ogg', basePack: 'mod.jar' }, path: 'b.ogg' },
    { kind: 'move', path: 'a.ogg', to: 'c.ogg' },
    { kind: 'copy', from: { path: 'c.ogg' }, path: 'd.ogg' },
  ];
  await applyChangeToFolder(pack, stack, { files });
  for (const path of ['b.ogg', 'c.ogg', 'd.ogg']) expect([...readFileSync(join(pack, path))]).toEqual([...ogg]);
});

test('the half-written change of a killed command is taken back first', async () => {
  const pack = tempFolder({ 'a.txt': 'half' });
  const endedId = spawnSync(process.execPath, ['--version']).pid;
  const journal = new StepJournal(
    join(tmpdir(), `soundpack-studio-step-${storedNameOf(pack)}-${endedId}`, 'step.jsonl'),
  );
  journal.note({ path: 'a.txt', hash: hashOf(bytesOf('half')), earlier: utf8('a') });
  await expect(apply(pack, [append('a.txt', '!')])).rejects.toThrow('Run the command again.');
  await apply(pack, [append('a.txt', '!')]);
  expect(textsIn(pack)).toEqual({ 'a.txt': 'a!' });
});
