import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { makeFolder, removeFile, removeTree } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';

/** Audio on its way into the pack, or pushed out of it by a step that can be undone. It is kept on disk, by ticket. */
export class Staging {
  private readonly tickets = new Set<string>();

  constructor(private readonly folder: string) {
    this.clear();
  }

  /** Without a ticket it starts a new file. */
  append(bytes: Uint8Array, ticket?: string): string {
    const own = ticket ?? randomUUID();
    if (ticket === undefined) this.tickets.add(own);
    attempting('keep a working copy of the audio', () => {
      makeFolder(this.folder);
      appendFileSync(this.pathOf(own), bytes);
    });
    return own;
  }

  pathOf(ticket: string): string {
    if (this.tickets.has(ticket)) return join(this.folder, ticket);
    throw new InputError('The studio no longer has that audio.');
  }

  read(ticket: string): Uint8Array {
    return attempting('read the working copy of the audio', () => readFileSync(this.pathOf(ticket)));
  }

  discard(tickets: readonly string[]): void {
    for (const ticket of tickets) if (this.tickets.delete(ticket)) removeFile(join(this.folder, ticket));
  }

  clear(): void {
    this.tickets.clear();
    try {
      removeTree(this.folder);
    } catch {
      // What is left does no harm, and goes at the next start.
    }
  }
}
