import { byCodeUnit } from '#shared/basics/words.ts';
import type { Pack } from './pack-stack.ts';

/**
 * What lies directly in a pack's folder, in Java Edition or in Bedrock. A readme's pictures in `assets` are no sign.
 */
const SIGN_OF_A_ROOT =
  /(?:^|\/)(?:pack\.mcmeta$|manifest\.json$|assets\/[^/]+\/(?![^/]+\.(?:png|jpe?g|gif|svg|webp)$)|sounds\/sound_definitions\.json$)/i;

/**
 * The shallowest folders that look like a pack, each with its closing slash. `['']` for a pack that is laid out right.
 */
export function packRootsIn(paths: Iterable<string>): string[] {
  const roots = new Set<string>();
  for (const path of paths) {
    const sign = SIGN_OF_A_ROOT.exec(path);
    if (sign?.index === 0) return [''];
    if (sign) roots.add(path.slice(0, sign.index + 1));
  }
  const depthOf = (root: string): number => root.split('/').length;
  const leastDepth = [...roots].reduce((least, root) => Math.min(least, depthOf(root)), Infinity);
  return [...roots].filter((root) => depthOf(root) === leastDepth).sort(byCodeUnit);
}

/** False for the folder around a pack, and for one that holds no pack at all. */
export const isPackRoot = ({ files }: Pack): boolean => packRootsIn(files.keys())[0] === '';
