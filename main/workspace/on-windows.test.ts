import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { testPack } from '#shared/testing/packs.ts';
import { makeFolder, removeTree } from '../system/disk.ts';
import { tempArchive, tempFolder, textsIn } from '../testing/folders.ts';
import { eventually, SMALL_PACK, studioWith, TONE } from '../testing/studio.ts';
import { writeAtomically } from './atomic-write.ts';
import { copyToFolder } from './copy-to-folder.ts';
import { openPack } from './open-pack.ts';
import { PackSource } from './pack-source.ts';
import { Settings } from './settings.ts';

// Real files, with single calls made to answer as they do on Windows.

function spyOnFs(name) {
  const spy = vi.spyOn(fs, name);
  syncBuiltinESMExports();
  return spy;
}

const beOn = (platform: string) => vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
const failWith = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test('a pack in OneDrive opens whole, though the listing calls everything a link', async () => {
  const folder = tempFolder({ 'pack.mcmeta': '{}', 'assets/a/sounds.json': '{}' });
  const { readdirSync } = fs;
  const asLink = { isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false };
  spyOnFs('readdirSync').mockImplementation((path, options) =>
    readdirSync(path).map((name) => (options?.withFileTypes ? { name, ...asLink } : name)),
  );
  const { files, fileProblems } = await openPack(folder);
  expect([[...files.keys()].sort(), fileProblems]).toEqual([['assets/a/sounds.json', 'pack.mcmeta'], []]);
});

test.each(['EPERM', 'EBUSY', 'EACCES'])('a save and a delete outlast a scanner that causes %s', (code) => {
  const folder = tempFolder({ 'a.json': 'old', 'gone/b.json': '' });
  beOn('win32');
  for (const call of ['renameSync', 'unlinkSync']) spyOnFs(call).mockImplementationOnce(failWith(code));
  writeAtomically(join(folder, 'a.json'), 'new');
  removeTree(join(folder, 'gone'));
  expect(textsIn(folder)).toEqual({ 'a.json': 'new' });
});

test('a save gives up on a file that stays busy, and leaves it as it was', () => {
  const folder = tempFolder({ 'a.json': 'old' });
  spyOnFs('renameSync').mockImplementation(failWith('EBUSY'));
  expect(() => writeAtomically(join(folder, 'a.json'), 'new')).toThrow('EBUSY');
  expect(textsIn(folder)).toEqual({ 'a.json': 'old' });
});

test("a folder that is there, as a drive's root is, is not made again", () => {
  const folder = tempFolder();
  spyOnFs('mkdirSync').mockImplementation(failWith('EPERM'));
  expect(makeFolder(folder)).toBeUndefined();
});

test('busy settings are waited for, and neither set aside nor overwritten if they stay busy', () => {
  const stored = { 'settings.json': '{"version": 1, "theme": "dark"}' };
  const [folder, warn] = [tempFolder(stored), vi.fn()];
  spyOnFs('readFileSync').mockImplementationOnce(failWith('EBUSY'));
  expect(new Settings(folder, warn).values.theme).toBe('dark');

  spyOnFs('readFileSync').mockImplementation(failWith('EBUSY'));
  const settings = new Settings(folder, warn);
  spyOnFs('readFileSync').mockReset();
  settings.addRecent('/a');
  expect(textsIn(folder)).toEqual(stored);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('your settings: another program is using it')]]);
});

test('a copy of a zip renames what Windows cannot hold, and says so', async () => {
  const names = ['pack.mcmeta', 'what?.txt', 'what_.txt', 'aux.json', 'dot./a.txt', 'Room.txt', 'room.txt', 'Icon\r'];
  const pack = await openPack(tempArchive('p.zip', Object.fromEntries(names.map((name) => [name, name]))));
  const [parent, warn] = [tempFolder(), vi.fn()];
  beOn('win32');
  expect(textsIn(await copyToFolder(pack, parent, {}, warn))).toEqual({
    'pack.mcmeta': 'pack.mcmeta',
    'what__2.txt': 'what?.txt',
    'what_.txt': 'what_.txt',
    'aux_.json': 'aux.json',
    'dot_/a.txt': 'dot./a.txt',
    'Room_2.txt': 'Room.txt',
    'room.txt': 'room.txt',
  });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/4 files.*what\?\.txt is now what__2\.txt/)]]);
});

test('a copy that fails names the file', async () => {
  const path = `${'x'.repeat(300)}.ogg`;
  await expect(copyToFolder(testPack({ [path]: '' }), tempFolder(), {}, expect.fail)).rejects.toThrow(path);
});

test.each([
  ['sounds/Rain.ogg', 'sounds/rain.ogg'],
  ['sounds', 'Sounds'],
])('after %s became %s, of which only the new name is reported, the old one is listed no more', async (from, to) => {
  const folder = tempFolder({ 'sounds/Rain.ogg': '' });
  const source = await PackSource.open(folder);
  fs.renameSync(join(folder, from), join(folder, to));
  const path = 'sounds/Rain.ogg'.replace(from, to);
  expect((await source.refresh([path])).sort()).toEqual([path, 'sounds/Rain.ogg'].sort());
  expect([...source.pack.files.keys()]).toEqual([path]);
});

test('Send to game sends a file by itself once the game has let go of it', async () => {
  const app = await studioWith(tempFolder(SMALL_PACK));
  const { renameSync } = fs;
  const rename = spyOnFs('renameSync');
  rename.mockImplementation((from, to) => (to.endsWith('.ogg') ? failWith('EBUSY')() : renameSync(from, to)));
  app.choices.push(tempFolder());
  await app.invoke('game:start-sending', {});
  const state = () => app.heard('game:copy').at(-1)!;
  expect(state().trouble).toContain('tone.ogg: another program is using it');
  rename.mockReset();
  await eventually(() => expect(state()).toMatchObject({ isSending: false, trouble: undefined }));
  expect(fs.existsSync(join(state().folder, TONE))).toBe(true);
});
