import { basename, dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import { requireEntryCountWithin } from '#shared/basics/limits.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { packOf, type Pack } from '#shared/pack/pack-stack.ts';
import { isContainedPath } from '#shared/pack/paths.ts';
import { fileInside } from './inside-pack.ts';
import { jsonAt } from './install-files.ts';
import { versionsByIndexIn } from './versions.ts';

const GAME_SOUNDS_JSON = 'assets/minecraft/sounds.json';
const SOUND_PATH = /^assets\/[^/]+\/sounds(\.json$|\/)/;
const REPAIR = 'Start that version of the game once, so that its launcher fetches it.';

const indexFile = z.lazy(() => z.object({ objects: z.record(z.string(), z.unknown()) }));
const indexEntry = z.lazy(() => z.object({ hash: z.string().regex(/^[0-9a-f]{40}$/) }));

export const isAssetIndexPath = (path: string): boolean =>
  path.endsWith('.json') && basename(dirname(resolve(path))) === 'indexes';

/** `versions` are those that use the index, newest first. */
export const gameNameFor = (indexId: string, [version]: readonly string[] = []): string =>
  version === undefined ? `Minecraft (assets ${indexId})` : `Minecraft ${version}`;

/** The installed versions that use the index, newest first. */
export const gameVersionsAt = (indexPath: string): string[] =>
  versionsByIndexIn(resolve(indexPath, '../../..')).get(basename(indexPath, '.json')) ?? [];

export const gameNameAt = (indexPath: string): string =>
  gameNameFor(basename(indexPath, '.json'), gameVersionsAt(indexPath));

/** Where each sound file is in `objects/`, by its path in a pack. Undefined if this is not the game's sound index. */
export function soundObjectsOf(indexPath: string): Map<string, string> | undefined {
  const objects = jsonAt(indexPath, indexFile)?.objects ?? {};
  // The index of 1.7.2 has no namespaces.
  const prefix = 'minecraft/sounds.json' in objects ? 'assets/' : 'assets/minecraft/';
  const found = new Map<string, string>();
  for (const [key, entry] of Object.entries(objects)) {
    const path = prefix + key;
    const hash = SOUND_PATH.test(path) && isContainedPath(path) && indexEntry.safeParse(entry).data?.hash;
    if (hash) found.set(path, `${hash.slice(0, 2)}/${hash}`);
  }
  return found.has(GAME_SOUNDS_JSON) ? found : undefined;
}

/** The game's own sounds, read in place. */
export function openAssetIndex(indexPath: string, name: string): Pack {
  const objects = soundObjectsOf(indexPath);
  if (!objects) throw new InputError(`${indexPath} is damaged, or is not an index of the game's sounds. ${REPAIR}`);
  requireEntryCountWithin(objects.size, indexPath);
  const objectsFolder = join(dirname(indexPath), '..', 'objects');
  const files: PackFile[] = [];
  const unfetchedPaths = new Set<string>();
  for (const [path, objectPath] of objects) {
    const object = fileInside(objectsFolder, objectPath, name);
    if (object) files.push({ ...object, path });
    else unfetchedPaths.add(path);
  }
  if (unfetchedPaths.has(GAME_SOUNDS_JSON))
    throw new InputError(`The sounds.json of ${name} is not on this computer. ${REPAIR}`);
  return { ...packOf(name, files), isGame: true, unfetchedPaths };
}
