import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { byCodeUnit } from '#shared/basics/words.ts';
import { isLitter } from '#shared/pack/paths.ts';
import { attempting } from '../system/system-error.ts';
import { listFolderFiles } from '../workspace/folder-pack.ts';

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** As in cmd: `*` and `?` are the only wildcards, and letter case does not count. */
function expressionFor(pattern: string): RegExp {
  const literal = pattern.replaceAll(/[$()+.[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${literal.replaceAll('?', '.').replaceAll(/\*+/g, '.*')}$`, 'isu');
}

function pathsMatching(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!/[*?]/.test(pattern)) return [];
  const expression = expressionFor(basename(pattern));
  return pathsMatching(dirname(pattern))
    .filter(isFolder)
    .flatMap((folder) =>
      attempting(`open ${folder}`, () => readdirSync(folder))
        .filter((name) => expression.test(name) && !isLitter(name))
        .map((name) => join(folder, name)),
    );
}

/**
 * Expands patterns, which cmd and PowerShell pass on as typed, and folders, to the wanted files at any depth.
 * An argument that leads to no file is kept, so that it is reported like any missing file.
 */
export function filesNamedBy(operands: readonly string[], isWanted: (path: string) => boolean): string[] {
  const filesAt = (path: string): string[] =>
    isFolder(path)
      ? listFolderFiles(path)
          .map((file) => join(path, file.path))
          .filter(isWanted)
      : [path];
  return operands.flatMap((operand) => {
    const files = pathsMatching(operand).flatMap(filesAt).sort(byCodeUnit);
    return files.length > 0 ? files : [operand];
  });
}
