import { isSameData } from '#shared/basics/same-data.ts';
import { mergeLayers, type Layer } from '#shared/format-kit/reading-layers.ts';
import { OVERWORLD, precipitationOf } from '#shared/minecraft/game-facts.ts';
import { biomeFactsIn, type Biome } from '#shared/minecraft/linked-biomes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { worldOf, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { REACH_BLOCKS, surroundingsOf } from '#shared/world/surroundings.ts';
import { sunHourAt, type World } from '#shared/world/world.ts';
import { DEFAULT_SETTINGS, type Settings } from '../fields/settings.ts';
import type { Engine } from '../model.ts';
import { readingsOfScene } from './scene.ts';
import type { Readings, Section } from './section.ts';

const DEFAULTS: Omit<Readings, 'worldRaining' | 'minHeight' | 'maxHeight'> = {
  dimension: OVERWORLD,
  hour: 12,
  raining: false,
  snowing: false,
  thundering: false,
  eyeY: 66,
  averageHeight: 64,
  underwater: 0,
  temperature: 0.8,
  light: 0,
  blockLight: 0,
  skyLight: 15,
  air: 1,
  sky: 1,
  biomes: [{ id: 'minecraft:plains', distance: 0, tags: [], precipitation: 'rain' }],
  features: {},
  entities: [],
};

/** The block under the feet is this many steps from the eyes. */
const GROUND_DISTANCE = 2;

/** What a block of flat ground counts for on average, by the engine's rings. */
function meanBlockWeight(settings: Settings): number {
  const weights = (settings['air-pocket-groups'] ?? []).flatMap(({ distance, weight }) =>
    Array.from({ length: Math.min(distance, REACH_BLOCKS + 1) }, () => weight),
  );
  let [blocks, total] = [0, 0];
  for (let distance = GROUND_DISTANCE; distance <= REACH_BLOCKS; distance++) {
    const ring = Math.max(1, 4 * (distance - GROUND_DISTANCE));
    blocks += ring;
    total += ring * (weights[distance] ?? 0);
  }
  return total / blocks;
}

function readingsOfWorld(world: World, settings: Settings, biome: Biome): Partial<Readings> {
  const place = surroundingsOf(world, biome);
  const weight = meanBlockWeight(settings);
  return {
    dimension: world.dimension,
    hour: sunHourAt(world.time),
    raining: place.isRainOnHead,
    snowing: place.isSnowing,
    thundering: place.isThundering,
    // In clear weather it is left to follow the three above, in case one of them is pinned.
    ...(place.hasWeather ? { worldRaining: true } : {}),
    eyeY: place.eyeY,
    averageHeight: world.groundY,
    underwater: Math.ceil(world.underwater),
    temperature: place.temperature,
    light: world.light,
    blockLight: place.blockLight,
    skyLight: place.skyLight,
    air: place.openness,
    sky: place.sky,
    biomes: [{ id: world.biome, distance: 0, tags: [...biome.tags], precipitation: precipitationOf(biome) }],
    blocks: place.blocks.map((block) => ({ ...block, tags: [...block.tags], count: Math.round(block.count * weight) })),
  };
}

/** A sound map asks with the same sliders for each of its cells. */
let latest: { world: World; settings: Settings; biome: Biome; values: Partial<Readings> } | undefined;

function layerOfWorld(world: World, settings: Settings, stack: PackStack): Layer<Readings> {
  const biome = biomeFactsIn(stack, world.biome);
  if (latest?.settings !== settings || latest.biome !== biome || !isSameData(latest.world, world))
    latest = { world, settings, biome, values: readingsOfWorld(world, settings, biome) };
  return { source: 'world', values: latest.values };
}

/** Lowest first, over the defaults. */
export function layersOf(
  scenario: Scenario,
  section: Section,
  engine: Engine | undefined,
  stack: PackStack,
): Layer<Readings>[] {
  const [world, scene] = [worldOf(scenario), sceneOf(scenario)];
  const settings = engine?.settings ?? DEFAULT_SETTINGS;
  const layers = world ? [layerOfWorld(world, settings, stack)] : [];
  if (scene && engine) layers.push({ source: 'scene', values: readingsOfScene(scene, engine, world, stack) });
  return [...layers, { source: 'pinned', values: section }];
}

export function resolveReadings(layers: readonly Layer<Readings>[]): Readings {
  const given = mergeLayers(DEFAULTS, layers);
  return {
    worldRaining: given.raining || given.snowing || given.thundering,
    minHeight: Math.floor(given.averageHeight),
    maxHeight: Math.ceil(given.averageHeight),
    ...given,
  };
}
