import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { unusedName } from '#shared/text/words.ts';
import { temporaryPathFor } from './atomic-write.ts';
import { pathInside } from './inside-pack.ts';
import { failureTo } from './system-error.ts';

export interface Progress {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(share: number): void;
}

/** Unpacks into a new folder in `parent`, which appears only once it is whole. Returns its path. */
export async function copyToFolder(pack: Pack, parent: string, { signal, onProgress }: Progress): Promise<string> {
  const name = unusedName(parse(pack.name).name, (candidate) => existsSync(join(parent, candidate)));
  const target = join(parent, name);
  const staging = temporaryPathFor(target);
  try {
    await rm(staging, { recursive: true, force: true });
    await mkdir(staging, { recursive: true });
    for (const [index, file] of [...pack.files.values()].entries()) {
      signal.throwIfAborted();
      const path = pathInside(staging, file.path);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, file.read());
      onProgress((index + 1) / pack.files.size);
    }
    await rename(staging, target);
    return target;
  } catch (error) {
    await rm(staging, { recursive: true, force: true });
    throw failureTo(`copy the pack to ${target}`, error);
  }
}
