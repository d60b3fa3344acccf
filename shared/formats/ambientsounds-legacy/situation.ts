import type { Layer } from '#shared/format-kit/reading-layers.ts';
import { DEFAULT_SEED, worldOf, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import type { LegacyModel } from './model.ts';
import type { Version } from './names.ts';
import { readingsOfScene, SETTINGS_OF_VERSION_2 } from './readings/from-scene.ts';
import { readingsOfWorld } from './readings/from-world.ts';
import { resolveReadings } from './readings/layers.ts';
import { legacySectionOf, type Readings, type Timeline } from './readings/section.ts';
import { loadEngine3 } from './version-3/load.ts';

/** A scenario as one version of the mod senses it. */
export interface Situation {
  readonly layers: readonly Layer<Readings>[];
  readonly readings: Readings;
  readonly timeline: Timeline | undefined;
  readonly seed: number;
}

export function situationOf(model: LegacyModel, scenario: Scenario, version: Version = model.version): Situation {
  const { timeline, ...pinned } = legacySectionOf(scenario, version);
  const build = { version, game: version === '2' ? '1.12' : (pinned.minecraft ?? model.game) } as const;
  const [world, scene] = [worldOf(scenario), sceneOf(scenario)];
  const layers: Layer<Readings>[] = [{ source: 'default', values: { minecraft: build.game } }];
  if (world) layers.push({ source: 'world', values: readingsOfWorld(world, build) });
  if (scene) {
    const settings =
      version === '3' && model.file ? loadEngine3(model.file, build.game).settings : SETTINGS_OF_VERSION_2;
    layers.push({ source: 'scene', values: readingsOfScene(scene, build, settings) });
  }
  layers.push({ source: 'pinned', values: pinned });
  return { layers, readings: resolveReadings(layers), timeline, seed: scenario.seed ?? DEFAULT_SEED };
}
