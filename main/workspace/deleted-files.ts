import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { makeFolder, removeTree } from '../system/disk.ts';

export interface KeepingLimits {
  readonly fileCount: number;
  readonly sizeBytes: number;
}

const KEEPING_LIMITS: KeepingLimits = { fileCount: 1000, sizeBytes: 500 * 1024 ** 2 };
const MAX_NAME_LENGTH = 50;

/** Copies of the latest deleted files. The system's trash cannot be read back, and some systems have none. */
export class DeletedFiles {
  private readonly folder: string;
  private lastStamp = 0;

  constructor(
    dataFolder: string,
    private readonly limits = KEEPING_LIMITS,
  ) {
    this.folder = join(dataFolder, 'deleted');
  }

  /** Returns the ticket for the copy. */
  keep(absolutePath: string): string {
    this.lastStamp = Math.max(Date.now(), this.lastStamp + 1);
    // Sorts by age, and ends in the file's name for whoever looks through the folder.
    const ticket = `${this.lastStamp}-${randomUUID().slice(0, 8)}-${basename(absolutePath).slice(-MAX_NAME_LENGTH)}`;
    makeFolder(this.folder);
    copyFileSync(absolutePath, join(this.folder, ticket));
    this.dropOldest(ticket);
    return ticket;
  }

  read(ticket: string): Uint8Array {
    const path = join(this.folder, ticket);
    if (existsSync(path)) return readFileSync(path);
    throw new InputError("The studio no longer has a copy of that file. Look in the system's trash.");
  }

  private dropOldest(spared: string): void {
    let sizeBytes = 0;
    for (const [index, ticket] of readdirSync(this.folder).sort().reverse().entries()) {
      const path = join(this.folder, ticket);
      sizeBytes += statSync(path).size;
      const isOverLimit = index >= this.limits.fileCount || sizeBytes > this.limits.sizeBytes;
      if (isOverLimit && ticket !== spared) removeTree(path);
    }
  }
}
