import { readdirSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { LIMITS, requireEntryCountWithin, requireSizeWithin } from '#shared/basics/limits.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { FileProblem } from '#shared/pack/pack-stack.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { entryAt } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import { readByteRange } from './byte-range.ts';

export const revisionOf = (stats: Stats): string => `${stats.ino}-${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}`;

/** The file as it is on disk now, or undefined if no plain file is there. Links are never followed. */
export function folderFile(root: string, path: string, basePack?: string): PackFile | undefined {
  const absolutePath = join(root, path);
  const stats = entryAt(absolutePath);
  return stats?.isFile() ? fileWith(stats, absolutePath, path, basePack) : undefined;
}

function fileWith(stats: Stats, absolutePath: string, path: string, basePack: string | undefined): PackFile {
  return {
    path,
    basePack,
    sizeBytes: stats.size,
    revision: revisionOf(stats),
    read(startByte = 0, endByte = stats.size, buffer) {
      requireSizeWithin(LIMITS.fileBytes, stats.size, path);
      return attempting(`read ${path}`, () =>
        readByteRange(absolutePath, startByte, Math.min(endByte, stats.size), { followsLink: false, buffer }),
      );
    },
  };
}

export interface FolderListing {
  readonly files: PackFile[];
  /** These are never followed. */
  readonly linkPaths: string[];
}

export function listFolder(root: string, basePack?: string): FolderListing {
  const listing: FolderListing = { files: [], linkPaths: [] };
  const prefixes = [''];
  let entryCount = 0;
  for (const prefix of prefixes) {
    const folder = join(root, prefix);
    const names = attempting(`open ${folder}`, () => readdirSync(folder));
    requireEntryCountWithin((entryCount += names.length), root);
    for (const path of names.map((name) => prefix + name)) {
      if (isLitter(path)) continue;
      const absolutePath = join(root, path);
      // A listing's own types are unreliable: on Windows it calls all that OneDrive or Dropbox syncs a link.
      const stats = entryAt(absolutePath);
      if (stats?.isSymbolicLink()) listing.linkPaths.push(path);
      else if (stats?.isDirectory()) prefixes.push(`${path}/`);
      else if (stats?.isFile()) listing.files.push(fileWith(stats, absolutePath, path, basePack));
    }
  }
  return listing;
}

export const listFolderFiles = (root: string, basePack?: string): PackFile[] => listFolder(root, basePack).files;

export const linkProblemAt = (path: string): FileProblem => ({
  severity: 'warning',
  code: 'link-left-out',
  path,
  message:
    'This is a link, which could lead out of the pack. It is neither read nor exported. Put a real copy in its place.',
});
