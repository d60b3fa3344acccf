import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { Draft, FileWrite, WriteResult } from '#shared/ipc/files.ts';
import type { LinkedPack, Workspace } from '#shared/ipc/workspace.ts';
import { releaseOfMod } from '#shared/pack/container/mod-release.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { isKnownVersion, targetVersionOf } from '#shared/pack/container/versions.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { fileFromText, type PackFile } from '#shared/pack/pack-file.ts';
import { packWith } from '#shared/pack/pack-stack.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { gameVersionsAt, isAssetIndexPath } from './asset-index.ts';
import { DraftStore } from './draft-store.ts';
import { writeFiles } from './file-writes.ts';
import { FolderEditor, holds, type Disposal } from './folder-editor.ts';
import type { KnownPacks } from './known-packs.ts';
import { LocalHistory } from './local-history.ts';
import { packsNear } from './nearby-packs.ts';
import { baseNamesOf } from './open-pack.ts';
import { PackSource } from './pack-source.ts';
import type { Settings } from './settings.ts';
import type { Staging } from './staging.ts';
import { StepJournal } from './step-journal.ts';
import { StepWriter } from './step-writer.ts';
import { storedNameOf, type Warn } from './versioned-file.ts';
import { watchPack, type Watcher } from './watcher.ts';

export interface Surroundings {
  readonly dataFolder: string;
  readonly settings: Settings;
  readonly knownPacks: KnownPacks;
  readonly disposal: Disposal;
  readonly warn: Warn;
  /** Dismisses a warning. */
  readonly withdraw: Warn;
  /** Whichever program changed them. `basePack` is absent for the opened pack. */
  onFilesChanged(paths: string[], basePack?: string): void;
}

interface Base {
  readonly listing: LinkedPack;
  readonly source?: PackSource;
}

/** The pack that is open, over its bases, with its unsaved edits. */
export class OpenWorkspace {
  readonly key: string;
  readonly drafts: DraftStore;
  readonly history: LocalHistory;
  readonly steps: StepWriter;
  private readonly editor: FolderEditor;
  /** By the step that is being written. They are reported together, once it is complete. */
  private readonly writtenPaths = new Set<string>();
  private readonly watchers = new Map<PackSource, Watcher>();
  private bases: readonly Base[] = [];
  private isGone = false;

  private constructor(
    readonly own: PackSource,
    private readonly surroundings: Surroundings,
  ) {
    const { dataFolder, knownPacks, disposal, warn } = surroundings;
    this.key = knownPacks.keyOf(own);
    this.drafts = new DraftStore(dataFolder, this.key, warn);
    this.history = new LocalHistory(dataFolder, this.key, warn);
    const journal = new StepJournal(join(dataFolder, 'steps', `${storedNameOf(this.key)}.jsonl`));
    const onChanged = (paths: string[]): void => paths.forEach((path) => this.writtenPaths.add(path));
    this.editor = new FolderEditor(own.path, disposal, onChanged, (entry) => journal.note(entry));
    this.steps = new StepWriter(this.editor, journal);
    this.steps.recover(warn);
    this.noticeWrites();
    // The app may have stopped between a save and the clearing of its draft.
    const savedPaths = this.drafts.all.filter((draft) => this.isOnDisk(draft)).map(({ path }) => path);
    this.drafts.drop(savedPaths);
    this.watch(own);
  }

  static async open(path: string, surroundings: Surroundings): Promise<OpenWorkspace> {
    const workspace = new OpenWorkspace(await PackSource.open(path), surroundings);
    await workspace.openBases();
    return workspace;
  }

  get summary(): Workspace {
    const { path, pack, isArchive } = this.own;
    return {
      name: pack.name,
      path,
      key: this.key,
      hasFormerPack: this.surroundings.knownPacks.formerKeyOf(this.key) !== undefined,
      isReadOnly: isArchive,
      bases: this.bases.map(({ listing }) => listing),
      nearbyPacks: isArchive ? [] : packsNear(path, pack),
      targetVersion: this.chosenVersion ?? this.statedVersion,
    };
  }

  /** Undefined while pack.mcmeta decides. */
  get chosenVersion(): string | undefined {
    return this.surroundings.settings.ofPack(this.key).targetVersion;
  }

  /** What pack.mcmeta says, unsaved edits included. */
  private get statedVersion(): string {
    const draft = this.drafts.all.find(({ path }) => path === PACK_META_PATH);
    const { pack } = this.own;
    return targetVersionOf(draft ? packWith(pack, [[draft.path, fileFromText(draft.path, draft.content)]]) : pack);
  }

  /** False once another pack has been put in its folder's place. */
  get isInPlace(): boolean {
    return this.surroundings.knownPacks.isInPlace(this.key);
  }

  /** False for a pack of which nothing has been chosen on this computer yet. */
  get hasSettings(): boolean {
    return Object.hasOwn(this.surroundings.settings.values.packs, this.key);
  }

  /** Undefined if it could not be opened. */
  basePackAt(path: string): Pack | undefined {
    return this.bases.find(({ listing }) => listing.path === path)?.source?.pack;
  }

  /** Without those that could not be opened. */
  get usableBasePaths(): string[] {
    return this.bases.flatMap(({ listing, source }) => (source ? listing.path : []));
  }

