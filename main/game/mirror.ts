import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { entryAt, isBusy, makeFolder, removeFile, removeTree, renamePath, withoutWaiting } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import { temporaryPathFor, writeAtomically } from '../workspace/atomic-write.ts';
import { removeFoldersEmptiedOf } from '../workspace/empty-folders.ts';
import { hashOf } from '../workspace/hash.ts';
import { fileInside, pathInside } from '../workspace/inside-pack.ts';

/** By path, the hashes of what the studio wrote there. While a file is being replaced it has two. */
export type Written = ReadonlyMap<string, readonly string[]>;

export interface MirrorOutcome {
  /** Files that differ from the pack, but were left alone because someone else wrote them. */
  readonly keptPaths: string[];
  /** The error for the first file that could not be written or removed. */
  readonly trouble: string | undefined;
  /** Another program had a file open, so a later try may well work. */
  readonly isBusy?: true;
}

/** Stands for the hash of a folder, a link, or a place behind a link. */
const NO_PLAIN_FILE = 'no plain file';

/** Reads a file again only when it has changed. */
function hashCache(): (file: PackFile) => string {
  const known = new Map<string, { revision: string; hash: string }>();
  return (file) => {
    const { path, revision } = file;
    const entry = known.get(path);
    const hash = entry?.revision === revision ? entry.hash : hashOf(file.read());
    known.set(path, { revision, hash });
    return hash;
  };
}

/** Makes a folder hold the given files. It replaces or removes a file only if that is still as it wrote it. */
export class Mirror {
  private readonly written: Map<string, readonly string[]>;
  /** New contents wait here, under their hashes, until all of them are ready. */
  private readonly waitingFolder: string;
  private readonly hashOfSource = hashCache();
  private readonly hashOfCopy = hashCache();

  constructor(
    readonly folder: string,
    written: Written,
    private readonly store: (written: Written) => void,
  ) {
    this.written = new Map(written);
    this.waitingFolder = temporaryPathFor(join(folder, 'sending'));
  }

  /**
   * Changes the folder in one go, or not at all: the slow copying comes first, out of the game's sight. Undefined if
   * it was aborted, or if `isCurrent` says that the files have changed meanwhile.
   */
  async update(
    files: readonly PackFile[],
    signal: AbortSignal,
    isCurrent = (): boolean => true,
  ): Promise<MirrorOutcome | undefined> {
    const keptPaths: string[] = [];
    const outdated = new Map<string, string>();
    let failure: InputError | undefined;
    const trying = (path: string, work: () => unknown): void => {
      const result = attempt(() => attempting(`update ${join(this.folder, path)}`, () => withoutWaiting(work)));
      if (result instanceof InputError) failure ??= result;
    };

    for (const file of files) {
      await setImmediate();
      if (signal.aborted) break;
      // What already waits is kept for the next try, or a large pack that is being edited would never arrive.
      if (!isCurrent()) return undefined;
      if (failure) break;
      trying(file.path, () => {
        const hash = this.hashOfSource(file);
        if (hash === this.hashAt(file.path)) return;
        outdated.set(file.path, hash);
        const waitingPath = this.waitingPathOf(file.path, hash);
        if (!entryAt(waitingPath)) writeAtomically(waitingPath, file.read());
      });
    }

    if (!signal.aborted && !failure) {
      const wanted = new Set(files.map(({ path }) => path));
      const stale = [...this.written.keys()].filter((path) => !wanted.has(path));
      const ifOurs = (path: string, work: () => void): void =>
        trying(path, () => (this.mayReplace(path) ? work() : keptPaths.push(path)));
      // Removals go first, since on a disk that ignores case a renamed file collides with its old name.
      for (const path of stale) ifOurs(path, () => this.remove(path));
      for (const [path, hash] of outdated) trying(path, () => this.mayReplace(path) && this.claim(path, hash));
      // Before the writes, so that after a kill both the old and the new content are known as the studio's.
      if (stale.length + outdated.size > 0) this.store(this.written);
      for (const [path, hash] of outdated) ifOurs(path, () => this.bringIn(path, hash));
      if (outdated.size > 0) this.store(this.written);
    }
    trying('', () => removeTree(this.waitingFolder));
    if (signal.aborted) return undefined;
    return { keptPaths: keptPaths.sort(), trouble: failure?.message, ...(isBusy(failure) && { isBusy: true }) };
  }

  private waitingPathOf(path: string, hash: string): string {
    return join(this.waitingFolder, hashOf(`${hash} ${path}`));
  }

  /** Undefined if the place is free. */
  private hashAt(path: string): string | undefined {
    const place = attempt(() => pathInside(this.folder, path));
    if (place instanceof InputError) return NO_PLAIN_FILE;
    if (!entryAt(place)) return undefined;
    const file = fileInside(this.folder, path);
    return file ? this.hashOfCopy(file) : NO_PLAIN_FILE;
  }

  private mayReplace(path: string): boolean {
    const present = this.hashAt(path);
    return present === undefined || this.written.get(path)?.includes(present) === true;
  }

  private claim(path: string, hash: string): void {
    const present = this.hashAt(path);
    this.written.set(path, present === undefined ? [hash] : [present, hash]);
  }

  private bringIn(path: string, hash: string): void {
    const target = join(this.folder, path);
    makeFolder(dirname(target));
    renamePath(this.waitingPathOf(path, hash), target);
    this.written.set(path, [hash]);
  }

  private remove(path: string): void {
    removeFile(join(this.folder, path));
    this.written.delete(path);
    removeFoldersEmptiedOf(this.folder, path);
  }
}
