import * as fs from 'node:fs';
import { join } from 'node:path';
import { errorCodeOf } from './system-error.ts';

// Every rename, delete and new folder goes through here, since Node's own calls fail on locked files on Windows.

const PATIENCE_MS = 1500;
const PAUSE_MS = 50;

let patienceMs = PATIENCE_MS;

/** Whether another program may have the file open. Only Windows reports that as a lack of permission. */
export function isBusy(error: unknown): boolean {
  const code = errorCodeOf(error instanceof Error && error.cause ? error.cause : error);
  return code === 'EBUSY' || (process.platform === 'win32' && (code === 'EPERM' || code === 'EACCES'));
}

/** Tries again while the file is busy: a virus scanner or an indexer opens every new file for a moment. */
export function patiently<Result>(work: () => Result): Result {
  for (let waitedMs = 0; ; waitedMs += PAUSE_MS) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error) || waitedMs >= patienceMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** For work in the background that tries again by itself, since waiting holds up the whole process. */
export function withoutWaiting<Result>(work: () => Result): Result {
  patienceMs = 0;
  try {
    return work();
  } finally {
    patienceMs = PATIENCE_MS;
  }
}

/** What is at a path itself, or undefined if nothing is. */
export function entryAt(absolutePath: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(absolutePath, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCodeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Replaces any file at `to`. */
export const renamePath = (from: string, to: string): void => patiently(() => fs.renameSync(from, to));

/** A file, if it is there. Not with `rmSync`, which on Windows misreads names beyond ASCII in Node 23 to 24.13. */
export function removeFile(path: string): void {
  patiently(() => entryAt(path) && fs.unlinkSync(path));
}

/** Whatever is there, with all that it holds. Links are not followed. */
export function removeTree(path: string): void {
  if (!entryAt(path)?.isDirectory()) return removeFile(path);
  for (const name of fs.readdirSync(path)) removeTree(join(path, name));
  removeEmptyFolder(path);
}

export const removeEmptyFolder = (path: string): void => patiently(() => fs.rmdirSync(path));

/** Makes its parent folders too. Returns the topmost that it made, if it made any. */
export function makeFolder(path: string): string | undefined {
  // Windows refuses to make the root of a drive, though it is there.
  if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  return fs.mkdirSync(path, { recursive: true });
}
