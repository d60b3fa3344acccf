import { symlinkSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '#shared/project/project.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { tempFolder, writeFiles, zipOf } from '../testing/folders.ts';
import { installFiles } from '../testing/game-install.ts';
import { eventually, REGION, SMALL_PACK, studioWith } from '../testing/studio.ts';
import { openPack, openStack } from '../workspace/open-pack.ts';
import { findInstalls } from './installs.ts';
import { usualLaunchers } from './launchers.ts';

const ASSETS = {
  'minecraft/sounds.json': { 'entity.cow.ambient': { sounds: ['mob/cow/say1', 'mob/cow/say2'] } },
  'minecraft/sounds/mob/cow/say1.ogg': await oggTone(),
  'minecraft/lang/de_de.json': {},
};
const INDEX = 'assets/indexes/17.json';
const ABSENT = { hash: 'a'.repeat(40) };

/** Its index also lists these entries. */
function installWith(entries = {}) {
  const files = installFiles(ASSETS);
  Object.assign((files[INDEX] as { objects: object }).objects, entries);
  return tempFolder(files);
}

describe('an asset index as a base pack', () => {
  test('holds the sounds under their names, without junk or missing objects', async () => {
    const root = installWith({
      'minecraft/sounds/mob/cow/say2.ogg': ABSENT,
      'minecraft/sounds/null.ogg': null,
      'minecraft/sounds/escape.ogg': { hash: '../indexes/17.json' },
      'minecraft/sounds/../../up.ogg': ABSENT,
    });
    const [game] = (await openStack(tempFolder(), [join(root, INDEX)])).bases;
    expect(game).toMatchObject({ name: 'Minecraft 1.21.1', isGame: true });
    expect([...game.files.keys()]).toEqual([
      'assets/minecraft/sounds.json',
      'assets/minecraft/sounds/mob/cow/say1.ogg',
    ]);
    const cow = game.files.get('assets/minecraft/sounds/mob/cow/say1.ogg')!;
    expect(cow.basePack).toBe('Minecraft 1.21.1');
    expect([...cow.read(4, 40)]).toEqual([...ASSETS['minecraft/sounds/mob/cow/say1.ogg'].subarray(4, 40)]);
  });

  test('may be of the old kind without namespaces, and belong to no version', async () => {
    const root = tempFolder({ ...installFiles({ 'sounds.json': {} }), 'versions/1.21.1/1.21.1.json': '{' });
    const [game] = (await openStack(tempFolder(), [join(root, INDEX)])).bases;
    expect([game.name, ...game.files.keys()]).toEqual(['Minecraft (assets 17)', 'assets/minecraft/sounds.json']);
  });

  test.each([
    ['{"objects": ', 'is damaged'],
    [{ objects: [] }, 'is damaged'],
    [{ objects: { 'minecraft/sounds.json': ABSENT } }, 'The sounds.json of game is not on this computer'],
  ])('says why %j cannot be used', async (index, cause) => {
    await expect(openPack(join(tempFolder({ [INDEX]: index }), INDEX), 'game')).rejects.toThrow(cause);
  });

  test('cannot be opened as the pack itself, and so is never exported', async () => {
    await expect(openPack(join(installWith(), INDEX))).rejects.toThrow('is not a pack');
  });

  test('turns doubts about minecraft: names into errors, but not for a file that is only not fetched', async () => {
    const event = (name) => ({ name, type: 'event' });
    const pack = tempFolder({
      ...SMALL_PACK,
      [REGION]: { sounds: [{ name: 'cow', files: ['minecraft:entity.cow.ambient', 'minecraft:entity.cow.ambiant'] }] },
      'assets/farm/sounds.json': {
        good: { sounds: ['mob/cow/say1', 'mob/cow/say2', event('entity.cow.ambient')] },
        bad: { sounds: ['mob/cow/sya1', event('entity.cow.moo')] },
      },
      'assets/minecraft/esf/entity/cow/ambient.properties': 'sounds.1=2',
      'assets/minecraft/esf/entity/cow/ambient2.json': { sounds: ['mob/cow/say1', 'mob/cow/moo'] },
    });
    const errorsOver = async (...bases) =>
      new Project(await openStack(pack, bases)).problems.filter(({ severity }) => severity === 'error');
    expect(await errorsOver()).toEqual([]);
    const errors = await errorsOver(join(installWith({ 'minecraft/sounds/mob/cow/say2.ogg': ABSENT }), INDEX));
    expect(errors.map(({ message }) => message).sort()).toEqual([
      expect.stringContaining('has no event "entity.cow.moo"'),
      expect.stringMatching(/has no file "mob\/cow\/sya1".*Did you mean "mob\/cow\/say1"/),
      expect.stringMatching(/ambiant.*Did you mean "minecraft:entity.cow.ambient"/),
      expect.stringContaining('There is no mob/cow/moo.ogg'),
    ]);
  });
});

describe('finding installs', () => {
  const findIn = (folder) => findInstalls([{ name: 'L', folder }]);

  test('looks where each system keeps them', () => {
    const foldersOn = (platform, home, env = {}) => usualLaunchers(platform, home, env).map(({ folder }) => folder);
    expect(foldersOn('win32', 'C:\\Users\\a', { APPDATA: 'D:\\Data' })).toEqual(
      expect.arrayContaining(['D:\\Data\\.minecraft', 'C:\\Users\\a\\AppData\\Local\\.ftba']),
    );
    expect(foldersOn('darwin', '/Users/a')).toContain('/Users/a/Library/Application Support/minecraft');
    expect(foldersOn('linux', '/home/a')).toContain('/home/a/.local/share/PrismLauncher');
    expect(foldersOn('linux', '/home/a', { XDG_DATA_HOME: '/data' })).toContain('/data/PrismLauncher');
  });

  test('names and sorts games by their versions, through inheritance, past junk and circles', () => {
    const root = tempFolder({
      ...installFiles(ASSETS, { indexId: '27', version: '1.21.10' }),
      ...installFiles(ASSETS, { indexId: '5', version: '1.20.1' }),
      ...installFiles(ASSETS, { indexId: '1.9', version: '1.9.4' }),
      'versions/1.9/1.9.json': { assets: '1.9' },
      'versions/0-fabric/0-fabric.json': { inheritsFrom: '1.20.1' },
      'versions/loop/loop.json': { inheritsFrom: 'loop' },
      'versions/junk/junk.json': '[',
      'assets/indexes/junk.json': 'Not found',
    });
    expect(findIn(root).games.map(({ name, versions }) => [name, versions])).toEqual([
      ['Minecraft 1.21.10', ['1.21.10']],
      ['Minecraft 1.20.1', ['1.20.1', '0-fabric']],
      ['Minecraft 1.9.4', ['1.9.4', '1.9']],
    ]);
  });

  test.each([
    ['Prism', '', 'instances/Farm/.minecraft'],
    ['CurseForge', 'Install/', 'Instances/Farm'],
    ['Modrinth', 'meta/', 'profiles/Farm'],
    ['ATLauncher', '', 'instances/Farm'],
    ['FTB', 'bin/', 'instances/Farm'],
  ])('knows the layout of %s', (_, under, instance) => {
    const root = tempFolder({
      ...installFiles(ASSETS, { under }),
      [`${instance}/mods/birds.jar`]: '',
      [`${instance}/mods/off.jar.disabled`]: '',
      [`${instance}/resourcepacks/other.zip`]: '',
    });
    const found = Object.values(findIn(root)).flat();
    expect(found.map(({ path, place }) => [relative(root, path).replaceAll(sep, '/'), place])).toEqual([
      [under + INDEX, 'L'],
      [`${instance}/mods/birds.jar`, 'L: Farm'],
      [`${instance}/resourcepacks`, 'L: Farm'],
    ]);
  });

  test("names Modrinth's and ATLauncher's versions by their release, in order", () => {
    const root = tempFolder({
      ...installFiles(ASSETS, { indexId: '5', version: '1.20.1-47.2.0' }),
      ...installFiles(ASSETS, { indexId: '17', version: '1.21.1-0.16.5' }),
      'versions/1.21.1-21.1.77/1.21.1-21.1.77.json': { assets: '17' },
      'versions/1.21-pre1/1.21-pre1.json': { assets: '17' },
      'configs/json/minecraft/1.21.json': { assetIndex: { id: '17' } },
    });
    expect(findIn(root).games.map(({ name, versions }) => [name, versions])).toEqual([
      ['Minecraft 1.21.1', ['1.21.1', '1.21', '1.21-pre1']],
      ['Minecraft 1.20.1', ['1.20.1']],
    ]);
  });

  test("finds Bedrock's folder for packs, old and new, apart from Java's", () => {
    const folders = usualLaunchers('win32', 'C:\\a', {}).map(({ folder }) => folder);
    expect(folders.filter((folder) => /com\.mojang$|ATLauncher$/.test(folder))).toEqual([
      'C:\\a\\AppData\\Roaming\\ATLauncher',
      'C:\\a\\AppData\\Roaming\\Minecraft Bedrock\\Users\\Shared\\games\\com.mojang',
      'C:\\a\\AppData\\Local\\Packages\\Microsoft.MinecraftUWP_8wekyb3d8bbwe\\LocalState\\games\\com.mojang',
    ]);
    const root = tempFolder({ 'development_resource_packs/other/manifest.json': {} });
    expect(findIn(root)).toMatchObject({
      packFolders: [],
      bedrockPackFolders: [{ path: join(root, 'development_resource_packs') }],
    });
  });

  test("reads Prism's versions and the official launcher's profiles, and lists a shared folder once", () => {
    const elsewhere = tempFolder({ 'mods/birds.jar': '' });
    const root = writeFiles(installWith(), {
      'meta/net.minecraft/1.21.json': { assetIndex: { id: '17' } },
      'launcher_profiles.json': { profiles: { a: { name: 'Modded', gameDir: elsewhere }, b: {} } },
    });
    symlinkSync(elsewhere, join(root, 'minecraft'), 'junction');
    expect(findIn(root)).toMatchObject({ games: [{ versions: ['1.21.1', '1.21'] }], mods: [{ name: 'birds.jar' }] });
  });
});

test('the window links only what was found, with one game, under all else', async () => {
  const home = tempFolder({
    ...installFiles(ASSETS, { under: '.minecraft/' }),
    '.minecraft/mods/birds.jar': zipOf({ 'assets/birds/sounds.json': { song: {} } }),
  });
  for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'XDG_DATA_HOME']) vi.stubEnv(name, home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { invoke, studio, choices, analysis } = await studioWith(tempFolder(SMALL_PACK));
  const portable = tempFolder(installFiles(ASSETS, { version: '1.21.4' }));
  await expect(invoke('game:link', { path: join(portable, INDEX) })).rejects.toThrow('not in any game');
  await expect(invoke('game:start-sending', { path: portable })).rejects.toThrow('not in any game');

  choices.push(tempFolder(), portable);
  await expect(invoke('game:add-folder')).rejects.toThrow('No game was found in');
  await invoke('game:add-folder');
  const { games, mods } = await invoke('game:find');
  for (const { path } of [...mods, ...games.toReversed()]) await invoke('game:link', { path });
  expect(studio.workspace.summary.bases.map(({ name }) => name)).toEqual(['Minecraft 1.21.4', 'birds.jar']);
  await eventually(() =>
    expect(Object.values(analysis().names).flat()).toEqual(
      expect.arrayContaining(['minecraft:entity.cow.ambient', 'minecraft:mob/cow/say1', 'birds:song']),
    ),
  );
});
