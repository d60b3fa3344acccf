import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLitter, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { byCodeUnit } from '#shared/text/words.ts';
import { attempting } from '../workspace/system-error.ts';

function linksIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
    if (isLitter(path) || path === STUDIO_FOLDER) return [];
    if (entry.isSymbolicLink()) return path;
    return entry.isDirectory() ? linksIn(root, path) : [];
  });
}

/** The symbolic links in a pack's folder. They could lead anywhere, so they are no part of the pack or its copies. */
export function skippedLinksOf(packPath: string): string[] {
  return attempting(`read ${packPath}`, () =>
    statSync(packPath).isDirectory() ? linksIn(packPath, '').sort(byCodeUnit) : [],
  );
}
