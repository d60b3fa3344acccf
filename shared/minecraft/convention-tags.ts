import { grouped } from '#shared/basics/grouped.ts';
import type { ModLoader } from '#shared/pack/container/mod-sources.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { BIOME_IDS, biomeFacts } from './game-facts.ts';
import type { TagTable } from './linked-tags.ts';

// A loader never guesses at a mod's biome. But its tags include other tags, so a biome gains some that its jar never
// names.

type Inclusion = readonly [outer: string, inner: string];

const FIRST_WITH_COMMON_TAGS = '1.20.5';
const words = (text: string): string[] => text.split(' ');

const IN_THE_GAME: readonly Inclusion[] = [['minecraft:is_ocean', 'minecraft:is_deep_ocean']];

const IN_BOTH_LOADERS: readonly Inclusion[] = [
  ...words('badlands beach deep_ocean end forest hill jungle mountain nether ocean overworld river savanna taiga').map(
    (kind): Inclusion => [`c:is_${kind}`, `minecraft:is_${kind}`],
  ),
  ...words('cold hot dry wet dense_vegetation sparse_vegetation').flatMap((kind) =>
    words('overworld nether end').map((part): Inclusion => [`c:is_${kind}`, `c:is_${kind}/${part}`]),
  ),
  ['c:is_mountain', 'c:is_mountain/peak'],
  ['c:is_mountain', 'c:is_mountain/slope'],
  ['c:is_ocean', 'c:is_shallow_ocean'],
  ['c:is_ocean', 'c:is_deep_ocean'],
  ['c:is_aquatic', 'c:is_ocean'],
  ['c:is_aquatic', 'c:is_river'],
  ['c:is_underground', 'c:is_cave'],
  ['c:is_floral', 'c:is_flower_forest'],
  ['c:is_tree/coniferous', 'c:is_taiga'],
  ['c:is_tree/jungle', 'c:is_jungle'],
  ['c:is_tree/savanna', 'c:is_savanna'],
];

const OLDER_NAMES: Partial<Record<ModLoader, readonly Inclusion[]>> = {
  neoforge: words(
    'cave cold dead desert dry hot lush magical mountain mushroom plains plateau rare sandy snowy spooky swamp underground void wasteland wet',
  ).map((kind) => [`c:is_${kind}`, `forge:is_${kind}`]),
  fabric: [
    ['c:is_cave', 'c:caves'],
    ['c:is_cold', 'c:climate_cold'],
  ],
};

/** The biome tags of the game and the loader, before any mod's are merged in. */
export function builtInBiomeTags(version: string, loader: ModLoader | undefined): TagTable {
  const common = [...IN_BOTH_LOADERS, ...((loader && OLDER_NAMES[loader]) ?? [])];
  const inclusions = [...IN_THE_GAME, ...(isAtLeast(version, FIRST_WITH_COMMON_TAGS) ? common : [])];
  const innerTags = grouped(inclusions);
  // A biome that is in a tag through another one must leave it when a pack replaces that other one.
  const members = BIOME_IDS.flatMap((id) => {
    const { tags } = biomeFacts(id);
    const isDirect = (tag: string): boolean => !innerTags.get(tag)?.some((inner) => tags.includes(inner));
    return tags.filter(isDirect).map((tag) => [tag, id] as const);
  });
  return grouped([...members, ...inclusions.map(([outer, inner]) => [outer, `#${inner}`] as const)]);
}
