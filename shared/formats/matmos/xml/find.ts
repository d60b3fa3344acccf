import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { isLitter } from '#shared/pack/paths.ts';

const hasMachines = memoize((file: PackFile): boolean => {
  const content = attempt(() => contentOf(file));
  return !(content instanceof InputError) && /<machine\s+name\s*=/.test(content.text);
});

/** Wherever they lie, and whether or not a pointer names them. */
export const xmlDatabasesIn = memoize(({ files }: Pack): PackFile[] =>
  [...files.values()].filter((file) => /\.xml$/i.test(file.path) && !isLitter(file.path) && hasMachines(file)),
);
