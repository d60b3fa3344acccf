import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isContainedPath, isLitter } from '#shared/pack/paths.ts';
import { entryAt } from '../system/disk.ts';
import { folderFile } from './folder-pack.ts';

function objectionTo(root: string, path: string): string | undefined {
  if (!isContainedPath(path)) return `${path} is outside the pack.`;
  if (isLitter(path)) return `${path} belongs to another program, and is not part of the pack.`;
  const parts = path.split('/');
  const link = parts
    .map((_, index) => parts.slice(0, index + 1).join('/'))
    .find((step) => entryAt(join(root, step))?.isSymbolicLink());
  return link && `${link} is a link, which could lead out of the pack. Put a real copy in its place.`;
}

/** Where a file of the pack is, or would be, on this computer. Refuses any way out of the pack. */
export function pathInside(root: string, path: string): string {
  const objection = objectionTo(root, path);
  if (objection) throw new InputError(objection);
  return join(root, path);
}

/** Undefined for whatever a listing of the folder would leave out. */
export function fileInside(root: string, path: string, basePack?: string): PackFile | undefined {
  return objectionTo(root, path) || !entryAt(join(root, path)) ? undefined : folderFile(root, path, basePack);
}
