import { posix } from 'node:path';
import { unusedName } from '#shared/basics/words.ts';
import { DEVICE_NAME } from '#shared/pack/portable-name.ts';

const nameForWindows = (name: string): string =>
  name.replaceAll(/[:*?"<>|\p{Cc}]|[. ]$/gu, '_').replace(DEVICE_NAME, '$&_');

/** New paths for those that are invalid on this system, or would collide there. A zip can hold any name. */
export function substitutePaths(paths: readonly string[]): Map<string, string> {
  const substitutes = new Map<string, string>();
  if (process.platform === 'linux') return substitutes;
  const legalPathOf = (path: string): string =>
    process.platform === 'win32' ? path.split('/').map(nameForWindows).join('/') : path;
  // Of paths that differ only in case, the lowercase one is what the game finds, so it keeps its name.
  const owners = new Map<string, string>();
  for (const path of paths) {
    const key = path.toLowerCase();
    if (legalPathOf(path) === path && (path === key || !owners.has(key))) owners.set(key, path);
  }
  for (const path of paths) {
    if (owners.get(path.toLowerCase()) === path) continue;
    const { dir, name, ext } = posix.parse(legalPathOf(path));
    const free = unusedName(posix.join(dir, name), (stem) => owners.has((stem + ext).toLowerCase())) + ext;
    owners.set(free.toLowerCase(), path);
    substitutes.set(path, free);
  }
  return substitutes;
}
