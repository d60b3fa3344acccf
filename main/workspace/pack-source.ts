import { realpathSync, statSync } from 'node:fs';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { listFolderFiles, revisionOf } from './folder-pack.ts';
import { fileInside } from './inside-pack.ts';
import { openPack } from './open-pack.ts';
import { attempting } from './system-error.ts';

/** With links resolved, so that one pack has one path. */
export const realPathOf = (path: string): string => attempting(`open ${path}`, () => realpathSync(path));

/** A folder or an archive, followed over time. What did not change stays the same object, and so stays parsed. */
export class PackSource {
  private constructor(
    readonly path: string,
    private readonly baseName: string | undefined,
    private current: Pack,
    private archiveRevision: string | undefined,
  ) {}

  static async open(path: string, baseName?: string): Promise<PackSource> {
    const realPath = realPathOf(path);
    const stats = statSync(realPath);
    const pack = await openPack(realPath, baseName);
    return new PackSource(realPath, baseName, pack, stats.isDirectory() ? undefined : revisionOf(stats));
  }

  /** As of the last refresh. */
  get pack(): Pack {
    return this.current;
  }

  get isArchive(): boolean {
    return this.archiveRevision !== undefined;
  }

  /** In a folder, as it is this moment. */
  file(path: string): PackFile | undefined {
    if (this.isArchive) return this.current.files.get(path);
    return attempting(`read ${path}`, () => fileInside(this.path, path, this.baseName));
  }

  /** Looks at these paths again, or at everything. Returns those that changed. */
  async refresh(paths?: readonly string[]): Promise<string[]> {
    if (this.isArchive) return this.reopenArchive();
    const found = paths ? new Map(paths.map((path) => [path, this.file(path)])) : this.listAgain();
    const changes = [...found].filter(([path, file]) => file?.revision !== this.current.files.get(path)?.revision);
    if (changes.length > 0) this.current = packWith(this.current, changes);
    return changes.map(([path]) => path);
  }

  private listAgain(): Map<string, PackFile | undefined> {
    const found = new Map<string, PackFile | undefined>();
    for (const path of this.current.files.keys()) found.set(path, undefined);
    for (const file of attempting(`read ${this.path}`, () => listFolderFiles(this.path, this.baseName))) {
      found.set(file.path, file);
    }
    return found;
  }

  private async reopenArchive(): Promise<string[]> {
    const revision = revisionOf(attempting(`open ${this.path}`, () => statSync(this.path)));
    if (revision === this.archiveRevision) return [];
    const before = this.current;
    this.current = await openPack(this.path, this.baseName);
    this.archiveRevision = revision;
    return [...new Set([...before.files.keys(), ...this.current.files.keys()])];
  }
}
