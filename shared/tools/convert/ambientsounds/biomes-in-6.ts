import { BIOMES_WITH_A_PAST, oldBiomeOf } from '#shared/formats/ambientsounds-legacy/game/biomes.ts';
import type { Game } from '#shared/formats/ambientsounds-legacy/names.ts';
import { biomeMatcher, biomeRegex, isHopeless } from '#shared/formats/ambientsounds-legacy/patterns.ts';
import { hasTraits } from '#shared/formats/ambientsounds-legacy/version-3/biome-test.ts';
import type { Condition } from '#shared/formats/ambientsounds-legacy/version-3/values.ts';
import { matchesPattern } from '#shared/formats/ambientsounds/patterns.ts';
import { rangeValue } from '#shared/formats/ambientsounds/range.ts';
import { biomeFacts } from '#shared/minecraft/game-facts.ts';
import { unlessEmpty } from '../unless.ts';
import type { Json } from './job.ts';
import type { AmbientNotes } from './wording.ts';

/** Put before a pattern, it keeps it from the game's own biomes. */
const MODS_ONLY = '^(?!minecraft:)*';
/** Stands for all that the studio knows nothing of: temperate grass without trees. */
const ANY_MODDED_BIOME = 'mod:biome';

const foundBy = (pattern: string): string[] => {
  const regex = biomeRegex(pattern);
  return BIOMES_WITH_A_PAST.filter((id) => matchesPattern(regex, id));
};

/** Patterns that find just these of the game's biomes. The given ones are kept for the sake of mods. */
function patternsFor(wanted: readonly string[], given: readonly string[] = []): string[] {
  const isTooWide = (pattern: string): boolean => foundBy(pattern).some((id) => !wanted.includes(id));
  const kept = given
    .filter((pattern) => !isHopeless(pattern))
    .map((pattern) => pattern.replaceAll(' ', '_').replace(/^\^/, ':'))
    .map((pattern) => (isTooWide(pattern) ? MODS_ONLY + pattern : pattern));
  const found = new Set(kept.flatMap(foundBy));
  const added = wanted.filter((id) => !found.has(id)).map((id) => (isTooWide(id) ? `${id}$` : id));
  return [...new Set([...added, ...kept])];
}

/**
 * The biome keys of an AmbientSounds 3 condition, in terms of today's biomes. `isScaled` says that the biome selector
 * comes in through its regions, and must not count twice.
 */
export function biomeKeysIn6(condition: Condition, game: Game, notes: AmbientNotes, isScaled: boolean): Json {
  const { biomes, 'bad-biomes': bad, 'special-biomes': special } = condition;
  const { temperature, ...traits } = special ?? {};
  const named = (patterns: readonly string[] | undefined): string[] =>
    BIOMES_WITH_A_PAST.filter((id) => !patterns || biomeMatcher(patterns)(oldBiomeOf(id, game).name));
  if (biomes ?? bad) notes.add('biome-names');
  if (bad && !biomes && !special) notes.add('bad-biomes-alone');
  if (temperature) notes.add('biome-temperature');

  // Any biome at all still brings in the biome selector, as the traits did.
  let wanted = biomes ? patternsFor(named(biomes), biomes) : special && !isScaled ? ['*'] : undefined;
  if (Object.keys(traits).length > 0) {
    notes.add('biome-traits');
    const fits = (id: string): boolean => hasTraits(oldBiomeOf(id, game), traits, game);
    const ofMods = fits(ANY_MODDED_BIOME)
      ? (biomes ?? ['']).map((pattern) => MODS_ONLY + pattern.replaceAll(' ', '_'))
      : [];
    wanted = [...patternsFor(named(biomes).filter(fits)), ...ofMods.filter((pattern) => !isHopeless(pattern))];
  }
  if (wanted?.length === 0) return { always: false };
  return {
    biomes: wanted,
    'bad-biomes': bad && patternsFor(named(bad), bad),
  };
}

/**
 * Some biomes have a new temperature. Both mods' tests are run in each, and those that come out differently are named.
 * Undefined if the range alone is right everywhere.
 */
export function temperatureVariants(condition: Condition, game: Game): Json[] | undefined {
  const temperature = condition['special-biomes']?.temperature;
  if (!temperature) return undefined;
  const held = (id: string): boolean => hasTraits(oldBiomeOf(id, game), { temperature }, game);
  const holds = (id: string): boolean => rangeValue(temperature, Math.fround(biomeFacts(id).temperature)) > 0;
  const changed = BIOMES_WITH_A_PAST.filter((id) => held(id) !== holds(id));
  if (changed.length === 0) return undefined;
  const [gone, added] = [changed.filter(held), changed.filter(holds)];
  return [
    { temperature: { ...temperature }, 'bad-biomes': unlessEmpty(patternsFor(added)) },
    ...(gone.length > 0 ? [{ biomes: patternsFor(gone) }] : []),
  ];
}
