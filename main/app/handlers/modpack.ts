import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { Modpack, modpackChannels, ModpackSource } from '#shared/ipc/modpack.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import { AMBIENCE_MOD_ID } from '#shared/project/mod-record.ts';
import { linkMods } from '../../game/find-mods.ts';
import { instancesOf } from '../../game/installs.ts';
import { launchersOf } from '../../game/launchers.ts';
import { gameFolderAt, jarsIn, scanModpack, type Picks } from '../../game/modpack.ts';
import type { Studio } from '../studio.ts';
import { newPackFolderOf } from './welcome.ts';
import { createAndOpen, newPackPathOf } from './workspace.ts';

const lastPicks = new WeakMap<Studio, { readonly picks: Picks; readonly modpack: Modpack }>();

const isNamedAmbientSounds = (path: string): boolean => basename(path).toLowerCase().includes(AMBIENCE_MOD_ID);

/** A jar in `mods` stands for its instance. One that lies elsewhere may have AmbientSounds beside it. */
function picksAround(jarPath: string): Picks {
  const folder = dirname(jarPath);
  if (basename(folder).toLowerCase() === 'mods') return { gameFolder: dirname(folder), paths: [jarPath] };
  return {
    candidates: isNamedAmbientSounds(jarPath) ? [] : jarsIn(folder).filter(isNamedAmbientSounds).slice(-1),
    paths: [jarPath],
  };
}

async function picksFor(source: ModpackSource, studio: Studio): Promise<Picks | undefined> {
  if (source.from === 'opened-pack') return picksAround(studio.workspace.own.path);
  if (source.from === 'instance') {
    if (!instancesOf(launchersOf(studio.settings.values.gameFolders)).some(({ path }) => path === source.path))
      throw new InputError('That is not an instance that was found.');
    return { gameFolder: source.path, paths: [] };
  }
  if (source.from === 'folder') {
    const folder = await studio.desktop.chooseFolder("Choose your modpack's folder");
    const gameFolder = folder && gameFolderAt(folder);
    if (folder && !gameFolder)
      throw new InputError(`${folder} has no mods folder. Choose the instance's folder, or a jar.`);
    return gameFolder ? { gameFolder, paths: [] } : undefined;
  }
  const path = await studio.desktop.chooseArchive("Choose a mod's jar or a data pack");
  const before = source.from === 'another-jar' ? lastPicks.get(studio)?.picks : undefined;
  return path === undefined ? undefined : before ? { ...before, paths: [...before.paths, path] } : picksAround(path);
}

function nameOf({ gameFolder, paths }: Picks): string {
  if (gameFolder === undefined) return basename(paths[0] ?? '');
  return basename(/^\.?minecraft$/i.test(basename(gameFolder)) ? dirname(gameFolder) : gameFolder);
}

function pickedModpack(studio: Studio): Modpack {
  const picked = lastPicks.get(studio);
  if (!picked) throw new InputError('Choose an instance or a jar first.');
  return picked.modpack;
}

export const modpackHandlers: Handlers<typeof modpackChannels, Studio> = {
  'modpack:instances': (_, studio) =>
    instancesOf(launchersOf(studio.settings.values.gameFolders))
      .map(({ name, path, jarPaths }) => ({
        name,
        path,
        modCount: jarPaths.length,
        hasAmbientSounds: jarPaths.some(isNamedAmbientSounds),
      }))
      .sort((a, b) => Number(b.hasAmbientSounds) - Number(a.hasAmbientSounds)),

  async 'modpack:pick'(source, studio) {
    const picks = await picksFor(source, studio);
    const found = picks && (await studio.tasks.run(`Reading ${nameOf(picks)}`, (watch) => scanModpack(picks, watch)));
    if (!picks || !found) return undefined;
    const wanted = `${legalisedPath(nameOf(picks).replace(/\.(jar|zip)$/i, '')).replaceAll('/', '_')}-patch`;
    const suggestedName = unusedName(wanted, (name) => existsSync(join(newPackFolderOf(studio), name)));
    const modpack = { ...found, name: nameOf(picks), suggestedName };
    lastPicks.set(studio, { picks, modpack });
    return modpack;
  },

  async 'modpack:create'({ name, minecraft }, studio) {
    const { packs } = pickedModpack(studio);
    await createAndOpen(studio, newPackPathOf(studio, name), 'patch', minecraft, packs);
  },

  async 'modpack:link'(_, studio) {
    await linkMods(studio.workspace, pickedModpack(studio).packs);
    studio.announceWorkspace();
  },
};
