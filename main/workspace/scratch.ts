import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { removeTree } from '../system/disk.ts';

/** Earlier releases wrote no process id. */
const SCRATCH_NAME = /^\.(?:(\d+)_)?[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\.studio-tmp$/;

export function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * A place in `folder` for a file or folder that is not finished yet. Its name marks it as temporary, so it is never
 * part of a pack. What killed processes left in such places is cleared away first.
 */
export function scratchPathIn(folder: string): string {
  for (const name of readdirSync(folder)) {
    const match = SCRATCH_NAME.exec(name);
    if (match && !(match[1] && isRunning(Number(match[1])))) removeTree(join(folder, name));
  }
  return join(folder, `.${process.pid}_${randomUUID()}.studio-tmp`);
}
