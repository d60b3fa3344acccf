import { memoize } from '#shared/basics/memoize.ts';
import { biomeFactsIn } from '#shared/minecraft/linked-biomes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { World } from '#shared/world/world.ts';
import type { Engine } from '../model.ts';
import { scanOf, type Scan } from '../scan/scan.ts';
import type { Readings } from './section.ts';

function weatherIn(scene: Scene, world: World | undefined): Partial<Readings> {
  if (scene.hasWeather) {
    const { isRainOnHead: raining, isSnowing: snowing } = scene;
    // In a snowstorm the mod hears no thunder.
    return { raining, snowing, worldRaining: true, ...(snowing && { thundering: false }) };
  }
  // Clear weather needs saying only where it overrules the sliders.
  const overrules = world !== undefined && scene.section.raining === false;
  return overrules ? { raining: false, snowing: false, thundering: false, worldRaining: false } : {};
}

const blocksOf = memoize(({ blocks }: Scan): Readings['blocks'] =>
  blocks.map(({ id, kind, count, tags, properties }) => ({ id, kind, count, tags: tags as string[], properties })),
);

/** What the engine's own scanners find in a scene. A scene has no time of day and no entities. */
export function readingsOfScene(
  scene: Scene,
  engine: Engine,
  world: World | undefined,
  stack: PackStack,
): Partial<Readings> {
  const scan = scanOf(engine, scene);
  const { air, sky, light, blockLight, skyLight, underwater } = scan;
  const { fixedSunHour, biomeAtFeet } = scene;
  return {
    ...(scene.section.dimension !== undefined && { dimension: scene.dimension }),
    ...(fixedSunHour !== undefined && { hour: fixedSunHour }),
    ...weatherIn(scene, world),
    ...scan.ground,
    eyeY: scene.eyes[1],
    underwater,
    temperature: biomeAtFeet.temperature ?? biomeFactsIn(stack, biomeAtFeet.id).temperature,
    air,
    sky,
    light,
    blockLight,
    skyLight,
    biomes: scan.biomes.map(({ id, distance, precipitation }) => ({
      id,
      distance,
      precipitation,
      tags: [...biomeFactsIn(stack, id).tags],
    })),
    blocks: blocksOf(scan),
    ...(scan.isDead && { features: Object.fromEntries(engine.features.map(({ name }) => [name, 0])) }),
  };
}
