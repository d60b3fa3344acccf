import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import type { FoundPack, Modpack } from '#shared/ipc/modpack.ts';
import { addedBiomesOf, shapesBiomes } from '#shared/minecraft/linked-biomes.ts';
import { releaseOfMod } from '#shared/pack/container/mod-release.ts';
import { isKnownVersion } from '#shared/pack/container/versions.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { AMBIENCE_MOD_ID, hasAmbienceEngine, identityOf } from '#shared/project/mod-record.ts';
import type { Watch } from '../system/watch.ts';
import { jsonAt, namesIn } from '../workspace/install-files.ts';
import { openPack } from '../workspace/open-pack.ts';

// What of an instance decides its ambience: AmbientSounds, and every mod and data pack with biomes.

/** Where launchers and mods keep the data packs of all worlds. */
const DATA_PACK_FOLDERS = [
  'datapacks',
  'global_packs/required_data',
  'config/paxi/datapacks',
  'config/openloader/data',
];

const text = z.string();
/** Where launchers say which release an instance runs: Prism and MultiMC, CurseForge, FTB, ATLauncher, Modrinth. */
const VERSION_FILES: readonly (readonly [name: string, z.ZodType<string | undefined>])[] = [
  [
    'mmc-pack.json',
    z
      .object({ components: z.array(z.object({ uid: text, version: text.optional() })) })
      .transform(({ components }) => components.find(({ uid }) => uid === 'net.minecraft')?.version),
  ],
  ['minecraftinstance.json', z.object({ gameVersion: text }).transform(({ gameVersion }) => gameVersion)],
  [
    'instance.json',
    z.object({ mcVersion: text.optional(), id: text.optional() }).transform(({ mcVersion, id }) => mcVersion ?? id),
  ],
  [
    'profile.json',
    z.object({ metadata: z.object({ game_version: text }) }).transform(({ metadata }) => metadata.game_version),
  ],
];

const entriesOf = (folder: string): string[] =>
  namesIn(folder).flatMap((name) => (name.startsWith('.') ? [] : join(folder, name)));

export const jarsIn = (folder: string): string[] => entriesOf(folder).filter((path) => /\.jar$/i.test(path));

/** The mods, then the data packs, in the game's load order. A data pack that several worlds have is listed once. */
export function packPathsIn(gameFolder: string): string[] {
  const folders = [
    ...DATA_PACK_FOLDERS.map((folder) => join(gameFolder, folder)),
    ...entriesOf(join(gameFolder, 'saves')).map((save) => join(save, 'datapacks')),
  ];
  const dataPacks = folders.flatMap(entriesOf).filter((path) => /\.zip$/i.test(path) || existsSync(join(path, 'data')));
  const distinct = dataPacks.filter(
    (path, index) => dataPacks.findIndex((other) => basename(other) === basename(path)) === index,
  );
  return [...jarsIn(join(gameFolder, 'mods')), ...distinct];
}

/** The folder that holds `mods`. `folder` may be that one, `mods` itself or the instance around it. */
export function gameFolderAt(folder: string): string | undefined {
  const candidates = ['.', '.minecraft', 'minecraft'].map((inner) => join(folder, inner));
  if (basename(folder).toLowerCase() === 'mods') candidates.push(dirname(folder));
  return candidates.find((candidate) => existsSync(join(candidate, 'mods')));
}

function releaseOfInstance(gameFolder: string): string | undefined {
  return [gameFolder, dirname(gameFolder)]
    .flatMap((folder) => VERSION_FILES.map(([name, schema]) => jsonAt(join(folder, name), schema)))
    .find((version) => version !== undefined && isKnownVersion(version));
}

const addsToAmbience = ({ files }: Pack): boolean =>
  [...files.keys()].some((path) => path.startsWith(`assets/${AMBIENCE_MOD_ID}/`));

const foundPackOf = (path: string, pack: Pack): FoundPack => ({
  name: pack.name,
  path,
  mod: identityOf(pack),
  isEngine: hasAmbienceEngine(pack),
  biomeCount: addedBiomesOf(pack).length,
  minecraft: releaseOfMod(pack),
});

export interface Picks {
  readonly gameFolder?: string | undefined;
  /** Packs that are wanted if they bear on the ambience. By default, all in the game folder. */
  readonly candidates?: readonly string[];
  /** Packs that are wanted whatever they hold. */
  readonly paths: readonly string[];
}

/** Opens every jar and data pack, which for a large instance takes some seconds. */
export async function scanModpack(
  { gameFolder, candidates = gameFolder === undefined ? [] : packPathsIn(gameFolder), paths }: Picks,
  { signal, onProgress }: Watch = {},
): Promise<Omit<Modpack, 'name' | 'suggestedName'>> {
  const all = [...new Set([...candidates, ...paths])];
  const [found, unreadable]: [FoundPack[], string[]] = [[], []];
  for (const [index, path] of all.entries()) {
    signal?.throwIfAborted();
    try {
      const pack = await openPack(path, basename(path));
      if (paths.includes(path) || addsToAmbience(pack) || shapesBiomes(pack)) found.push(foundPackOf(path, pack));
    } catch (error) {
      if (!(error instanceof InputError) || paths.includes(path)) throw error;
      unreadable.push(basename(path));
    }
    onProgress?.((index + 1) / all.length);
  }
  const isTheMod = ({ mod }: FoundPack): number => Number(mod.id === AMBIENCE_MOD_ID);
  const packs = found.sort((a, b) => isTheMod(b) - isTheMod(a));
  const stated = gameFolder === undefined ? undefined : releaseOfInstance(gameFolder);
  return { packs, unreadable, minecraft: stated ?? packs.find(({ minecraft }) => minecraft)?.minecraft };
}
