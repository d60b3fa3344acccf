import { grouped } from '#shared/basics/grouped.ts';
import { once } from '#shared/basics/memoize.ts';
import { BLOCK, blockTagsOf, gameNames } from '#shared/minecraft/game-facts.ts';

/** Tags that name a kind of block, and that mods add their own to. The others say what blocks do. */
const KIND_OF_BLOCK =
  /^minecraft:(\w*(leaves|logs|planks|ores|doors|fences|slabs|stairs|flowers|saplings|carpets)|wool|beds|sand|terracotta|rails|fire|campfires|nylium)$/;

/** The largest first. */
const blocksByTag = once(() => {
  const pairs = [...(gameNames()[BLOCK] ?? [])].flatMap((id) => blockTagsOf(id).map((tag) => [tag, id] as const));
  const tags = [...grouped(pairs.filter(([tag]) => KIND_OF_BLOCK.test(tag)))];
  return tags.sort(([, a], [, b]) => b.length - a.length);
});

/** The entries of a block group, with a tag wherever all its blocks belong. */
export function groupEntriesOf(ids: ReadonlySet<string>): string[] {
  const left = new Set(ids);
  const tags = blocksByTag().flatMap(([tag, members]) => {
    if (!members.every((id) => left.has(id))) return [];
    for (const id of members) left.delete(id);
    return `#${tag}`;
  });
  return [...tags, ...[...left].sort()];
}
