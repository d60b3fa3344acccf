import { readdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '#shared/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { unusedName } from '#shared/text/words.ts';
import type { Watch } from '../watch.ts';
import { chunkReader } from './chunks.ts';
import { entryAt, makeFolder, removeTree } from './disk.ts';
import { pathInside } from './inside-pack.ts';
import { failureTo } from './system-error.ts';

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

/** The folder is filled in place, since it may be a shell's working directory. A failure takes back all that was made. */
export async function writeNewFolder({ folder, files, doing }: NewFolder, watch: Watch = {}): Promise<void> {
  const madePaths: string[] = [];
  const addFolder = (path: string): void => {
    const topmostMade = makeFolder(path);
    if (topmostMade !== undefined) madePaths.push(topmostMade);
  };
  let attempt = doing;
  try {
    addFolder(folder);
    if (!(await readdir(folder)).every(isLitter))
      throw new InputError(`${folder} is not empty. Choose a new or empty folder, so that nothing is overwritten.`);
    const chunksOf = chunkReader([...files.values()], watch);
    for (const [path, file] of files) {
      watch.signal?.throwIfAborted();
      attempt = `${doing}, at ${path}`;
      const target = pathInside(folder, path);
      addFolder(dirname(target));
      madePaths.push(target);
      await writeFile(target, chunksOf(file), { flag: 'wx' });
    }
  } catch (error) {
    for (const path of madePaths) removeTree(path);
    watch.signal?.throwIfAborted();
    throw failureTo(attempt, error);
  }
}
