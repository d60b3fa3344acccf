import { figure } from '#shared/basics/numbers.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { describeRange, rangeValue, type Range } from '../../ambientsounds/range.ts';
import { eitherOf } from '../../ambientsounds/wording.ts';
import type { Game } from '../names.ts';
import { biomeMatcher, lowerCaseId } from '../patterns.ts';
import type { Biome, NearBiome } from '../readings/section.ts';
import type { Senses, Test } from './senses.ts';
import { GROWTH_KEYS, type BiomeTraits, type Condition, type GrowthKey, type Side } from './values.ts';

const GROWTHS = Object.keys(GROWTH_KEYS) as GrowthKey[];

const isWithin = (limits: Range | undefined, value: number): boolean => !limits || rangeValue(limits, value) > 0;

export function hasTraits(biome: Biome, traits: BiomeTraits, game: Game): boolean {
  const { temperature, 'top-block': topBlocks } = traits;
  if (game === '1.16' && traits['trees-per-chunk']) return false;
  if (topBlocks && (biome.topBlock === 'minecraft:air' || !topBlocks.map(lowerCaseId).includes(biome.topBlock)))
    return false;
  return (
    isWithin(temperature, Math.fround(biome.temperature)) &&
    GROWTHS.every((key) => isWithin(traits[key], biome[GROWTH_KEYS[key]]))
  );
}

function wantedBiome({ biomes, 'bad-biomes': bad, 'special-biomes': traits = {} }: Condition): string {
  const { temperature, 'top-block': topBlocks } = traits;
  const parts = [
    ...(temperature ? [`a temperature ${describeRange(temperature)}`] : []),
    ...(topBlocks ? [`${eitherOf(topBlocks.map(withoutMinecraft))} on top`] : []),
    ...GROWTHS.flatMap((key) => (traits[key] ? `${key.replaceAll('-', ' ')} ${describeRange(traits[key])}` : [])),
  ];
  const named = biomes ? eitherOf(biomes) : 'any';
  return `${named}${parts.length > 0 ? ` with ${parts.join(' and ')}` : ''}${bad ? `, but not ${eitherOf(bad)}` : ''}`;
}

function describeBiomes(biomes: readonly NearBiome[]): string {
  const names = biomes.map(({ name, volume }) => (volume === 1 ? name : `${name} (counting ${figure(volume)})`));
  return names.length > 0 ? eitherOf(names, 'and') : 'not detected here';
}

/** `biomes`, `bad-biomes` and `special-biomes` are one test, whose factor is the loudest biome that passes. */
export function biomeTest(condition: Condition, side: Side): Test | undefined {
  const { biomes, 'bad-biomes': bad, 'special-biomes': traits } = condition;
  if (!biomes && !bad && !traits) return undefined;
  const crashes = side === 'sound' && traits?.['top-block'] !== undefined;
  const candidatesIn = (senses: Senses): NearBiome[] | undefined => {
    const named = senses.biomes.filter(({ name }) => !biomes || biomeMatcher(biomes)(name));
    if (crashes || (bad && named.some(({ name }) => biomeMatcher(bad)(name)))) return undefined;
    const candidates = named.filter((biome) => !traits || hasTraits(biome, traits, senses.game));
    return candidates.length === 0 && (biomes || traits) ? undefined : candidates;
  };
  return {
    factor(senses) {
      const candidates = candidatesIn(senses);
      if (!candidates) return undefined;
      return candidates.length === 0 ? 1 : Math.max(...candidates.map(({ volume }) => volume));
    },
    describe: (senses) => ({
      key: biomes ? 'biomes' : traits ? 'special-biomes' : 'bad-biomes',
      label: 'biome',
      reading: describeBiomes(candidatesIn(senses) ?? senses.biomes),
      wanted: crashes ? 'tested on the region, since "top-block" here crashes the game' : wantedBiome(condition),
    }),
  };
}
