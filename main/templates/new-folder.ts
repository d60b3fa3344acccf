import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '#shared/input-error.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { failureTo } from '../workspace/system-error.ts';

/**
 * Writes `files` into a folder that is empty or does not exist yet. A `.git` or a `.DS_Store` in it does not count.
 * A failure takes back all that was made. The folder is filled in place, since it may be a shell's working directory.
 */
export function fillNewFolder(folder: string, files: ReadonlyMap<string, Uint8Array>): void {
  const madePaths: string[] = [];
  const makeFolder = (path: string): void => {
    const topmostMade = mkdirSync(path, { recursive: true });
    if (topmostMade !== undefined) madePaths.push(topmostMade);
  };
  try {
    makeFolder(folder);
    if (!readdirSync(folder).every(isLitter)) {
      throw new InputError(`${folder} is not empty. Choose a new or empty folder, so that nothing is overwritten.`);
    }
    for (const [path, bytes] of files) {
      const target = join(folder, path);
      makeFolder(dirname(target));
      madePaths.push(target);
      writeFileSync(target, bytes);
    }
  } catch (error) {
    for (const path of madePaths) if (existsSync(path)) rmSync(path, { recursive: true });
    throw failureTo(`create ${folder}`, error);
  }
}
