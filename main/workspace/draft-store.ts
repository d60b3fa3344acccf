import { join } from 'node:path';
import * as z from 'zod';
import { draft, type Draft } from '#shared/ipc/files.ts';
import { storedNameOf, VersionedFile, type Warn } from './versioned-file.ts';

/** At most this much typing is lost to a kill. */
const WRITE_DELAY_MS = 300;
/** After a failure, until the disk has room again. */
const RETRY_DELAY_MS = 3000;

const recoverySchema = z.object({
  version: z.literal(1),
  packPath: z.string(),
  drafts: z.array(draft),
});

/** A pack's unsaved edits. They outlive the window, the engine and the app. */
export class DraftStore {
  private readonly file: VersionedFile<z.output<typeof recoverySchema>>;
  private readonly drafts: Map<string, Draft>;
  private writeTimer: NodeJS.Timeout | undefined;
  private isStored = true;
  private isClosed = false;

  constructor(
    dataFolder: string,
    private readonly packPath: string,
    warn: Warn,
  ) {
    const path = join(dataFolder, 'recovery', `${storedNameOf(packPath)}.json`);
    this.file = new VersionedFile(path, recoverySchema, 'the backup of your unsaved edits', warn);
    this.drafts = new Map(this.file.read()?.drafts.map((stored) => [stored.path, stored]));
  }

  get all(): Draft[] {
    return [...this.drafts.values()];
  }

  update(set: readonly Draft[], cleared: readonly string[]): void {
    for (const path of cleared) this.drafts.delete(path);
    for (const edited of set) this.drafts.set(edited.path, edited);
    this.isStored = false;
    this.writeTimer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  /** Forgets those that have been saved. */
  drop(paths: readonly string[]): void {
    if (!paths.some((path) => this.drafts.has(path))) return;
    this.update([], paths);
    this.flush();
  }

  /** Writes what is still waiting. Returns whether every edit is safe now. */
  flush(): boolean {
    clearTimeout(this.writeTimer);
    this.writeTimer = undefined;
    if (this.isStored) return true;
    const { packPath, all: drafts } = this;
    this.isStored = drafts.length === 0 ? this.file.remove() : this.file.write({ version: 1, packPath, drafts });
    if (!this.isStored && !this.isClosed) this.writeTimer = setTimeout(() => this.flush(), RETRY_DELAY_MS);
    return this.isStored || drafts.length === 0;
  }

  /** Stops trying again, since the pack's next opening has a store of its own. */
  close(): void {
    this.isClosed = true;
    this.flush();
  }
}
