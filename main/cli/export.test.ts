import { existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { checkCommand } from './check.ts';
import { Arguments } from './command.ts';
import { exportCommand } from './export.ts';

const BELL = readFileSync(join(import.meta.dirname, '../../packs/audio/bell-1.ogg'));
const JAVA = {
  'pack.mcmeta': { pack: { pack_format: 34, description: 'Inn' } },
  'assets/inn/sounds.json': { bell: { subtitle: 'inn.bell', sounds: ['inn:bell'] } },
  'assets/inn/sounds/bell.ogg': BELL,
};
const BEDROCK = {
  'manifest.json': readFileSync(join(import.meta.dirname, '../../packs/bedrock/manifest.json')),
  'sounds/sound_definitions.json': { bell: { sounds: ['sounds/bell'] } },
  'sounds/bell.ogg': BELL,
};

const under = (top: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [top + path, content]));
const blanks = (paths: string[]) => Object.fromEntries(paths.map((path) => [path, 'x']));

async function exported(root: string, flags = {}, folder = tempFolder()) {
  const output = join(folder, 'out.zip');
  const { json, lines } = await exportCommand.run(new Arguments(exportCommand, [root], { output, ...flags }));
  return { json, text: lines().join('\n'), zip: existsSync(output) ? unzipSync(readFileSync(output)) : undefined };
}

test.each([
  ['a download from GitHub', under('Inn-main/', JAVA), 'wrapped-pack'],
  ["a mod's repository", under('src/main/resources/', JAVA), 'wrapped-pack'],
  ['a repository with pictures', { ...under('pack/inn/', JAVA), 'assets/img/logo.png': 'x' }, 'wrapped-pack'],
  ["an add-on's repository", under('packs/RP/', BEDROCK), 'wrapped-pack'],
  ['a folder of notes', { 'notes.txt': 'x' }, 'not-a-pack'],
])('refuses %s, with or without a base', async (_title, files, code) => {
  for (const flags of [{}, { minecraft: '1.21.1' }, { base: [tempFolder(JAVA)] }]) {
    const { json, zip } = await exported(tempFolder(files), flags);
    expect([json.problems.map((problem) => problem.code), zip]).toEqual([[code], undefined]);
  }
});

test('gives no pack.mcmeta to a Bedrock folder that has only a root sounds.json', async () => {
  const root = tempFolder({ 'sounds.json': { entity_sounds: { entities: {} } } });
  expect((await exported(root)).zip).toBeUndefined();
  expect(Object.keys((await exported(root, { force: true })).zip)).toEqual(['sounds.json']);
});

test.each([
  [
    'Java',
    { ...JAVA, 'pack.mcmeta': { ...JAVA['pack.mcmeta'], overlays: { entries: [{ directory: 'v', formats: 34 }] } } },
    ['LICENSE', 'docs/Credits.txt', 'README.md', 'assets/inn/font/glyphs.zip', 'v/assets/inn/textures/a.png'],
    ['.github/ci.yml', 'assets/inn/sounds.json.bak', 'assets/inn/sounds/bell.wav', 'build.py', 'old.zip', 'raw/a.ogg'],
  ],
  [
    'Bedrock',
    BEDROCK,
    ['LICENSE.txt', 'sounds/mob/cow/say1.wav', 'textures/a.png'],
    ['.gitignore', 'notes.md', 'old.mcpack', 'raw/bell.wav', 'sounds/bell.mp3', 'sounds/bell.wav'],
  ],
])('ships what %s reads and the papers, and lists the rest', async (_edition, pack, kept, left) => {
  const root = tempFolder({ ...pack, ...blanks([...kept, ...left, '.studio/a.txt']) });
  const { json, text, zip } = await exported(root, { force: true });
  expect(Object.keys(zip).sort()).toEqual([...Object.keys(pack), ...kept].sort());
  expect(json.leftOut.map(({ path }) => path)).toEqual(left);
  for (const path of left) expect(text).toContain(path);
  const all = await exported(root, { force: true, 'all-files': true });
  expect(Object.keys(all.zip).sort()).toEqual([...Object.keys(pack), ...kept, ...left].sort());
});

