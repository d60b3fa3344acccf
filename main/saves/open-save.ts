import { basename, join } from 'node:path';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { readTags, type Tags, type Wanted } from '#shared/minecraft/nbt-reader.ts';
import { LEVEL_DAT, levelOf, type Level } from '#shared/world/save/level.ts';
import type { SaveFiles } from '#shared/world/save/save.ts';
import { dimensionsIn, saveFolderOf } from './layout.ts';
import { namesIn, readWhole, statsOf } from './read-only.ts';
import { COMPRESSIONS, unpack } from './unpack.ts';

export interface SaveOnDisk extends SaveFiles {
  readonly folder: string;
}

/** A save whose level.dat is missing or damaged still has its land. */
export function readLevel(folder: string): { readonly level: Level; readonly warnings: string[] } {
  const warnings: string[] = [];
  const read = (path: string, wanted: Wanted): Tags => {
    const tags = attempt(() => {
      const packed = readWhole(join(folder, path));
      return packed ? readTags(unpack(COMPRESSIONS.gzip, packed), wanted) : {};
    });
    if (!(tags instanceof InputError)) return tags;
    warnings.push(`${path} was skipped: ${tags.message}.`);
    return {};
  };
  const newestIn = (inner: string): string | undefined => {
    const paths = namesIn(join(folder, inner)).flatMap((name) => (name.endsWith('.dat') ? `${inner}/${name}` : []));
    const dated = paths.map((path) => ({ path, writtenMs: statsOf(join(folder, path))?.mtimeMs ?? 0 }));
    return dated.sort((a, b) => b.writtenMs - a.writtenMs)[0]?.path;
  };
  const root = read('level.dat', LEVEL_DAT);
  return { level: levelOf(root.Data ? root : read('level.dat_old', LEVEL_DAT), { read, newestIn }), warnings };
}

/** Takes a save, a server's folder that holds one, or a folder with only `region/`. It reads no chunk yet. */
export function openSave(path: string): SaveOnDisk {
  const folder = saveFolderOf(path);
  const dimensions = dimensionsIn(folder);
  const { level, warnings } = readLevel(folder);
  return { folder, name: level.name || basename(folder), level, dimensions, warnings };
}
