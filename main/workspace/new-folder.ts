import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { entryAt, makeFolder, removeTree, renamePath } from '../system/disk.ts';
import { failureTo } from '../system/system-error.ts';
import type { Watch } from '../system/watch.ts';
import { chunkReader } from './chunks.ts';
import { pathInside } from './inside-pack.ts';
import { scratchPathIn } from './scratch.ts';

/** `wanted` in that folder, with a number after it if anything has that name. */
export const freePathIn = (parent: string, wanted: string): string =>
  join(
    parent,
    unusedName(wanted, (name) => entryAt(join(parent, name)) !== undefined),
  );

export interface NewFolder {
  /** Empty, or not there yet. A `.git` or a `.DS_Store` in it does not count. */
  readonly folder: string;
  readonly files: ReadonlyMap<string, PackFile>;
  /** What follows "Could not", if it fails. */
  readonly doing: string;
}

async function writeFilesInto({ folder, files, doing }: NewFolder, watch: Watch): Promise<void> {
  const chunksOf = chunkReader([...files.values()], watch);
  makeFolder(folder);
  for (const [path, file] of files) {
    watch.signal?.throwIfAborted();
    try {
      const target = pathInside(folder, path);
      makeFolder(dirname(target));
      await writeFile(target, chunksOf(file), { flag: 'wx' });
    } catch (error) {
      throw failureTo(`${doing}, at ${path}`, error);
    }
  }
}

/**
 * The folder is filled in place, since it may be a shell's working directory. The files appear only when all are
 * written, so that a killed run does not block the next. A failure takes back all that was made.
 */
export async function writeNewFolder({ folder, files, doing }: NewFolder, watch: Watch = {}): Promise<void> {
  const madePaths: string[] = [];
  try {
    const topmostMade = makeFolder(folder);
    if (topmostMade !== undefined) madePaths.push(topmostMade);
    if (!readdirSync(folder).every(isLitter))
      throw new InputError(`${folder} is not empty. Choose a new or empty folder, so that nothing is overwritten.`);
    const scratch = scratchPathIn(folder);
    madePaths.push(scratch);
    await writeFilesInto({ folder: scratch, files, doing }, watch);
    for (const name of readdirSync(scratch)) {
      const target = join(folder, name);
      if (entryAt(target)) throw new InputError(`${target} appeared meanwhile, and was not overwritten.`);
      renamePath(join(scratch, name), target);
      madePaths.push(target);
    }
    removeTree(scratch);
  } catch (error) {
    for (const path of madePaths) removeTree(path);
    watch.signal?.throwIfAborted();
    throw failureTo(doing, error);
  }
}
