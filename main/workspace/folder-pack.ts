import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { readByteRange } from './byte-range.ts';
import { failureTo } from './system-error.ts';

export const revisionOf = (stats: Stats): string => `${stats.ino}-${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}`;

/** The file as it is on disk now, or undefined if no plain file is there. Links are never followed. */
export function folderFile(root: string, path: string, basePack?: string): PackFile | undefined {
  const absolutePath = join(root, path);
  const stats = lstatSync(absolutePath, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  return {
    path,
    basePack,
    sizeBytes: stats.size,
    revision: revisionOf(stats),
    read(startByte = 0, endByte = stats.size) {
      try {
        return readByteRange(absolutePath, startByte, Math.min(endByte, stats.size));
      } catch (error) {
        throw failureTo(`read ${path}`, error);
      }
    },
  };
}

export function listFolderFiles(root: string, basePack?: string, folder = ''): PackFile[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
    if (isLitter(path)) return [];
    return entry.isDirectory() ? listFolderFiles(root, basePack, path) : (folderFile(root, path, basePack) ?? []);
  });
}
