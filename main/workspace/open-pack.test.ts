import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { messageOf } from '#shared/basics/input-error.ts';
import { Project } from '#shared/project/project.ts';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';
import { exportPack } from '../export/export-pack.ts';
import { tempArchive, tempFolder, textsIn, zipOf } from '../testing/folders.ts';
import { eventually, REGION, regionText, SMALL_PACK, studioWith } from '../testing/studio.ts';
import { copyToFolder } from './copy-to-folder.ts';
import { openPack, openStack } from './open-pack.ts';

const renamed = (rename: (path: string) => string, files: TestFiles = SMALL_PACK) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));

const asFile = (zip: Uint8Array, name = 'pack.zip') => join(tempFolder({ [name]: zip }), name);

/** Zip libraries refuse to write most flaws, so they are put into the bytes. */
const respelt = (zip: Uint8Array, from: string, to: string) =>
  Buffer.from(Buffer.from(zip).toString('latin1').replaceAll(from, to), 'latin1');

/** Sets a 16-bit field of the last entry's record in the zip's directory. */
function withField(zip: Uint8Array, offset: number, value: number) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt16LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
  return bytes;
}

function zip64Of(files: TestFiles) {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(files)) {
    zip.addBuffer(Buffer.from(bytesOf(content)), path, { forceZip64Format: true });
  }
  zip.end({ forceZip64Format: true, comment: '' });
  return buffer(zip.outputStream);
}

async function outcomeOf(path: string) {
  const project = new Project(await openStack(path, []));
  return {
    problems: project.problems.map(({ severity, code }) => `${severity} ${code}`),
    result: project.simulate({}),
  };
}

const withReadme = zipOf({ ...SMALL_PACK, 'lies-mich.txt': 'Hallo' });

describe('a zip', () => {
  test.each<[string, () => Uint8Array | Promise<Uint8Array>, string[]]>([
    ['Zip64', () => zip64Of(SMALL_PACK), []],
    [
      'folder entries and macOS litter',
      () => zipOf({ 'assets/': '', '__MACOSX/._pack.mcmeta': 'x', ...SMALL_PACK }),
      [],
    ],
    ['UTF-8 names without their flag', () => respelt(withReadme, 'lies', 'l\xc3\xa9s'), []],
    [
      'a top folder',
      () => zipOf({ '__MACOSX/My/._pack.mcmeta': 'x', ...renamed((path) => `My/${path}`) }),
      ['error wrapped-pack'],
    ],
    [
      'two top folders',
      () => zipOf({ 'a/readme.md': '', ...renamed((path) => `a/b/${path}`) }),
      ['error wrapped-pack'],
    ],
    ['backslashes', () => zipOf(renamed((path) => path.replaceAll('/', '\\'))), ['error zip-backslashes']],
    ['./ before names', () => zipOf(renamed((path) => `./${path}`)), ['error zip-leading-slash']],
    ['absolute names', () => zipOf(renamed((path) => `/${path}`)), ['error zip-leading-slash']],
    ['a name in a DOS code page', () => respelt(withReadme, 'lies', 'l\x82es'), ['error zip-name-encoding']],
    ['bzip2', () => withField(withReadme, 10, 12), ['error zip-unreadable-entry']],
    ['a password', () => withField(withReadme, 8, 1), ['error zip-unreadable-entry']],
    [
      'a name twice',
      () => respelt(zipOf({ 'pack.mcmetA': '{', ...SMALL_PACK }), 'mcmetA', 'mcmeta'),
      ['warning zip-repeated-name'],
    ],
  ])('with %s plays as the clean pack does', async (_, makeZip, problems) => {
    const clean = await outcomeOf(tempFolder(SMALL_PACK));
    expect(clean.problems).toEqual([]);
    expect(await outcomeOf(asFile(await makeZip()))).toEqual({ ...clean, problems });
  });

  test('whose name ends in capitals is reported', async () => {
    expect((await outcomeOf(tempArchive('pack.ZIP', SMALL_PACK))).problems).toEqual(['error zip-extension']);
  });

  test('says that it is damaged, whole or in one file', async () => {
    const zip = zipOf(SMALL_PACK);
    await expect(openPack(asFile(zip.subarray(0, -30)))).rejects.toThrow('damaged or only partly downloaded');
    const { files } = await openPack(asFile(withField(withReadme, 24, 3)));
    expect(() => files.get('lies-mich.txt')!.read()).toThrow('lies-mich.txt from the archive: the archive is damaged');
  });

  test('that is damaged anywhere gives its files or a clear error', async () => {
    const [zip, path] = [await zip64Of({ 'pack.mcmeta': '{}', 'a/b.txt': 'b'.repeat(99) }), asFile(new Uint8Array())];
    for (let offset = 0; offset < zip.length; offset++) {
      writeFileSync(path, Buffer.from(zip).fill(0xff, offset, offset + 1));
      const reading = openPack(path).then(({ files }) => files.forEach((file) => file.read()));
      expect(await reading.then(() => 'damaged without harm', messageOf)).toMatch(/damaged|limit|password|Deflate/);
    }
  });

  test('unpacks nothing outside its folder, and no link', async () => {
    const link = [bytesOf('../outside.txt'), { os: 3, attrs: (0o120_777 << 16) >>> 0 }] as const;
    const names = ['pack.mcmeta', '../up.txt', 'a/../../up.txt', '..\\up.txt', 'C:/up.txt'];
    const zip = zipSync({ link: [...link], ...Object.fromEntries(names.map((name) => [name, bytesOf('{}')])) });
    const pack = await openPack(asFile(zip));
    expect(pack.fileProblems!.map(({ code }) => code)).toEqual(['zip-backslashes', 'zip-unsafe-name', 'link-left-out']);
    const around = tempFolder();
    await copyToFolder(pack, join(around, 'packs'), {}, expect.fail);
    expect(textsIn(around)).toEqual({ 'packs/pack/pack.mcmeta': '{}' });
  });
});

