import type { FileAddress } from '#shared/pack/location.ts';

const endOf = (path: string, count: number): string => path.split('/').slice(-count).join('/');

/** The file's name, with the nearest folder that tells it from the other open files of that name. */
function nameAmong(path: string, others: readonly string[]): string {
  const parts = path.split('/');
  const name = endOf(path, 1);
  const twins = others.filter((other) => endOf(other, 1) === name);
  if (twins.length === 0) return name;
  for (let count = 2; count <= parts.length; count++) {
    const folder = parts.at(-count);
    if (twins.every((twin) => twin.split('/').at(-count) !== folder))
      return [folder, ...Array.from({ length: count - 2 }, () => '…'), name].join('/');
    if (twins.every((twin) => endOf(twin, count) !== endOf(path, count))) return endOf(path, count);
  }
  return path;
}

/** A title that no other open file has. A base pack's copy is named after its pack if another copy is open. */
export function fileTitleOf({ path, basePack }: FileAddress, open: readonly FileAddress[]): string {
  const name = nameAmong(
    path,
    open.flatMap((other) => (other.path === path ? [] : other.path)),
  );
  const hasCopy = open.some((other) => other.path === path && other.basePack !== basePack);
  return hasCopy && basePack !== undefined ? `${name} (${basePack})` : name;
}
