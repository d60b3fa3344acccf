import { parse } from 'node:path';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Watch } from '../watch.ts';
import { temporaryPathFor } from './atomic-write.ts';
import { removeTree, renamePath } from './disk.ts';
import { freePathIn, writeNewFolder } from './new-folder.ts';
import { failureTo } from './system-error.ts';

/** Unpacks into a new folder in `parent`, which appears only once it is whole. Returns its path. */
export async function copyToFolder({ name, files }: Pack, parent: string, watch: Watch): Promise<string> {
  const target = freePathIn(parent, parse(name).name);
  const [folder, doing] = [temporaryPathFor(target), `copy the pack to ${target}`];
  try {
    removeTree(folder);
    await writeNewFolder({ folder, files, doing }, watch);
    renamePath(folder, target);
    return target;
  } catch (error) {
    removeTree(folder);
    throw failureTo(doing, error);
  }
}
