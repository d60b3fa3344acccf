import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { withNestedJars } from '#shared/pack/container/nested-jars.ts';
import { overlayDirectoriesOf } from '#shared/pack/container/overlays.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { JsonNode } from '#shared/text/json/tree.ts';

// What mods and data packs hold in `data/`.

export interface DataFile {
  /** `data/moors/worldgen/biome/cave/deep.json` is `moors:cave/deep` in the folder `worldgen/biome`. */
  readonly id: string;
  readonly file: PackFile;
}

/** Other people's data is not checked, so a file that cannot be read just says nothing. */
export function rootOf(file: PackFile | undefined): JsonNode | undefined {
  const json = file && attempt(() => jsonOf(file));
  return json instanceof InputError ? undefined : json?.root;
}

/** Overlays go by the format of data packs, which the studio does not follow. They add only what the pack lacks. */
function filesIn(pack: Pack, folder: string): DataFile[] {
  const roots = ['', ...overlayDirectoriesOf(pack).map((directory) => `${directory}/`)];
  const pattern = new RegExp(`^((?:[^/]+/)??)data/([^/]+)/${folder}/(.+)\\.json$`);
  const files = new Map<string, PackFile>();
  for (const [path, file] of pack.files) {
    const [, root, namespace, name] = (path.includes(folder) && pattern.exec(path)) || [];
    const id = `${namespace}:${name}`;
    if (root === '' || (root !== undefined && roots.includes(root) && !files.has(id))) files.set(id, file);
  }
  return Array.from(files, ([id, file]) => ({ id, file }));
}

/** Makes the function that lists one folder of `data/<namespace>/` in a pack and in its nested jars, lowest first. */
export const dataFolder = (folder: string): ((pack: Pack) => readonly DataFile[]) =>
  memoize((pack: Pack) => withNestedJars(pack).flatMap((jar) => filesIn(jar, folder)));
