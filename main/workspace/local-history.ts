import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import type { SavedVersion } from '#shared/ipc/files.ts';
import { removeFile } from '../system/disk.ts';
import { attempting, failureTo } from '../system/system-error.ts';
import { writeAtomically } from './atomic-write.ts';
import { hashOf } from './hash.ts';
import { storedNameOf, VersionedFile, type Warn } from './versioned-file.ts';

export interface HistoryBounds {
  readonly versionsPerFile: number;
  readonly versionsPerPack: number;
  readonly bytesPerPack: number;
}

export const HISTORY_BOUNDS: HistoryBounds = { versionsPerFile: 50, versionsPerPack: 2000, bytesPerPack: 50_000_000 };

const HASH = /^[\da-f]{64}$/;

const indexSchema = z.object({
  version: z.literal(1),
  packPath: z.string(),
  /** Latest first. */
  saves: z.array(
    z.object({ path: z.string(), savedAtMs: z.number(), hash: z.string().regex(HASH), sizeBytes: z.int().min(0) }),
  ),
});

export interface Save {
  readonly bytes: Uint8Array;
  readonly savedAtMs: number;
}

/** Earlier saves of one pack's files, kept outside the pack. Each content is one file, named by its hash. */
export class LocalHistory {
  private readonly folder: string;
  private readonly index: VersionedFile<z.output<typeof indexSchema>>;
  private saves: SavedVersion[];

  constructor(
    dataFolder: string,
    private readonly packPath: string,
    private readonly warn: Warn,
    private readonly bounds = HISTORY_BOUNDS,
  ) {
    this.folder = join(dataFolder, 'history', storedNameOf(packPath));
    this.index = new VersionedFile(join(this.folder, 'index.json'), indexSchema, 'the local history', warn);
    this.saves = this.index.read()?.saves ?? [];
  }

  /** Latest first. */
  get versions(): readonly SavedVersion[] {
    return this.saves;
  }

  /** Oldest first. A failure is only a warning, since the save itself has worked. */
  record(path: string, saves: readonly Save[]): void {
    try {
      for (const save of saves) this.add(path, save);
      this.saves = withinBounds(this.saves, this.bounds);
      this.store();
      this.removeUnlisted();
    } catch (error) {
      this.warn(failureTo(`add ${path} to the local history`, error).message);
    }
  }

  followMove(from: string, to: string): void {
    if (!this.saves.some(({ path }) => path === from)) return;
    this.saves = this.saves.map((save) => (save.path === from ? { ...save, path: to } : save));
    this.store();
  }

  read(hash: string): Uint8Array {
    if (!this.saves.some((save) => save.hash === hash)) throw new InputError('That version is no longer kept.');
    return attempting('read that version', () => readFileSync(join(this.folder, hash)));
  }

  private add(path: string, { bytes, savedAtMs }: Save): void {
    const hash = hashOf(bytes);
    if (this.saves.find((save) => save.path === path)?.hash === hash) return;
    if (!existsSync(join(this.folder, hash))) writeAtomically(join(this.folder, hash), bytes);
    this.saves = [{ path, savedAtMs, hash, sizeBytes: bytes.length }, ...this.saves];
  }

  private store(): void {
    this.index.write({ version: 1, packPath: this.packPath, saves: this.saves });
  }

  private removeUnlisted(): void {
    if (this.index.isUnread) return;
    const listed = new Set(this.saves.map(({ hash }) => hash));
    for (const name of readdirSync(this.folder)) {
      if (HASH.test(name) && !listed.has(name)) removeFile(join(this.folder, name));
    }
  }
}

function withinBounds(saves: readonly SavedVersion[], bounds: HistoryBounds): SavedVersion[] {
  const countsByPath = new Map<string, number>();
  let totalBytes = 0;
  return saves
    .filter(({ path }) => {
      const count = (countsByPath.get(path) ?? 0) + 1;
      countsByPath.set(path, count);
      return count <= bounds.versionsPerFile;
    })
    .slice(0, bounds.versionsPerPack)
    .filter(({ sizeBytes }) => (totalBytes += sizeBytes) <= bounds.bytesPerPack);
}
