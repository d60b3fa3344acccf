import { existsSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { realPathOf } from './pack-source.ts';

// Output must not be written inside one of the packs that it is made from.

export const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

export function requireOutsideSources(folder: string, sourcePaths: readonly string[]): void {
  const place = realPathOf(nearestExisting(resolve(folder))) + sep;
  const source = sourcePaths.find((path) => place.startsWith(realPathOf(path) + sep));
  if (source !== undefined) throw new InputError(`${folder} is inside the pack ${source}. Choose a folder outside it.`);
}

export function requireNoSource(outputPath: string, sourcePaths: readonly string[]): void {
  if (
    existsSync(outputPath) &&
    sourcePaths.some((path) => existsSync(path) && realPathOf(path) === realPathOf(outputPath))
  )
    throw new InputError(`${outputPath} is a pack that is being read. Export to another file.`);
}
