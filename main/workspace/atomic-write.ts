import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { entryAt, makeFolder, removeFile, renamePath } from '../system/disk.ts';

const PERMISSION_BITS = 0o777;

/** Beside its target, so that a rename stays on one disk. Listings and exports skip such names. */
export const temporaryPathFor = (path: string): string => join(dirname(path), `.${basename(path)}.studio-tmp`);

/** Whenever the process or the machine stops, the file is wholly old or wholly new. Makes missing parent folders. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const temporaryPath = temporaryPathFor(path);
  const replaced = entryAt(path);
  makeFolder(dirname(path));
  // A leftover could be a link, which opening would follow.
  removeFile(temporaryPath);
  try {
    fs.writeFileSync(temporaryPath, content, { flag: 'wx', flush: true });
    if (replaced) fs.chmodSync(temporaryPath, replaced.mode & PERMISSION_BITS);
    renamePath(temporaryPath, path);
  } catch (error) {
    removeFile(temporaryPath);
    throw error;
  }
}
