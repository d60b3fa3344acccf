import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { validated } from '#shared/basics/validate.ts';
import { packPath, textContent } from '#shared/ipc/channel.ts';
import { entryAt, makeFolder, removeFile } from '../system/disk.ts';

const entrySchema = z.union([
  z.object({ path: packPath, movedTo: packPath }),
  z.object({
    path: packPath,
    /** Of what is written. Absent if the file is deleted. */
    hash: z.string().optional(),
    /** What was there: a text, or the ticket of a copy. Absent if nothing was. */
    earlier: z.union([textContent, z.string()]).optional(),
  }),
]);

/** One write of a step, with what it takes to put things back. */
export type JournalEntry = z.output<typeof entrySchema>;

const lineOf = (entry: JournalEntry): string => `${JSON.stringify({ version: 1, ...entry })}\n`;

/** The writes of the step that is under way. Each is noted before it is made, so only the last can be in doubt. */
export class StepJournal {
  private entries: { readonly entry: JournalEntry; readonly startByte: number }[] = [];
  private sizeBytes = 0;
  private isStored = true;

  constructor(private readonly path: string) {}

  /** Reads the journal that a killed studio left. Returns whether there was anything. */
  load(): boolean {
    if (!entryAt(this.path)) return false;
    // A line that was cut short stands for a write that never began.
    const lines = readFileSync(this.path, 'utf8').split('\n').slice(0, -1);
    for (const entry of lines.map((line) =>
      validated(entrySchema, JSON.parse(line), 'The record of an unfinished step'),
    ))
      this.add(entry);
    return lines.length > 0;
  }

  note(entry: JournalEntry): void {
    const isFirst = this.entries.length === 0;
    const line = this.add(entry);
    this.store(() => {
      if (isFirst) makeFolder(dirname(this.path));
      appendFileSync(this.path, line, { flag: isFirst ? 'w' : 'a' });
    });
  }

  /** Latest first. Each is marked done once it has been dealt with, so that a kill meanwhile repeats none before it. */
  *takeBack(): Generator<JournalEntry> {
    for (const { entry, startByte } of this.entries.toReversed()) {
      yield entry;
      this.store(() => truncateSync(this.path, startByte));
    }
  }

  /** From here on the step is committed. */
  clear(): void {
    removeFile(this.path);
    [this.entries, this.sizeBytes, this.isStored] = [[], 0, true];
  }

  private add(entry: JournalEntry): string {
    const line = lineOf(entry);
    this.entries.push({ entry, startByte: this.sizeBytes });
    this.sizeBytes += Buffer.byteLength(line);
    return line;
  }

  /** A pack must still be saved when the studio's own disk is full. Half a journal would take back half a step. */
  private store(work: () => void): void {
    try {
      if (this.isStored) work();
    } catch {
      this.isStored = false;
      removeFile(this.path);
    }
  }
}
