import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { biomeFacts, END, isSnowy, NETHER, OVERWORLD, type BiomeFacts } from '#shared/minecraft/game-facts.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { MEADOW, PLACE_IDS, PLACES, type Landscape, type PlaceId } from './landscapes.ts';
import type { World } from './world.ts';

// What kind of place a biome is. No file says so, so it is inferred from the tags, then the name, then the climate.

/** Deep enough for the mods to take it as a cave. */
const CAVE_HEIGHT_BLOCKS = -30;
const CONVENTION_NAMESPACES = ['minecraft', 'c', 'forge'];
const UNDER_SNOW: Partial<Record<PlaceId, PlaceId>> = {
  forest: 'snowy-forest',
  'birch-forest': 'snowy-forest',
  taiga: 'snowy-forest',
  grassland: 'snow',
  hills: 'snow',
};

const isPlaceId = (name: string | undefined): name is PlaceId => name !== undefined && Object.hasOwn(PLACES, name);

/** What a tag says of a biome, alike in all conventions: `c:is_swamp`, `c:swamp` and `forge:is_swamp` say `swamp`. */
export const kindOfTag = (tag: string): string =>
  keyOf(tag)
    .replace(/^i[sn]_(the_)?/, '')
    .replace(/\/overworld$/, '')
    .replace('/', '_');

export const isConventionTag = (tag: string): boolean => CONVENTION_NAMESPACES.includes(namespaceOf(tag));

function dimensionByTags({ tags }: BiomeFacts): string | undefined {
  const kinds = tags.filter(isConventionTag).map(kindOfTag);
  if (kinds.includes('nether')) return NETHER;
  if (kinds.includes('end')) return END;
  return kinds.includes('overworld') ? OVERWORLD : undefined;
}

function guessFor(id: string, facts: BiomeFacts): PlaceId | undefined {
  const dimension = dimensionByTags(facts);
  const possible = PLACE_IDS.filter((place) => !dimension || (PLACES[place].dimension ?? OVERWORLD) === dimension);
  const named = possible.filter((place) => PLACES[place].words.test(keyOf(id)));
  const tagged = (tags: readonly string[], key: 'tags' | 'hints'): PlaceId[] =>
    possible.filter((place) => tags.some((tag) => PLACES[place][key]?.includes(kindOfTag(tag))));
  const byConvention = tagged(facts.tags.filter(isConventionTag), 'tags');
  // The name chooses among the kinds that the tags allow: a forest can be a birch forest.
  const agreed = named.find((place) => byConvention.includes(PLACES[place].kindOf ?? place));
  const isBarren = facts.temperature >= 1.5 && facts.downfall <= 0.1;
  return (
    agreed ??
    byConvention[0] ??
    named[0] ??
    tagged(facts.tags, 'tags')[0] ??
    tagged(facts.tags, 'hints')[0] ??
    (isSnowy(facts) ? 'snow' : isBarren ? 'desert' : undefined)
  );
}

/** A search asks about the same biomes thousands of times. */
const guesserWith = memoize((facts: BiomeFacts) => memoizeByText((id) => guessFor(id, facts)));

/** Undefined where nothing tells. */
export function placeOf(id: string, facts: BiomeFacts = biomeFacts(id)): PlaceId | undefined {
  if (isPlaceId(facts.place)) return facts.place;
  if (namespaceOf(id) === 'minecraft') return PLACE_IDS.find((place) => PLACES[place].words.test(keyOf(id)));
  const guess = guesserWith(facts)(id);
  // A mod's peaks may stand in a desert, and its tundra may be green.
  if (guess === 'snow' && !isSnowy(facts) && !id.includes('snow')) return id.includes('peaks') ? 'rock' : 'grassland';
  return (guess && isSnowy(facts) && UNDER_SNOW[guess]) || guess;
}

/** The surface of a typical spot in this biome. One that nothing is known of is a meadow, or `fallback`. */
export function landscapeOf(id: string, fallback: Landscape = MEADOW, facts?: BiomeFacts): Landscape {
  const place = placeOf(id, facts);
  return (place && PLACES[place].surface) ?? fallback;
}

/** What the biome adds to bare rock. Undefined unless it is a cave. */
export function caveGrowthOf(id: string, facts?: BiomeFacts): Landscape | undefined {
  const place = placeOf(id, facts);
  return place && PLACES[place].caveGrowth;
}

export function dimensionOfBiome(id: string, facts: BiomeFacts = biomeFacts(id)): string {
  const place = placeOf(id, facts);
  return (place && PLACES[place].dimension) ?? OVERWORLD;
}

/** Where a player meets this biome: in its dimension, and underground if it is a cave. */
export function typicalWorldOf(
  biome: BiomeFacts & { readonly id: string },
): Pick<World, 'biome' | 'dimension' | 'height'> {
  const { id } = biome;
  return {
    biome: id,
    dimension: dimensionOfBiome(id, biome),
    height: caveGrowthOf(id, biome) ? CAVE_HEIGHT_BLOCKS : 0,
  };
}
