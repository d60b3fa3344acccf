import { join } from 'node:path';
import { folderOf } from '#shared/pack/paths.ts';
import { removeEmptyFolder } from '../system/disk.ts';

/** Removes the folders that held nothing but the file that was at `path`. The root stays. */
export function removeFoldersEmptiedOf(root: string, path: string): void {
  try {
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) removeEmptyFolder(join(root, folder));
  } catch {
    // The first folder that still holds something.
  }
}
