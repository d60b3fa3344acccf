import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoize } from '#shared/basics/memoize.ts';
import type { PackLocation } from '#shared/ipc/workspace.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { packRootsIn } from '#shared/pack/roots.ts';

// For a folder that was opened a level too high or too low.

/** As deep as `assets/<namespace>/<engine>/<folder>`. */
const MAX_LEVELS_UP = 4;

const rootsOf = memoize((pack: Pack) => packRootsIn(pack.files.keys()));

/** The pack of which this folder is only a part. Nothing outside the folder is read, only looked for. */
export function enclosingPackOf(folder: string, pack: Pack): string | undefined {
  if (rootsOf(pack).length > 0) return undefined;
  let child = resolve(folder);
  for (let level = 0; level < MAX_LEVELS_UP && child !== dirname(child); level++) {
    const parent = dirname(child);
    const has = (path: string): boolean => existsSync(join(parent, path));
    const isBedrock = has('manifest.json') && has('sounds');
    if (has(PACK_META_PATH) || isBedrock || (level < 2 && basename(child) === 'assets')) return parent;
    child = parent;
  }
  return undefined;
}

/** The packs that the author may have meant. None if the folder is a pack itself. */
export function packsNear(folder: string, pack: Pack): PackLocation[] {
  const enclosing = enclosingPackOf(folder, pack);
  const paths = enclosing ? [enclosing] : rootsOf(pack).flatMap((root) => (root === '' ? [] : resolve(folder, root)));
  return paths.map((path) => ({ name: basename(path), path }));
}
