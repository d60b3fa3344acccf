import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { attempt } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { entryAt } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import { linkProblemAt, listFolder, revisionOf } from './folder-pack.ts';
import { fileInside } from './inside-pack.ts';
import { openPack } from './open-pack.ts';

/** With links resolved and letter case as on disk, so that one pack has one path. */
export const realPathOf = (path: string): string => attempting(`open ${path}`, () => realpathSync.native(path));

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
    const found = paths ? this.lookAgainAt(paths) : this.listAgain();
    const relinked = this.refreshLinks([...found.keys()]);
    const changes = [...found].filter(([path, file]) => file?.revision !== this.current.files.get(path)?.revision);
    if (changes.length > 0) this.current = packWith(this.current, changes);
    return [...new Set([...changes.map(([path]) => path), ...relinked])];
  }

  /** Also checks names that differ only in case: where the disk ignores case, a watcher never sees the old name go. */
  private lookAgainAt(paths: readonly string[]): Map<string, PackFile | undefined> {
    const { files } = this.current;
    const newNames = new Set(paths.filter((path) => !files.has(path)).map((path) => path.toLowerCase()));
    const twins = newNames.size === 0 ? [] : [...files.keys()].filter((path) => newNames.has(path.toLowerCase()));
    return new Map([...paths, ...twins].map((path) => [path, this.fileSpeltAs(path)]));
  }

  /** Where the disk ignores case, a file renamed to lowercase would otherwise be listed under both names. */
  private fileSpeltAs(path: string): PackFile | undefined {
    const file = this.file(path);
    if (!file || process.platform === 'linux') return file;
    const realPath = attempt(() => attempting(`read ${path}`, () => realpathSync.native(join(this.path, path))));
    const spelling = typeof realPath === 'string' ? realPath.replaceAll(sep, '/').slice(-path.length) : path;
    return spelling !== path && spelling.toLowerCase() === path.toLowerCase() ? undefined : file;
  }

  /** Returns the paths that have become a link, or are one no longer. */
  private refreshLinks(paths: readonly string[]): string[] {
    const { fileProblems = [] } = this.current;
    const known = new Set(fileProblems.flatMap(({ code, path }) => (code === 'link-left-out' ? path : [])));
    const isLink = (path: string): boolean => entryAt(join(this.path, path))?.isSymbolicLink() === true;
    const added = paths.filter((path) => !known.has(path) && isLink(path));
    const removed = new Set([...known].filter((path) => !isLink(path)));
    if (added.length + removed.size === 0) return [];
    const kept = fileProblems.filter(({ code, path }) => code !== 'link-left-out' || !removed.has(path));
    this.current = { ...this.current, fileProblems: [...kept, ...added.map(linkProblemAt)] };
    return [...added, ...removed];
  }

  private listAgain(): Map<string, PackFile | undefined> {
    const found = new Map<string, PackFile | undefined>();
    for (const path of this.current.files.keys()) found.set(path, undefined);
    if (!existsSync(this.path)) return found;
    const { files, linkPaths } = attempting(`read ${this.path}`, () => listFolder(this.path, this.baseName));
    for (const path of linkPaths) found.set(path, undefined);
    for (const file of files) found.set(file.path, file);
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
