import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '#shared/input-error.ts';
import { packOf, PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { unusedName } from '#shared/text/words.ts';
import { listFolderFiles } from './folder-pack.ts';
import { failureTo } from './system-error.ts';
import { listZipFiles } from './zip-pack.ts';

export const ARCHIVE_EXTENSIONS = ['zip', 'mcpack', 'jar'];

export const isArchivePath = (path: string): boolean =>
  ARCHIVE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));

/** Lists a folder or an archive. Files are read only when asked for. Give `baseName` to open it as a base pack. */
export async function openPack(path: string, baseName?: string): Promise<Pack> {
  const name = baseName ?? basename(resolve(path));
  try {
    if (statSync(path).isDirectory()) return packOf(name, listFolderFiles(path, baseName));
    if (isArchivePath(path)) return packOf(name, await listZipFiles(path, baseName));
  } catch (error) {
    throw failureTo(`open ${path}`, error);
  }
  throw new InputError(`${path} is not a pack. Give a folder, or a .zip, .mcpack or .jar file.`);
}

/** Files are addressed by their base pack's name, so no two may share one. */
export function baseNamesOf(basePaths: readonly string[]): string[] {
  const names: string[] = [];
  for (const path of basePaths) names.push(unusedName(basename(resolve(path)), (name) => names.includes(name)));
  return names;
}

/** `basePaths` go lowest first. */
export async function openStack(path: string, basePaths: readonly string[]): Promise<PackStack> {
  const names = baseNamesOf(basePaths);
  const own = await openPack(path);
  return new PackStack(own, await Promise.all(basePaths.map((basePath, index) => openPack(basePath, names[index]))));
}
