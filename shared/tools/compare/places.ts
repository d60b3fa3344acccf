import { sentenceCase } from '#shared/basics/words.ts';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import { biomeFacts, OVERWORLD, type BiomeFacts } from '#shared/minecraft/game-facts.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { typicalWorldOf } from '#shared/world/biome-places.ts';
import { clockText } from '#shared/world/clock.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { completeWorld, type World } from '#shared/world/world.ts';
import { changesInWords } from '../coverage/changes.ts';
import { PLAIN_SCENARIO } from '../coverage/coverage.ts';

/** Somewhere to listen. */
export interface Place {
  readonly scenario: Scenario;
  /** For one that its scenario does not describe. */
  readonly title?: string;
}

export type NamedBiome = BiomeFacts & { readonly id: string };

export const MIDNIGHT = 18_000;

/** What is heard in every biome: by day, at night and in rain. */
export const USUAL_MOMENTS: readonly Partial<World>[] = [{}, { time: MIDNIGHT }, { rain: 1 }];

export const gameBiome = (name: string): NamedBiome => ({ ...biomeFacts(name), id: `minecraft:${name}` });

/** The biome's typical spot, with these sliders moved. Those that stand where they would anyway are left out. */
export function worldInBiome(biome: NamedBiome, moved: Partial<World> = {}): Partial<World> {
  const { dimension, height } = typicalWorldOf(biome);
  return { ...(dimension !== OVERWORLD && { dimension }), biome: biome.id, ...(height !== 0 && { height }), ...moved };
}

export const placeAt = (world: Partial<World>): Place => ({ scenario: { ...PLAIN_SCENARIO, world } });

const inGameBiome = (name: string, moved: Partial<World>): Place => placeAt(worldInBiome(gameBiome(name), moved));

/** Weather, heights and water, each in a few of the game's biomes. */
export const specialPlaces = (): Place[] => [
  ...['forest', 'plains', 'jungle', 'swamp', 'desert', 'snowy_taiga', 'beach'].flatMap((biome) => [
    inGameBiome(biome, { rain: 1 }),
    inGameBiome(biome, { time: MIDNIGHT, rain: 1, thunder: true }),
  ]),
  ...[-7, -13, -25, -55, 14, 24, 70].map((height) => inGameBiome('forest', { height })),
  inGameBiome('plains', { height: -20, rain: 1, thunder: true }),
  ...[1, 8].map((underwater) => inGameBiome('ocean', { underwater, height: -underwater - 1 })),
  inGameBiome('ocean', { underwater: 3, height: -4, rain: 1, thunder: true }),
];

/** "Dark forest", or a mod's id as it is. */
export const biomeInWords = (id: string): string => (namespaceOf(id) === 'minecraft' ? sentenceCase(keyOf(id)) : id);

/** A scenario's sections, without the sliders. */
const pinsIn = ({ version: _version, world: _world, ...pins }: Scenario): Scenario => pins;

export const hasPins = (scenario: Scenario): boolean => Object.keys(pinsIn(scenario)).length > 0;

/** Undefined if a pin overrides the slider, whatever the format calls that reading. */
export const biomeOf = (scenario: Scenario): string | undefined =>
  /biome/i.test(JSON.stringify(pinsIn(scenario))) ? undefined : worldIn(scenario).biome;

/** "Forest at night, in rain, 7 blocks down". */
export function placeInWords({ scenario, title }: Place): string {
  if (title !== undefined) return title;
  const { biome, dimension, time, rain, thunder, height, underwater, light, groundY } = worldIn(scenario);
  const usual = completeWorld({ height });
  const when = time === usual.time ? 'by day' : time === MIDNIGHT ? 'at night' : `at ${clockText(time)}`;
  const isInOwnDimension = dimension === typicalWorldOf({ ...biomeFacts(biome), id: biome }).dimension;
  const parts = [
    `${biomeOf(scenario) === undefined ? 'A pinned biome' : biomeInWords(biome)} ${when}`,
    !isInOwnDimension && `in ${keyOf(dimension).replaceAll('_', ' ')}`,
    thunder ? 'in a storm' : rain > 0 && (rain === 1 ? 'in rain' : `rain ${rain}`),
    underwater > 0
      ? `${underwater} under water`
      : height !== 0 && `${Math.abs(height)} blocks ${height > 0 ? 'up' : 'down'}`,
    groundY !== usual.groundY && `ground at y ${groundY}`,
    light !== usual.light && `light ${light}`,
    changesInWords({}, pinsIn(scenario)),
  ];
  return parts.filter(Boolean).join(', ');
}
