import { InputError } from '#shared/basics/input-error.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Project } from '#shared/project/project.ts';
import { journeyThrough, keyframesOf, lengthSecondsOf, scenarioAt, type Keyframe } from '#shared/world/journey.ts';
import { landOf, standingIn } from '#shared/world/place.ts';
import { cutOut } from '#shared/world/save/cut-out.ts';
import type { SaveTerrain } from '#shared/world/save/save-terrain.ts';
import { WatchedTerrain } from '#shared/world/save/watched-terrain.ts';
import { worldOf, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf, type Scene } from '#shared/world/scene/scene.ts';

/** The scene reaches at least this far to each side, so that there is something to see and room to take a few steps. */
const MARGIN_BLOCKS = 20;
/** A journey is listened to this often, to learn what its scans need. */
const JOURNEY_STEP_SECONDS = 2;

/** The moments of a scenario that stand in a save. */
function placedMoments(scenario: Scenario): Scenario[] {
  const stepCount = Math.ceil(lengthSecondsOf(scenario) / JOURNEY_STEP_SECONDS);
  const between = Array.from({ length: stepCount }, (_, step) => scenarioAt(scenario, step * JOURNEY_STEP_SECONDS));
  const moments = [...keyframesOf(scenario).map((keyframe) => keyframe.scenario), ...between].filter(
    ({ place }) => place,
  );
  return [...new Map(moments.map((moment) => [JSON.stringify(moment.place), moment])).values()];
}

/**
 * The same scenario without its save: as much of the world as the formats' scans need is cut out and stored as a scene,
 * so that it gives the same readings on any computer.
 */
export function* portableScenarioOf({ formats }: Project, scenario: Scenario): Work<Scenario> {
  const moments = placedMoments(scenario);
  const scenes = moments.map((moment) => sceneOf(moment) as Scene);
  const [first] = scenes;
  const land = landOf(scenario);
  if (!first || !land) return scenario;
  if (scenes.some(({ terrain }) => terrain !== first.terrain))
    throw new InputError(
      'A journey that goes through several dimensions of a save cannot be saved. Save each part by itself.',
    );

  const watched = new WatchedTerrain(first.terrain);
  const watchedLand = { sky: land.sky, dimensionNamed: () => first.dimension, terrainOf: () => watched };
  for (const [index, moment] of moments.entries()) {
    const { eyeCell } = scenes[index] as Scene;
    for (const { format, model } of formats) format.live?.readings(model, standingIn(watchedLand, moment));
    watched.columnsOfSquare(eyeCell[0] - MARGIN_BLOCKS, eyeCell[2] - MARGIN_BLOCKS, 2 * MARGIN_BLOCKS + 1);
    yield watched.followFloodFrom(eyeCell);
  }
  const blocks = yield* cutOut(first.terrain as SaveTerrain, watched.selection, first.eyeCell);

  const keyframes = keyframesOf(scenario).map(({ atSeconds, scenario: moment }): Keyframe => {
    const { place, ...rest } = Object.fromEntries(Object.entries(moment));
    const world = worldOf(moment);
    if (!place || !world) return { atSeconds, scenario: rest };
    const { time, rain, thunder, dimension } = world;
    const scene = { ...sceneOf(moment)?.section, ...blocks };
    return { atSeconds, scenario: { ...rest, world: { ...moment.world, time, rain, thunder, dimension }, scene } };
  });
  return { ...journeyThrough(keyframes as [Keyframe]), ...(scenario.expect && { expect: scenario.expect }) };
}