describe('a folder', () => {
  const bedrock = { 'manifest.json': {}, 'sounds/sound_definitions.json': {} };

  test.each([
    ['above the pack', SMALL_PACK, '', 'wrapped-pack'],
    ['above a Bedrock pack', bedrock, '', 'wrapped-pack'],
    ['below the pack', SMALL_PACK, 'my pack/assets', 'inside-pack'],
    ['far below the pack', SMALL_PACK, 'my pack/assets/ambientsounds/test', 'inside-pack'],
    ['below a Bedrock pack', bedrock, 'my pack/sounds', 'inside-pack'],
  ])('%s is reported, and leads to it', async (_, files, opened, code) => {
    const around = tempFolder(renamed((path) => `my pack/${path}`, files));
    const { session, invoke, heard, analysis } = await studioWith(join(around, opened));
    const pack = { name: 'my pack', path: join(around, 'my pack') };
    expect(analysis().problems).toMatchObject([{ code, message: expect.stringContaining('my pack') }]);
    expect(session.workspace.nearbyPacks).toEqual([pack]);
    await expect(invoke('workspace:open-nearby', { path: tempFolder() })).rejects.toThrow('not a pack in or around');
    await invoke('workspace:open-nearby', { path: pack.path });
    expect(heard('workspace:opened').at(-1)!.workspace).toMatchObject({ ...pack, nearbyPacks: [] });
  });

  test('that holds no pack says so', async () => {
    const { problems } = new Project(await openStack(tempFolder({ 'birds.zip': '' }), []));
    expect(problems).toMatchObject([{ code: 'not-a-pack', message: expect.stringContaining('birds.zip') }]);
  });

  test('reports its links as they come and go, and exports nothing through them', async () => {
    const [pack, outside] = [tempFolder(SMALL_PACK), tempFolder({ 'diary.txt': 'private' })];
    const { analysis } = await studioWith(pack);
    symlinkSync(outside, join(pack, 'assets/linked'), 'junction');
    await eventually(() =>
      expect(analysis().problems).toMatchObject([{ code: 'link-left-out', file: 'assets/linked' }]),
    );
    const outputPath = join(tempFolder(), 'out.zip');
    await exportPack({ pack: await openPack(pack), outputPath });
    expect(Object.keys(unzipSync(readFileSync(outputPath))).sort()).toEqual(Object.keys(SMALL_PACK).sort());
    rmSync(join(pack, 'assets/linked'));
    await eventually(() => expect(analysis().problems).toEqual([]));
  });

  test.runIf(process.platform !== 'win32')(
    'does not follow a link that replaces a file after the listing',
    async () => {
      const [folder, outside] = [tempFolder(SMALL_PACK), join(tempFolder(), 'diary.txt')];
      writeFileSync(outside, regionText(0.7));
      const { files } = await openPack(folder);
      rmSync(join(folder, REGION));
      symlinkSync(outside, join(folder, REGION));
      expect(() => files.get(REGION)!.read()).toThrow('it is a link');
    },
  );
});
