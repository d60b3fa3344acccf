import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Project } from '#shared/project/project.ts';
import { tempFolder, textsIn, writeFiles, zipOf } from '../testing/folders.ts';
import { ambientSoundsJar, BIOME_MOD_JAR, instanceFiles } from '../testing/modpack.ts';
import { startStudio } from '../testing/studio.ts';
import { openStack } from '../workspace/open-pack.ts';

const namesOf = (packs: readonly { name: string }[] = []) => packs.map(({ name }) => name);
const JARS = ['AmbientSounds_NEOFORGE_v6.1.3.jar', 'Wild Wetlands-2.0.jar'];

async function patchOver(instance: string) {
  const app = startStudio();
  app.choices.push(instance);
  const modpack = await app.invoke('modpack:pick', { from: 'folder' });
  await app.invoke('modpack:create', { name: 'patch', minecraft: modpack!.minecraft! });
  return { ...app, modpack, path: app.studio.workspace.own.path };
}

it('links AmbientSounds and whatever has biomes, and records them without paths', async () => {
  const instance = tempFolder({
    ...(await instanceFiles()),
    'minecraft/mods/all-in-one.jar': zipOf({
      'META-INF/jars/inner.jar': zipOf({ 'data/inner/worldgen/biome/a.json': {} }),
    }),
    'minecraft/mods/half.jar': 'half a download',
    'minecraft/mods/off.jar.disabled': BIOME_MOD_JAR,
    'minecraft/saves/One/datapacks/peaks/data/peaks/worldgen/biome/top.json': {},
    'minecraft/saves/Two/datapacks/peaks/data/peaks/worldgen/biome/top.json': {},
  });
  const { modpack, studio, path } = await patchOver(instance);
  expect(modpack).toMatchObject({ minecraft: '1.21.1', unreadable: ['half.jar'] });
  expect(namesOf(studio.workspace.summary.bases)).toEqual([...JARS, 'all-in-one.jar', 'peaks']);
  expect(studio.workspace.summary.targetVersion).toBe('1.21.1');
  const { '.studio/mods.json': record, ...others } = textsIn(path);
  expect(Object.keys(others)).toEqual(['pack.mcmeta']);
  expect(JSON.parse(record!).mods).toEqual([
    { id: 'ambientsounds', version: '6.1.3' },
    { id: 'moors', version: '2.0' },
    { id: 'inner' },
    { id: 'peaks' },
  ]);
});

it('takes a jar with the AmbientSounds that lies beside it, and refuses a folder without mods', async () => {
  const folder = tempFolder({
    'moors.jar': BIOME_MOD_JAR,
    'AmbientSounds.jar': await ambientSoundsJar(),
    'x.jar': BIOME_MOD_JAR,
  });
  const { invoke, choices } = startStudio();
  choices.push(join(folder, 'moors.jar'), folder);
  expect(namesOf((await invoke('modpack:pick', { from: 'jar' }))?.packs)).toEqual(['AmbientSounds.jar', 'moors.jar']);
  await expect(invoke('modpack:pick', { from: 'folder' })).rejects.toThrow('has no mods folder');
});

it('finds the mods again on another computer and after an update, but not after they were unlinked', async () => {
  const launcher = tempFolder(await instanceFiles('instances/Wet'));
  const mods = join(launcher, 'instances/Wet/minecraft/mods');
  const { path } = await patchOver(join(launcher, 'instances/Wet'));

  const { studio, invoke } = startStudio();
  const reopened = async () => {
    await studio.close();
    await studio.open(path);
    return namesOf(studio.workspace.summary.bases);
  };
  studio.settings.update({ gameFolders: [launcher] });
  expect(await reopened()).toEqual(JARS);

  studio.settings.update({ gameFolders: [] });
  await studio.close();
  rmSync(join(mods, JARS[0]!));
  writeFiles(mods, { 'AmbientSounds_NEOFORGE_v6.3.0.jar': await ambientSoundsJar('6.3.0') });
  renameSync(join(mods, JARS[1]!), join(mods, 'Wild Wetlands-2.1.jar'));
  expect(await reopened()).toEqual(['AmbientSounds_NEOFORGE_v6.3.0.jar', 'Wild Wetlands-2.1.jar']);

  studio.settings.update({ gameFolders: [launcher] });
  await invoke('workspace:set-bases', { paths: [] });
  expect(await reopened()).toEqual([]);
});

it('says which mods are missing, of another version or not recorded, each with a fix', async () => {
  const { path } = await patchOver(tempFolder(await instanceFiles()));
  const others = tempFolder({
    'newer.jar': await ambientSoundsJar('6.3.0'),
    'peaks/data/peaks/worldgen/biome/top.json': {},
  });
  const { problems } = new Project(await openStack(path, [join(others, 'newer.jar'), join(others, 'peaks')]));
  expect(problems.map(({ code, fix }) => [code, fix?.title]).sort()).toEqual([
    ['missing-mod', 'Forget moors'],
    ['other-mod-version', 'Record ambientsounds 6.3.0'],
    ['unrecorded-mod', 'Record peaks'],
  ]);
  expect(readFileSync(join(path, '.studio/mods.json'), 'utf8')).not.toContain('jar');
});
