import { biomeFactsIn } from '#shared/minecraft/linked-biomes.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import { cellOf } from '#shared/world/scene/walking.ts';
import { surroundingsOf } from '#shared/world/surroundings.ts';
import { skyDarkeningOf, TICKS_PER_DAY, type World } from '#shared/world/world.ts';
import { DEFAULT_ENTITY, type Entity } from './entity.ts';

// The entity stands where the listener does.

const MOON_PHASES = 8;
/** Plentiful in a place, but not what a mob stands on. */
const NO_FOOTING = /_leaves$|_log$|:(?:water|lava|short_grass)$/;

function readingsOfBiome(biome: string, stack: PackStack): Partial<Entity> {
  const { tags, temperature } = biomeFactsIn(stack, biome);
  return { biome, biomeTags: [...tags], temperature };
}

export function readingsOfWorld(world: World, stack: PackStack): Partial<Entity> {
  const { blocks, isUnderground, hasWeather, isThundering } = surroundingsOf(world, biomeFactsIn(stack, world.biome));
  const ground = blocks.find(({ id }) => !NO_FOOTING.test(id))?.id ?? DEFAULT_ENTITY.blockUnder;
  const blockIn = world.underwater > 0 ? 'minecraft:water' : 'minecraft:air';
  const roof = isUnderground ? ground : null;
  return {
    ...readingsOfBiome(world.biome, stack),
    minecraftVersion: asGameSees(stack).version,
    dimension: world.dimension,
    y: Math.floor(world.groundY + world.height),
    light: Math.round(world.light),
    dayTime: world.time,
    moonPhase: Math.floor(Math.max(0, world.time) / TICKS_PER_DAY) % MOON_PHASES,
    weather: isThundering ? 'thunder' : hasWeather ? 'rain' : 'clear',
    blockIn,
    blockUnder: world.height >= 1 ? blockIn : ground,
    blockBelow: ground,
    blockBelowSolid: ground,
    blockAbove: world.underwater > 0 ? blockIn : roof,
    blockAboveSolid: roof,
  };
}

function withStates({ id, properties }: SceneBlock): string {
  const states = Object.entries(properties).map(([name, value]) => `${name}=${value}`);
  return states.length > 0 ? `${id}[${states.join(',')}]` : id;
}

function blocksAround(scene: Scene): Partial<Entity> {
  const [x, y, z] = cellOf(scene.feet);
  const { minY, maxY } = scene.terrain;
  const first = (step: 1 | -1, test: (block: SceneBlock) => boolean): string | null => {
    for (let at = Math.min(maxY, Math.max(minY, y + step)); at >= minY && at <= maxY && (at - y) * step > 0; at += step)
      if (test(scene.blockAt(x, at, z))) return withStates(scene.blockAt(x, at, z));
    return null;
  };
  const isAnything = ({ isAir }: SceneBlock): boolean => !isAir;
  const isSolid = ({ kind }: SceneBlock): boolean => kind === 'full';
  return {
    blockIn: withStates(scene.blockAt(x, y, z)),
    blockUnder: withStates(scene.blockAt(x, y - 1, z)),
    blockBelow: first(-1, isAnything),
    blockBelowSolid: first(-1, isSolid),
    blockAbove: first(1, isAnything),
    blockAboveSolid: first(1, isSolid),
  };
}

export function readingsOfScene(scene: Scene, world: World | undefined, stack: PackStack): Partial<Entity> {
  const cell = cellOf(scene.feet);
  const { blocks, skyLight, blockLight } = scene.remembered('esf', () => ({
    blocks: blocksAround(scene),
    skyLight: scene.skyLightAt(...cell),
    blockLight: scene.blockLightAt(...cell),
  }));
  const { id, temperature } = scene.biomeAtFeet;
  return {
    ...readingsOfBiome(id, stack),
    ...(temperature !== undefined && { temperature }),
    dimension: scene.dimension,
    y: cell[1],
    light: Math.max(skyLight - (world ? skyDarkeningOf(world) : 0), blockLight),
    weather: scene.hasWeather ? (world?.thunder ? 'thunder' : 'rain') : 'clear',
    ...blocks,
  };
}
