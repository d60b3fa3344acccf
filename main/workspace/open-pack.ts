import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packOf, PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { setPatternDeadline } from '#shared/text/pack-pattern.ts';
import { failureTo } from '../system/system-error.ts';
import { gameNameAt, isAssetIndexPath, openAssetIndex } from './asset-index.ts';
import { linkProblemAt, listFolder } from './folder-pack.ts';
import { enclosingPackOf } from './nearby-packs.ts';
import { patternDeadline } from './pattern-deadline.ts';

// Here, because every process and worker that reads an untrusted pack opens it through this file.
setPatternDeadline(patternDeadline);

export const ARCHIVE_EXTENSIONS = ['zip', 'mcpack', 'mcaddon', 'jar'];

export const isArchivePath = (path: string): boolean =>
  ARCHIVE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

function openFolderPack(path: string, name: string, baseName: string | undefined): Pack {
  const { files, linkPaths } = listFolder(path, baseName);
  const pack = packOf(name, files);
  const fileProblems = linkPaths.map(linkProblemAt);
  const enclosing = enclosingPackOf(path, pack);
  if (enclosing) {
    const message = `This folder is only a part of the pack ${basename(enclosing)}. Open ${enclosing} as the pack.`;
    fileProblems.push({ severity: 'error', code: 'inside-pack', path: PACK_META_PATH, message });
  }
  return { ...pack, fileProblems };
}

/**
 * Lists a folder or an archive. Files are read only when asked for. Give `baseName` to open it as a base pack, which
 * can also be the game's asset index.
 */
export async function openPack(path: string, baseName?: string): Promise<Pack> {
  const name = baseName ?? basename(resolve(path));
  try {
    if (statSync(path).isDirectory()) return openFolderPack(path, name, baseName);
    // Loaded late, so that a command on a folder does not pay for it.
    if (isArchivePath(path)) return await (await import('./zip-pack.ts')).openZipPack(path, name, baseName);
    if (baseName !== undefined && isAssetIndexPath(path)) return openAssetIndex(path, baseName);
  } catch (error) {
    throw failureTo(`open ${path}`, error);
  }
  throw new InputError(`${path} is not a pack. Give a folder, or a .zip, .mcpack, .mcaddon or .jar file.`);
}

/** Files are addressed by their base pack's name, so no two may share one. */
export function baseNamesOf(basePaths: readonly string[]): string[] {
  const names: string[] = [];
  for (const path of basePaths) {
    const wanted = isAssetIndexPath(path) ? gameNameAt(path) : basename(resolve(path));
    names.push(unusedName(wanted, (name) => names.includes(name)));
  }
  return names;
}

/** `basePaths` go lowest first. */
export async function openStack(path: string, basePaths: readonly string[]): Promise<PackStack> {
  const names = baseNamesOf(basePaths);
  const own = await openPack(path);
  return new PackStack(own, await Promise.all(basePaths.map((basePath, index) => openPack(basePath, names[index]))));
}
