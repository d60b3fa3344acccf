import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { dataFolder, type DataFile } from './data-files.ts';
import gameTags from './data/block-tags.json';
import { tagsById } from './linked-tags.ts';

/** The folder lost its plural in 1.21. */
const FOLDERS = [dataFolder('tags/blocks'), dataFolder('tags/block')];

export const blockTagFilesIn = ({ packs }: PackStack): DataFile[] =>
  packs.flatMap((pack) => FOLDERS.flatMap((filesOf) => filesOf(pack)));

/** By block id: the game's tags, with those files of mods and data packs merged over them. */
export function blockTagsWith(files: readonly DataFile[]): ReadonlyMap<string, readonly string[]> {
  const builtIn = Object.entries<string[]>(gameTags).map(([tag, ids]) => [tag, ids.map(withNamespace)] as const);
  return tagsById(new Map(builtIn), files);
}
