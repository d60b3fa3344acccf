import { statSync, type BigIntStats } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';

const SAMPLED_FILES = 12;
/** A pack with fewer files may well have had all of them edited by another program. */
const FEWEST_FILES_TO_DOUBT = 6;

const stampSchema = z.object({ sizeBytes: z.number(), savedAtMs: z.number() });
type Stamp = z.output<typeof stampSchema>;

/** Tells one pack's folder from another without writing into either. Contents cannot: all starters begin alike. */
export const fingerprintSchema = z.object({
  /** Outlives a rename, and a move within one disk. */
  folderId: z.string(),
  /** The size and the time of some files, by path. These outlive a move to another disk, and most backups. */
  stamps: z.record(z.string(), stampSchema),
});

export type Fingerprint = z.output<typeof fingerprintSchema>;

function statsAt(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The birth time too, since a disk gives a deleted folder's number to the next one. */
function folderIdAt(folder: string): string | undefined {
  const stats = statsAt(folder);
  return stats && `${stats.ino}-${stats.birthtimeNs}`;
}

function stampAt(path: string): Stamp | undefined {
  const stats = statsAt(path);
  return stats && { sizeBytes: Number(stats.size), savedAtMs: Number(stats.mtimeMs) };
}

/** Copying rounds a time: to the millisecond, or in a zip and on a memory stick to two seconds. */
function isSameStamp(earlier: Stamp, now: Stamp | undefined): boolean {
  if (now?.sizeBytes !== earlier.sizeBytes) return false;
  return Math.abs(now.savedAtMs - earlier.savedAtMs) <= (now.savedAtMs % 1000 === 0 ? 2000 : 1);
}

export function fingerprintOf(folder: string, filePaths: readonly string[]): Fingerprint {
  const stride = Math.ceil(filePaths.length / SAMPLED_FILES);
  const stamps = filePaths.flatMap((path, index) => {
    const stamp = index % stride === 0 && stampAt(join(folder, path));
    return stamp ? [[path, stamp] as const] : [];
  });
  return { folderId: folderIdAt(folder) ?? '', stamps: Object.fromEntries(stamps) };
}

/** Whether the folder holds the pack that the fingerprint was taken of, or a true copy of it. */
export function matchesFolder({ folderId, stamps }: Fingerprint, folder: string): boolean {
  const sample = Object.entries(stamps);
  const matchCount = sample.filter(([path, stamp]) => isSameStamp(stamp, stampAt(join(folder, path)))).length;
  if (folderIdAt(folder) === folderId) return matchCount > 0 || sample.length < FEWEST_FILES_TO_DOUBT;
  return matchCount > sample.length / 2;
}
