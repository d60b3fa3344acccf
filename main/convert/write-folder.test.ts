import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testPack } from '#shared/testing/packs.ts';
import { tempFolder, textsIn } from '../testing/folders.ts';
import { writeNewFolder } from './write-folder.ts';

const { files } = testPack({ 'a.txt': 'one', 'deep/er/b.txt': 'two', 'empty.txt': '' });

test('makes the folder and those on its way', async () => {
  const folder = join(tempFolder(), 'new', 'pack');
  await writeNewFolder({ files, folder, sourcePaths: [] });
  expect(textsIn(folder)).toEqual({ 'a.txt': 'one', 'deep/er/b.txt': 'two', 'empty.txt': '' });
});

test('copies a large file in pieces, byte for byte', async () => {
  const bytes = Uint8Array.from({ length: 9_000_000 }, (_, index) => index % 251);
  const [folder, steps] = [tempFolder(), [] as number[]];
  const onProgress = (doneBytes: number) => steps.push(doneBytes);
  await writeNewFolder({ files: testPack({ 'a.ogg': bytes }).files, folder, sourcePaths: [], onProgress });
  expect(readFileSync(join(folder, 'a.ogg')).equals(bytes)).toBe(true);
  expect(steps).toHaveLength(3);
});

test('refuses a folder that holds anything, and leaves it alone', async () => {
  const folder = tempFolder({ 'a.txt': 'mine' });
  await expect(writeNewFolder({ files, folder, sourcePaths: [] })).rejects.toThrow('is not empty');
  expect(textsIn(folder)).toEqual({ 'a.txt': 'mine' });
});

test('refuses a folder inside the source', async () => {
  const source = tempFolder();
  const request = { files, folder: join(source, 'out', 'new'), sourcePaths: [source] };
  await expect(writeNewFolder(request)).rejects.toThrow('is inside the pack');
  expect(readdirSync(source)).toEqual([]);
});

test('refuses a path that leaves the folder, and takes back what it wrote', async () => {
  const parent = tempFolder();
  const request = { files: testPack({ 'a.txt': '', '../b.txt': '' }).files, folder: join(parent, 'new') };
  await expect(writeNewFolder({ ...request, sourcePaths: [] })).rejects.toThrow('outside the pack');
  expect(readdirSync(parent)).toEqual([]);
});

test('leaves nothing behind when cancelled', async () => {
  const [folder, controller] = [join(tempFolder(), 'new'), new AbortController()];
  const onProgress = () => controller.abort(new Error('stop'));
  const request = { files, folder, sourcePaths: [], signal: controller.signal, onProgress };
  await expect(writeNewFolder(request)).rejects.toThrow('stop');
  expect(existsSync(folder)).toBe(false);
});
