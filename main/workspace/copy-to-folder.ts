import { parse } from 'node:path';
import { countOf } from '#shared/basics/words.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { removeTree, renamePath } from '../system/disk.ts';
import { failureTo } from '../system/system-error.ts';
import type { Watch } from '../system/watch.ts';
import { temporaryPathFor } from './atomic-write.ts';
import { freePathIn, writeNewFolder } from './new-folder.ts';
import { substitutePaths } from './storable-paths.ts';
import type { Warn } from './versioned-file.ts';

const MAX_NAMED_FILES = 5;

function noticeOf(substitutes: ReadonlyMap<string, string>): string {
  const named = [...substitutes].slice(0, MAX_NAMED_FILES).map(([path, substitute]) => `${path} is now ${substitute}`);
  const rest = substitutes.size > named.length ? ', and so on' : '';
  return `This system does not allow the name of ${countOf(substitutes.size, 'file')} in the archive. In the copy, ${named.join(', ')}${rest}.`;
}

/** Unpacks into a new folder in `parent`, which appears only once it is whole. Returns its path. */
export async function copyToFolder({ name, files }: Pack, parent: string, watch: Watch, warn: Warn): Promise<string> {
  const target = freePathIn(parent, parse(name).name);
  const [folder, doing] = [temporaryPathFor(target), `copy the pack to ${target}`];
  const substitutes = substitutePaths([...files.keys()]);
  const storable = new Map(Array.from(files, ([path, file]) => [substitutes.get(path) ?? path, file]));
  try {
    removeTree(folder);
    await writeNewFolder({ folder, files: storable, doing }, watch);
    renamePath(folder, target);
    if (substitutes.size > 0) warn(noticeOf(substitutes));
    return target;
  } catch (error) {
    removeTree(folder);
    throw failureTo(doing, error);
  }
}
