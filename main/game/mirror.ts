import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { attempt, InputError } from '#shared/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { writeAtomically } from '../workspace/atomic-write.ts';
import { removeFile } from '../workspace/disk.ts';
import { removeFoldersEmptiedOf } from '../workspace/empty-folders.ts';
import { hashOf } from '../workspace/hash.ts';
import { entryAt, fileInside, pathInside } from '../workspace/inside-pack.ts';
import { attempting } from '../workspace/system-error.ts';

/** By path, the hashes of what the studio wrote there. While a file is being replaced it has two. */
export type Written = ReadonlyMap<string, readonly string[]>;

export interface MirrorOutcome {
  /** They differ from the pack, and are somebody else's work. */
  readonly keptPaths: string[];
  /** Of the first file that could not be written or removed. The others were still tried. */
  readonly trouble: string | undefined;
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
  private readonly hashOfSource = hashCache();
  private readonly hashOfCopy = hashCache();

  constructor(
    readonly folder: string,
    written: Written,
    private readonly store: (written: Written) => void,
  ) {
    this.written = new Map(written);
  }

  /** Once `signal` is aborted, the files not yet reached are left for the next time. */
  async update(files: readonly PackFile[], signal: AbortSignal): Promise<MirrorOutcome> {
    const keptPaths: string[] = [];
    let trouble: string | undefined;
    const forEach = async <Item extends { path: string }>(items: Item[], work: (item: Item) => void): Promise<void> => {
      for (const item of items) {
        await setImmediate();
        if (signal.aborted) return;
        const result = attempt(() => attempting(`update ${join(this.folder, item.path)}`, () => work(item)));
        if (result instanceof InputError) trouble ??= result.message;
      }
    };

    // Removals go first, since on a disk that ignores case a renamed file is in its own way.
    const wanted = new Set(files.map(({ path }) => path));
    const stale = [...this.written.keys()].flatMap((path) => (wanted.has(path) ? [] : { path }));
    await forEach(stale, ({ path }) => (this.mayReplace(path) ? this.remove(path) : keptPaths.push(path)));

    const outdated: PackFile[] = [];
    await forEach([...files], (file) => {
      const [hash, present] = [this.hashOfSource(file), this.hashAt(file.path)];
      if (hash === present) return;
      if (!this.mayReplace(file.path)) return void keptPaths.push(file.path);
      this.written.set(file.path, present === undefined ? [hash] : [present, hash]);
      outdated.push(file);
    });
    // Before the writes, so that after a kill both the old and the new content are known as the studio's.
    if (stale.length + outdated.length > 0) this.store(this.written);
    await forEach(outdated, (file) => (this.mayReplace(file.path) ? this.write(file) : keptPaths.push(file.path)));
    if (outdated.length > 0) this.store(this.written);
    return { keptPaths: keptPaths.sort(), trouble };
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

  private write(file: PackFile): void {
    const bytes = file.read();
    writeAtomically(join(this.folder, file.path), bytes);
    this.written.set(file.path, [hashOf(bytes)]);
  }

  private remove(path: string): void {
    removeFile(join(this.folder, path));
    this.written.delete(path);
    removeFoldersEmptiedOf(this.folder, path);
  }
}
