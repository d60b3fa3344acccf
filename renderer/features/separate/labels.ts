import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { clockTime } from '#shared/world/clock.ts';
import { presetOf, PRESETS } from '#shared/world/presets.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { DEFAULT_LISTENER } from '#shared/world/scene/scene.ts';
import { cellOf } from '#shared/world/scene/walking.ts';
import { completeWorld, isRaining, sunHourAt } from '#shared/world/world.ts';

/** "World 12, 64, -30", "Cave", "forest, 22:00, rain". */
export function labelOf({ place, scene, world: given = {} }: Scenario): string {
  if (place) return `World ${cellOf(place.feet).join(', ')}`;
  if (scene) return `Scene ${cellOf(scene.listener ?? DEFAULT_LISTENER).join(', ')}`;
  const world = completeWorld(given);
  const preset = presetOf(world);
  if (preset) return PRESETS[preset].title;
  return [
    withoutMinecraft(world.biome).replaceAll('_', ' '),
    clockTime(sunHourAt(world.time)),
    isRaining(world) && 'rain',
    world.height !== 0 && `height ${world.height}`,
    world.underwater > 0 && 'under water',
  ]
    .filter(Boolean)
    .join(', ');
}
