import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testPack } from '#shared/testing/packs.ts';
import { tempFolder, textsIn } from '../testing/folders.ts';
import { writeNewFolder } from './new-folder.ts';

const { files } = testPack({ 'a.txt': 'one', 'deep/er/b.txt': 'two', 'empty.txt': '' });
const doing = 'write it';

test('makes the folder and those on its way', async () => {
  const folder = join(tempFolder(), 'new', 'pack');
  await writeNewFolder({ files, folder, doing });
  expect(textsIn(folder)).toEqual({ 'a.txt': 'one', 'deep/er/b.txt': 'two', 'empty.txt': '' });
});

test('copies a large file in pieces, byte for byte', async () => {
  const bytes = Uint8Array.from({ length: 9_000_000 }, (_, index) => index % 251);
  const [folder, steps] = [tempFolder(), [] as number[]];
  const onProgress = (share: number) => steps.push(share);
  await writeNewFolder({ files: testPack({ 'a.ogg': bytes }).files, folder, doing }, { onProgress });
  expect(readFileSync(join(folder, 'a.ogg')).equals(bytes)).toBe(true);
  expect(steps).toHaveLength(3);
});

test('refuses a folder that holds anything, and leaves it alone', async () => {
  const folder = tempFolder({ 'a.txt': 'mine' });
  await expect(writeNewFolder({ files, folder, doing })).rejects.toThrow('is not empty');
  expect(textsIn(folder)).toEqual({ 'a.txt': 'mine' });
});

test('refuses a path that leaves the folder, and takes back what it wrote', async () => {
  const parent = tempFolder();
  const request = { files: testPack({ 'a.txt': '', '../b.txt': '' }).files, folder: join(parent, 'new') };
  await expect(writeNewFolder({ ...request, doing })).rejects.toThrow('outside the pack');
  expect(readdirSync(parent)).toEqual([]);
});

test('leaves nothing behind when cancelled', async () => {
  const [folder, controller] = [join(tempFolder(), 'new'), new AbortController()];
  const onProgress = () => controller.abort(new Error('stop'));
  await expect(writeNewFolder({ files, folder, doing }, { signal: controller.signal, onProgress })).rejects.toThrow(
    'stop',
  );
  expect(existsSync(folder)).toBe(false);
});

test.each([
  ['an empty folder', '.'],
  ['a new folder', 'new/pack'],
])('takes everything back when a write into %s fails', async (_, folder) => {
  const scratch = tempFolder();
  const paths = ['pack.mcmeta', 'assets/a.ogg', `${'x'.repeat(300)}.ogg`];
  const { files } = testPack(Object.fromEntries(paths.map((path) => [path, 'a'])));
  await expect(writeNewFolder({ files, folder: join(scratch, folder), doing })).rejects.toThrow(
    `Could not write it, at ${paths[2]}: its name is too long.`,
  );
  expect(readdirSync(scratch)).toEqual([]);
});

test('what a kill leaves at any moment does not block the next run, which clears it away', async () => {
  const [folder, leftovers] = [tempFolder(), []];
  await writeNewFolder({ files, folder, doing }, { onProgress: () => leftovers.push(textsIn(folder)) });
  expect(leftovers).toHaveLength(2);
  for (const leftover of leftovers) {
    const ofDeadProcess = Object.entries(leftover).map(([path, text]) => [path.replace(/^\.\d+/, '.99999999'), text]);
    const again = tempFolder(Object.fromEntries(ofDeadProcess));
    await writeNewFolder({ files, folder: again, doing });
    expect(textsIn(again)).toEqual(textsIn(folder));
  }
});
