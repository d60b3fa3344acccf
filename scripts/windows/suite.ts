import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { strToU8, zipSync } from 'fflate';
import { listDemos } from '#main/templates/templates.ts';
import { writeAtomically } from '#main/workspace/atomic-write.ts';
import { copyToFolder } from '#main/workspace/copy-to-folder.ts';
import { openPack } from '#main/workspace/open-pack.ts';
import { PackSource } from '#main/workspace/pack-source.ts';
import { Settings } from '#main/workspace/settings.ts';
import { runStudio, transcriptOf, type Transcript } from './transcript.ts';

// Runs in Node for Windows, as one bundle in a copy of the package. Node's own runner needs no native modules.

const APP_FOLDER = __dirname;
/** libuv's flag for a file that no other program may open. */
const EXCLUSIVE = 0x1000_0000;

const newFolder = (): string => mkdtempSync(join(APP_FOLDER, 'case ü-'));

function writeZip(path: string, names: readonly string[]): void {
  writeFileSync(path, zipSync(Object.fromEntries(names.map((name) => [name, strToU8(name)]))));
}

for (const { name } of listDemos(join(APP_FOLDER, 'packs'))) {
  void test(`every command works on the ${name} starter`, async (context) => {
    const transcript = transcriptOf(APP_FOLDER, name);
    for (const [line, { status, output }] of Object.entries(transcript.results))
      assert.equal(status, 0, `${line}: ${output}`);
    const linuxPath = join(APP_FOLDER, `${name}.linux.json`);
    await context.test('and prints and writes what it does on Linux', { skip: !existsSync(linuxPath) }, () => {
      assert.deepEqual(transcript, JSON.parse(readFileSync(linuxPath, 'utf8')) as Transcript);
    });
  });
}

void test('a save waits for a program that has the file open for a moment', async () => {
  const folder = newFolder();
  const [path, otherPath] = [join(folder, 'a.json'), join(folder, 'b.json')];
  for (const each of [path, otherPath]) writeFileSync(each, 'old');
  const descriptor = openSync(path, 'r');
  assert.throws(() => renameSync(otherPath, path), /EPERM|EBUSY|EACCES/);
  const closing = `setTimeout(() => require('node:fs').closeSync(${descriptor}), 200)`;
  await once(new Worker(closing, { eval: true, trackUnmanagedFds: false }), 'online');
  writeAtomically(path, 'new');
  assert.equal(readFileSync(path, 'utf8'), 'new');
});

void test('an export onto a file that stays open says so, and leaves it as it was', () => {
  const folder = newFolder();
  writeZip(join(folder, 'src.zip'), ['assets/a/b.txt']);
  writeFileSync(join(folder, 'out.zip'), 'old');
  const descriptor = openSync(join(folder, 'out.zip'), 'r');
  const { status, output } = runStudio(APP_FOLDER, folder, ['export', 'src.zip', '-o', 'out.zip', '--force']);
  closeSync(descriptor);
  assert.equal(status, 2);
  assert.match(output, /out\.zip: .*(in use|using it)/);
  assert.deepEqual(readdirSync(folder).sort(), ['out.zip', 'src.zip']);
  assert.equal(readFileSync(join(folder, 'out.zip'), 'utf8'), 'old');
});

void test('settings that another program has locked are not taken for damaged', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'settings.json'), '{"version": 1, "theme": "dark"}');
  const descriptor = openSync(join(folder, 'settings.json'), EXCLUSIVE);
  const warnings: string[] = [];
  const settings = new Settings(folder, (warning) => warnings.push(warning));
  closeSync(descriptor);
  settings.addRecent('C:\\pack');
  assert.match(warnings.join(), /another program is using it/);
  assert.equal(new Settings(folder, assert.fail).values.theme, 'dark');
});

void test('an export does not overwrite its source under another letter case', () => {
  const folder = newFolder();
  writeZip(join(folder, 'src.zip'), ['assets/a/b.txt']);
  const { status, output } = runStudio(APP_FOLDER, folder, ['export', 'src.zip', '-o', 'SRC.zip', '--force']);
  assert.equal(status, 2);
  assert.match(output, /is a pack that is being read/);
});

void test('a file whose letter case was changed is listed once', async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'Rain.ogg'), '');
  const source = await PackSource.open(folder);
  // In two steps, since Wine ignores a rename that changes only case.
  renameSync(join(folder, 'Rain.ogg'), join(folder, 'between'));
  renameSync(join(folder, 'between'), join(folder, 'rain.ogg'));
  await source.refresh(['rain.ogg']);
  assert.deepEqual([...source.pack.files.keys()], ['rain.ogg']);
});

void test('a zip with names that Windows refuses is copied whole', async () => {
  const folder = newFolder();
  writeZip(join(folder, 'p.zip'), ['what?.txt', 'aux.json', 'dot.', 'Room.txt', 'room.txt', 'Icon\r']);
  const copy = await copyToFolder(await openPack(join(folder, 'p.zip')), folder, {}, () => {});
  assert.deepEqual(readdirSync(copy).sort(), ['Room_2.txt', 'aux_.json', 'dot_', 'room.txt', 'what_.txt']);
});
