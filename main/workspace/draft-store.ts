import { join } from 'node:path';
import * as z from 'zod';
import { fileChannels, type Draft } from '#shared/ipc/files.ts';
import { storedNameOf, VersionedFile, type Warn } from './versioned-file.ts';

/** At most this much typing is lost to a kill. */
const WRITE_DELAY_MS = 300;

const recoverySchema = z.object({
  version: z.literal(1),
  packPath: z.string(),
  drafts: z.array(fileChannels['file:save'].input),
});

/** A pack's unsaved edits. They outlive the window, the engine and the app. */
export class DraftStore {
  private readonly file: VersionedFile<z.output<typeof recoverySchema>>;
  private readonly drafts: Map<string, Draft>;
  private writeTimer: NodeJS.Timeout | undefined;

  constructor(
    dataFolder: string,
    private readonly packPath: string,
    warn: Warn,
  ) {
    const path = join(dataFolder, 'recovery', `${storedNameOf(packPath)}.json`);
    this.file = new VersionedFile(path, recoverySchema, 'the backup of your unsaved edits', warn);
    this.drafts = new Map(this.file.read()?.drafts.map((draft) => [draft.path, draft]));
  }

  get all(): Draft[] {
    return [...this.drafts.values()];
  }

  update(set: readonly Draft[], cleared: readonly string[]): void {
    for (const path of cleared) this.drafts.delete(path);
    for (const draft of set) this.drafts.set(draft.path, draft);
    this.writeTimer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  /** Writes what is still waiting. */
  flush(): void {
    if (!this.writeTimer) return;
    clearTimeout(this.writeTimer);
    this.writeTimer = undefined;
    if (this.drafts.size === 0) this.file.remove();
    else this.file.write({ version: 1, packPath: this.packPath, drafts: this.all });
  }
}
