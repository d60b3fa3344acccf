import { existsSync, realpathSync } from 'node:fs';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { InputError } from '#shared/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { chunkReader, type Watching } from '../export/chunks.ts';
import { pathInside } from '../workspace/inside-pack.ts';
import { failureTo } from '../workspace/system-error.ts';

export interface FolderRequest extends Watching {
  readonly files: ReadonlyMap<string, PackFile>;
  /** Empty, or not there yet. */
  readonly folder: string;
  /** The packs that are being read, none of which may gain a file. */
  readonly sourcePaths: readonly string[];
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

function refuseInsideSource({ folder, sourcePaths }: FolderRequest): void {
  const place = realpathSync(nearestExisting(resolve(folder))) + sep;
  const source = sourcePaths.find((path) => place.startsWith(realpathSync(path) + sep));
  if (source !== undefined) throw new InputError(`${folder} is inside the pack ${source}. Choose a folder outside it.`);
}

/** A failure or a cancellation takes back all that was made. */
export async function writeNewFolder(request: FolderRequest): Promise<void> {
  const { files, folder, signal } = request;
  const madePaths: string[] = [];
  const makeFolder = async (path: string): Promise<void> => {
    const topmostMade = await mkdir(path, { recursive: true });
    if (topmostMade !== undefined) madePaths.push(topmostMade);
  };
  try {
    refuseInsideSource(request);
    await makeFolder(folder);
    if (!(await readdir(folder)).every(isLitter))
      throw new InputError(`${folder} is not empty. Choose a new or empty folder, so that nothing is overwritten.`);
    const chunksOf = chunkReader([...files.values()], request);
    for (const [path, file] of files) {
      signal?.throwIfAborted();
      const target = pathInside(folder, path);
      await makeFolder(dirname(target));
      madePaths.push(target);
      await writeFile(target, chunksOf(file), { flag: 'wx' });
    }
  } catch (error) {
    for (const path of madePaths) if (existsSync(path)) await rm(path, { recursive: true });
    signal?.throwIfAborted();
    throw failureTo(`write ${folder}`, error);
  }
}
