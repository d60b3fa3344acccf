import { BIOMES_WITH_A_PAST, oldBiomeOf } from '#shared/formats/ambientsounds-legacy/game/biomes.ts';
import type { Game } from '#shared/formats/ambientsounds-legacy/names.ts';
import { biomeMatcher, biomeRegex, isHopeless } from '#shared/formats/ambientsounds-legacy/patterns.ts';
import { hasTraits } from '#shared/formats/ambientsounds-legacy/version-3/biome-test.ts';
import type { Condition } from '#shared/formats/ambientsounds-legacy/version-3/values.ts';
import { matchesPattern } from '#shared/formats/ambientsounds/patterns.ts';
import type { Json } from './job.ts';
import type { AmbientNotes } from './wording.ts';

/** Put before a pattern, it keeps it from the game's own biomes. */
const MODS_ONLY = '^(?!minecraft:)*';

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

/** The biome keys of an AmbientSounds 3 condition, in terms of today's biomes. */
export function biomeKeysIn6(condition: Condition, game: Game, notes: AmbientNotes): Json {
  const { biomes, 'bad-biomes': bad, 'special-biomes': special } = condition;
  const { temperature, ...traits } = special ?? {};
  const named = (patterns: readonly string[] | undefined): string[] =>
    BIOMES_WITH_A_PAST.filter((id) => !patterns || biomeMatcher(patterns)(oldBiomeOf(id, game).name));
  if (biomes ?? bad) notes.add('biome-names');
  if (bad && !biomes && !special) notes.add('bad-biomes-alone');
  if (temperature) notes.add('biome-temperature');

  // Any biome at all still brings in the biome selector, as the traits did.
  let wanted = biomes ? patternsFor(named(biomes), biomes) : special && ['*'];
  if (Object.keys(traits).length > 0) {
    notes.add('biome-traits');
    wanted = patternsFor(named(biomes).filter((id) => hasTraits(oldBiomeOf(id, game), traits, game)));
  }
  if (wanted?.length === 0) return { always: false };
  return {
    biomes: wanted,
    'bad-biomes': bad && patternsFor(named(bad), bad),
    temperature: temperature && { ...temperature },
  };
}
