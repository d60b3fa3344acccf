import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit, someOf } from '#shared/basics/words.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { attempting } from '../system/system-error.ts';
import { namesIn, readWhole, statsOf } from './read-only.ts';
import { RegionFolder } from './region-folder.ts';

/** Folders of a save that hold no dimension of a mod, and can be large. */
const NO_DIMENSIONS = new Set([
  'region',
  'entities',
  'poi',
  'data',
  'dimensions',
  'playerdata',
  'players',
  'datapacks',
]);
const OLD_FOLDERS = new Map([
  ['DIM-1', NETHER],
  ['DIM1', END],
]);
/** The most levels that the path in a dimension's id may have. */
const MOST_PATH_LEVELS = 6;
const OWN_ORDER = [OVERWORLD, NETHER, END];

const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() === true;

export const looksLikeSave = (folder: string): boolean =>
  ['level.dat', 'region', 'dimensions', 'DIM-1', 'DIM1'].some((name) => statsOf(join(folder, name)));

function levelNameOf(serverFolder: string): string | undefined {
  const properties = attempt(() => readWhole(join(serverFolder, 'server.properties')));
  return properties instanceof Buffer ? /^\s*level-name\s*=\s*(.*\S)/m.exec(properties.toString())?.[1] : undefined;
}

/** The folder with level.dat. `given` may be that one, a file in it, its `region` folder, or a server's folder. */
export function saveFolderOf(given: string): string {
  const path = resolve(given);
  const isFile = !attempting(`open ${given}`, () => statSync(path)).isDirectory();
  if (/\.mcworld$/i.test(path) || isFolder(join(isFile ? dirname(path) : path, 'db')))
    throw new InputError(`${given} is a world of Bedrock Edition. The studio reads only those of Java Edition.`);
  if (isFile && basename(path) !== 'level.dat')
    throw new InputError(
      `${given} is a file. Choose the folder of a save, and unpack it first if it is in an archive.`,
    );
  if (isFile || (basename(path) === 'region' && !looksLikeSave(path))) return dirname(path);
  if (looksLikeSave(path)) return path;
  const named = join(path, levelNameOf(path) ?? 'world');
  if (looksLikeSave(named)) return named;
  const inner = namesIn(path).filter((name) => looksLikeSave(join(path, name)));
  // Paper keeps the Nether and the End beside the world that they belong to.
  const [only, ...others] = inner.filter(
    (name) => !inner.some((main) => name === `${main}_nether` || name === `${main}_the_end`),
  );
  if (only === undefined)
    throw new InputError(`${given} is not a Minecraft save: it has no level.dat and no region folder.`);
  if (others.length > 0)
    throw new InputError(`${given} holds several saves: ${someOf([only, ...others], 3)}. Choose one.`);
  return join(path, only);
}

function* namedDimensions(folder: string, parts: readonly string[] = []): Generator<[string, string]> {
  for (const name of namesIn(folder)) {
    const path = join(folder, name);
    const [namespace, ...rest] = parts;
    if (name === 'region' && rest.length > 0) yield [`${namespace}:${rest.join('/')}`, path];
    else if (parts.length <= MOST_PATH_LEVELS && !(rest.length > 0 && NO_DIMENSIONS.has(name)))
      yield* namedDimensions(path, [...parts, name]);
  }
}

/** Each id with a folder that may hold its region files. The newest layout comes first. */
function* candidatesIn(save: string): Generator<[string, string]> {
  yield* namedDimensions(join(save, 'dimensions'));
  yield [OVERWORLD, join(save, 'region')];
  yield [NETHER, join(`${save}_nether`, 'DIM-1', 'region')];
  yield [END, join(`${save}_the_end`, 'DIM1', 'region')];
  for (const name of namesIn(save))
    if (!NO_DIMENSIONS.has(name)) yield [OLD_FOLDERS.get(name) ?? name, join(save, name, 'region')];
}

/** Those that have a chunk: the game's own three, then the others by id. */
export function dimensionsIn(save: string): Map<string, RegionFolder> {
  const found = new Map<string, RegionFolder>();
  const folders: string[] = [];
  for (const [id, folder] of candidatesIn(save)) {
    const regions = new RegionFolder(folder);
    if (!found.has(id) && regions.hasChunks) found.set(id, regions);
    folders.push(folder);
  }
  if (found.size === 0) {
    const isAncient = folders.some((folder) => namesIn(folder).some((name) => name.endsWith('.mcr')));
    const advice = isAncient
      ? 'It is from before Minecraft 1.2. Open it in a later release first.'
      : 'Play in it and save first.';
    throw new InputError(`${save} has no chunks that the studio can read. ${advice}`);
  }
  const rankOf = (id: string): number => (OWN_ORDER.includes(id) ? OWN_ORDER.indexOf(id) : OWN_ORDER.length);
  return new Map([...found].sort(([a], [b]) => rankOf(a) - rankOf(b) || byCodeUnit(a, b)));
}