  async write(writes: readonly FileWrite[], staging: Staging): Promise<WriteResult> {
    const { own, editor, steps, history, drafts } = this;
    if (own.isArchive)
      throw new InputError(`${own.pack.name} is an archive, and so read-only. Copy it to a folder to edit it.`);
    try {
      const bytesAt = (address: FileAddress): Uint8Array => this.bytesAt(address);
      const result = await writeFiles(writes, { own, editor, steps, history, staging, bytesAt });
      // At once: after a kill, an older draft would look like a conflict with this very step.
      if (result.status === 'written') drafts.drop(writes.flatMap(({ kind, path }) => (kind === 'save' ? path : [])));
      return result;
    } finally {
      // Includes a file whose save met a conflict, since it may have changed unnoticed.
      for (const { kind, path } of writes) if (kind === 'save') this.writtenPaths.add(path);
      this.noticeWrites();
    }
  }

  /** Without drafts. */
  file({ path, basePack }: FileAddress): PackFile | undefined {
    const source =
      basePack === undefined ? this.own : this.bases.find((base) => base.listing.name === basePack)?.source;
    return source?.file(path);
  }

  bytesAt(address: FileAddress): Uint8Array {
    const file = this.file(address);
    if (!file) throw new InputError(`The pack has no file ${address.path}.`);
    return file.read();
  }

  /** Lowest first. */
  async setBases(basePaths: readonly string[]): Promise<void> {
    this.surroundings.settings.updatePack(this.key, { basePaths: [...new Set(basePaths)] });
    await this.openBases();
  }

  /** Lays another pack directly under the opened one. The game goes under all, in place of any other version of it. */
  async linkBase(path: string): Promise<void> {
    const source = await PackSource.open(path, baseNamesOf([path])[0]);
    if (source.path === this.own.path) throw new InputError('A pack cannot be its own base. Choose another one.');
    const linked = this.bases.map(({ listing }) => listing.path);
    if (source.pack.isGame) await this.setBases([path, ...linked.filter((other) => !isAssetIndexPath(other))]);
    else await this.setBases([...linked, source.path]);
  }

  async close(): Promise<void> {
    this.drafts.close();
    const watchers = [...this.watchers.values()];
    this.watchers.clear();
    await Promise.all([this.steps.betweenSteps(), ...watchers.map((watcher) => watcher.close())]);
  }

  private async openBases(): Promise<void> {
    const { basePaths } = this.surroundings.settings.ofPack(this.key);
    const names = baseNamesOf(basePaths);
    this.bases = await Promise.all(basePaths.map((path, index) => openBase(path, names[index] ?? path)));
    for (const [source, watcher] of this.watchers) {
      if (source === this.own) continue;
      this.watchers.delete(source);
      void watcher.close();
    }
    for (const { source } of this.bases) if (source) this.watch(source);
  }

  private watch(source: PackSource): void {
    const watcher = watchPack(source.path, (paths) => this.catchUp(source, paths), this.surroundings.warn);
    this.watchers.set(source, watcher);
  }

  /** Reports only what differs from what is known, which leaves out the echo of the studio's own writes. */
  private catchUp(source: PackSource, paths?: readonly string[]): void {
    if (source === this.own && !source.isArchive) this.warnIfGone();
    source.refresh(paths).then(
      (changed) => this.report(source, changed),
      (error: unknown) => this.surroundings.warn(messageOf(error)),
    );
  }

  private warnIfGone(): void {
    const wasGone = this.isGone;
    this.isGone = !existsSync(this.own.path);
    if (wasGone === this.isGone || !this.watchers.has(this.own)) return;
    const message = `The folder ${this.own.path} was moved or deleted. Your unsaved edits are kept, and the pack returns when the folder does.`;
    if (this.isGone) this.surroundings.warn(message);
    else this.surroundings.withdraw(message);
  }

  /** At once, so that whatever is asked of the engine next already sees the write. */
  private noticeWrites(): void {
    const paths = [...this.writtenPaths];
    this.writtenPaths.clear();
    if (paths.length === 0) return;
    this.own.refresh(paths).catch((error: unknown) => this.surroundings.warn(messageOf(error)));
    this.report(this.own, paths);
  }

  private report(source: PackSource, paths: string[]): void {
    if (paths.length === 0 || !this.watchers.has(source)) return;
    if (source === this.own) this.surroundings.knownPacks.refresh(this.key, source);
    this.surroundings.onFilesChanged(paths, source === this.own ? undefined : source.pack.name);
  }

  private isOnDisk({ path, content }: Draft): boolean {
    try {
      return holds(this.own.file(path)?.read(), content);
    } catch {
      // An unreadable file, or a text that its encoding cannot hold: either way the draft is still needed.
      return false;
    }
  }
}

async function openBase(path: string, name: string): Promise<Base> {
  try {
    const source = await PackSource.open(path, name);
    const versions = source.pack.isGame ? gameVersionsAt(path) : [releaseOfMod(source.pack) ?? ''];
    const gameVersions = versions.filter(isKnownVersion);
    return { listing: { name, path, ...(gameVersions.length > 0 && { gameVersions }) }, source };
  } catch (error) {
    return { listing: { name, path, trouble: messageOf(error) } };
  }
}
