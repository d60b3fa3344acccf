import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder, writeFiles } from '../testing/folders.ts';
import { eventually } from '../testing/studio.ts';
import { watchPack } from './watcher.ts';

async function watched(root: string) {
  const batches: string[][] = [];
  const watcher = watchPack(root, (paths = []) => batches.push(paths), expect.fail);
  onTestFinished(() => watcher.close());
  await watcher.ready;
  const sees = (paths: string[]) => eventually(() => expect(batches.flat()).toEqual(expect.arrayContaining(paths)));
  return { batches, sees };
}

test.each<[string, (root: string) => void, string[]]>([
  ['a write', (root) => writeFiles(root, { 'a/b.json': 'new' }), ['a/b.json']],
  ['a file in new folders', (root) => writeFiles(root, { 'c/d/e.json': '' }), ['c/d/e.json']],
  ['a removed folder', (root) => rmSync(join(root, 'a'), { recursive: true }), ['a/b.json']],
  ['a renamed folder', (root) => renameSync(join(root, 'a'), join(root, 'z')), ['a/b.json', 'z/b.json']],
  ['the whole pack vanishing', (root) => rmSync(root, { recursive: true }), ['a/b.json']],
])('%s is reported', async (_, change, paths) => {
  const root = tempFolder({ 'a/b.json': 'old' });
  const { sees } = await watched(root);
  change(root);
  await sees(paths);
});

test('a file stays watched through saves by rename, and litter is not reported', async () => {
  const root = tempFolder({ 'a.json': 'old', '.git/index': '' });
  const { batches, sees } = await watched(root);
  for (const text of ['one', 'two', 'three']) {
    batches.length = 0;
    writeFiles(root, { '.git/index': text, 'a.json~': text });
    renameSync(join(root, 'a.json~'), join(root, 'a.json'));
    await sees(['a.json']);
    expect(new Set(batches.flat())).toEqual(new Set(['a.json']));
  }
});

test('a checkout of many files comes in batches', async () => {
  const root = tempFolder();
  const { batches, sees } = await watched(root);
  const paths = Array.from({ length: 500 }, (_, index) => `${index % 10}/${index}.json`);
  writeFiles(root, Object.fromEntries(paths.map((path) => [path, ''])));
  await sees(paths);
  expect(batches.length).toBeLessThan(paths.length);
});

test('a pack that vanished is watched again when it comes back', async () => {
  const root = join(tempFolder({ 'pack/a/b.json': 'old' }), 'pack');
  const { batches } = await watched(root);
  for (const change of [
    () => renameSync(root, `${root}-away`),
    () => renameSync(`${root}-away`, root),
    () => writeFiles(root, { 'a/b.json': 'new' }),
    () => rmSync(root, { recursive: true }),
    () => writeFiles(root, { 'a/b.json': 'again' }),
  ]) {
    batches.length = 0;
    change();
    // A watch that restarts names no paths, since anything may have changed.
    await eventually(() =>
      expect(batches.some((paths) => paths.length === 0 || paths.includes('a/b.json'))).toBe(true),
    );
  }
});