test.each([
  ['raw/take.wav', JAVA],
  ['assets/inn/sounds/take.wav', JAVA],
  ['sounds/take.wav', BEDROCK],
])('mentions an unused %s of 620 MB, and exports without it', async (path, pack) => {
  const root = tempFolder({ ...pack, [path]: '' });
  truncateSync(join(root, path), 620_000_000);
  const { problems } = (await checkCommand.run(new Arguments(checkCommand, [root], {}))).json;
  expect(problems).toContainEqual(expect.objectContaining({ file: path, severity: 'warning' }));
  expect(Object.keys((await exported(root)).zip).sort()).toEqual(Object.keys(pack).sort());
});

test('names the base packs whose audio the pack borrows, and no others', async () => {
  const { 'assets/inn/sounds/bell.ogg': bell, ...borrower } = JAVA;
  const base = [
    join(tempFolder({ 'bells/assets/inn/sounds/bell.ogg': bell }), 'bells'),
    tempFolder({ 'assets/far/sounds/a.ogg': bell }),
  ];
  const { json, text } = await exported(tempFolder(borrower), { base });
  expect(json.neededBases).toEqual([{ name: 'bells', uses: ['inn:bell'] }]);
  expect(text).toContain('Players also need bells');
  expect((await exported(tempFolder(JAVA), { base })).json.neededBases).toEqual([]);
});

test.each([
  ['1.12.2', { 'de_de.json': { 'inn.bell': 'Glocke läutet', menu: 'x' } }, 'de_de.lang', 'inn.bell=Glocke läutet\n'],
  ['1.10.2', { 'en_us.json': { 'inn.bell': 'Bell' } }, 'en_US.lang', 'inn.bell=Bell\n'],
  ['1.10.2', { 'en_us.lang': 'inn.bell=Bell' }, 'en_US.lang', 'inn.bell=Bell'],
  ['1.12.2', { 'en_us.json': { 'inn.bell': 'Bell' }, 'en_us.lang': 'a=b' }, 'en_us.lang', 'a=b\ninn.bell=Bell\n'],
  ['1.12.2', { 'en_us.json': { 'inn.bell': 'Bell' }, 'en_us.lang': 'inn.bell=Own' }, 'en_us.lang', 'inn.bell=Own'],
  ['1.21.1', { 'en_US.lang': 'inn.bell=Bell' }, 'en_us.json', '{\n  "inn.bell": "Bell"\n}\n'],
])('for %s, the captions of %j are in %s', async (minecraft, files, name, text) => {
  const { zip } = await exported(tempFolder({ ...JAVA, ...under('assets/inn/lang/', files) }), { minecraft });
  expect(strFromU8(zip[`assets/inn/lang/${name}`])).toBe(text);
  expect(new Set(Object.keys(zip).map((path) => path.toLowerCase())).size).toBe(Object.keys(zip).length);
});

test("warns of a description that is still a starter's", async () => {
  const warningsOf = async (pack) => (await exported(tempFolder(pack))).json.warnings.map(({ code }) => code);
  expect([await warningsOf(BEDROCK), await warningsOf(JAVA)]).toEqual([['starter-description'], []]);
});

test('clears away what a killed export left, but not the work of a running one', async () => {
  const scratchOf = (owner: string) => `.${owner}00000000-0000-4000-8000-000000000000.studio-tmp`;
  const running = scratchOf(`${process.pid}_`);
  const folder = tempFolder(blanks([scratchOf('99999999_'), scratchOf(''), running]));
  await exported(tempFolder(JAVA), {}, folder);
  expect(readdirSync(folder).sort()).toEqual([running, 'out.zip']);
});
