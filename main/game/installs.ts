import { existsSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as z from 'zod';
import type { GameFinds, GameOffer } from '#shared/ipc/game.ts';
import { gameNameFor, soundObjectsOf } from '../workspace/asset-index.ts';
import { jsonAt, namesIn } from '../workspace/install-files.ts';
import { newestFirst, versionsByIndexIn } from '../workspace/versions.ts';
import type { Launcher } from './launchers.ts';

// Every layout is tried in every folder, so that the user need not say which launcher a folder belongs to.

/** What holds `assets/` and `versions/`: most launchers' own folder, then Modrinth's, CurseForge's and FTB's. */
const ROOTS = ['.', 'meta', 'Install', 'bin'];
/** Matched against the names on disk, so that a disk that ignores case gives each once and as it is spelled. */
const INSTANCE_LIST = /^(instances|profiles)$/i;
/** What holds `mods/` and `resourcepacks/`, within an instance. */
const GAME_FOLDERS = ['.', '.minecraft', 'minecraft'];

const profilesFile = z.object({
  profiles: z.record(z.string(), z.object({ name: z.string().optional(), gameDir: z.string().optional() })),
});

/** Those that exist, each once, though links or a disk that ignores case give it several paths. */
export function distinct<Offer extends GameOffer>(offers: readonly Offer[]): Offer[] {
  const byRealPath = new Map<string, Offer>();
  for (const offer of offers.filter(({ path }) => existsSync(path))) {
    const realPath = realpathSync.native(offer.path);
    if (!byRealPath.has(realPath)) byRealPath.set(realPath, offer);
  }
  return [...byRealPath.values()];
}

function gamesIn(root: string, place: string): GameFinds['games'] {
  const folder = join(root, 'assets', 'indexes');
  const ids = namesIn(folder).flatMap((name) => (name.endsWith('.json') ? basename(name, '.json') : []));
  const versionsByIndex = versionsByIndexIn(root);
  return ids.flatMap((id) => {
    const [path, versions = []] = [join(folder, `${id}.json`), versionsByIndex.get(id)];
    return soundObjectsOf(path) ? { name: gameNameFor(id, versions), path, place, versions } : [];
  });
}

export function gameFoldersOf({ name, folder }: Launcher): Launcher[] {
  const profiles = Object.values(jsonAt(join(folder, 'launcher_profiles.json'), profilesFile)?.profiles ?? {});
  const instances = [
    { name, folder },
    ...namesIn(folder)
      .filter((list) => INSTANCE_LIST.test(list))
      .flatMap((list) =>
        namesIn(join(folder, list)).map((title) => ({ name: `${name}: ${title}`, folder: join(folder, list, title) })),
      ),
    ...profiles.flatMap(({ name: title, gameDir }) =>
      gameDir ? { name: `${name}: ${title || basename(gameDir)}`, folder: gameDir } : [],
    ),
  ];
  return instances.flatMap((instance) =>
    GAME_FOLDERS.map((inner) => ({ ...instance, folder: join(instance.folder, inner) })),
  );
}

function modsIn({ name: place, folder }: Launcher): GameOffer[] {
  return namesIn(join(folder, 'mods'))
    .filter((name) => /^[^.].*\.jar$/i.test(name))
    .map((name) => ({ name, path: join(folder, 'mods', name), place }));
}

/** Jars are listed by name and not opened, since an instance can hold hundreds. */
export function findInstalls(launchers: readonly Launcher[]): GameFinds {
  const gameFolders = launchers.flatMap(gameFoldersOf);
  const games = launchers.flatMap(({ name, folder }) => ROOTS.flatMap((root) => gamesIn(join(folder, root), name)));
  const foldersNamed = (name: string): GameOffer[] =>
    distinct(gameFolders.map(({ name: place, folder }) => ({ name, path: join(folder, name), place })));
  return {
    games: distinct(games).sort((a, b) => newestFirst(a.versions[0] ?? '', b.versions[0] ?? '')),
    mods: distinct(gameFolders.flatMap(modsIn)),
    packFolders: foldersNamed('resourcepacks'),
    bedrockPackFolders: foldersNamed('development_resource_packs'),
  };
}

/** The game folders that have mods. */
export function instancesOf(launchers: readonly Launcher[]): (GameOffer & { readonly jarPaths: readonly string[] })[] {
  const instances = launchers.flatMap(gameFoldersOf).map((instance) => ({
    name: instance.name,
    place: instance.name,
    path: instance.folder,
    jarPaths: modsIn(instance).map(({ path }) => path),
  }));
  return distinct(instances.filter(({ jarPaths }) => jarPaths.length > 0));
}
