import { memoize } from '#shared/basics/memoize.ts';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { Format } from '#shared/format-kit/format.ts';
import { oldBiomeOf } from '#shared/formats/ambientsounds-legacy/game/biomes.ts';
import { ambientSoundsLegacyFormat } from '#shared/formats/ambientsounds-legacy/index.ts';
import type { LegacyModel } from '#shared/formats/ambientsounds-legacy/model.ts';
import { sectionNameOf } from '#shared/formats/ambientsounds-legacy/names.ts';
import { DIMENSION_IDS } from '#shared/formats/ambientsounds-legacy/readings/from-world.ts';
import { ambientSoundsFormat } from '#shared/formats/ambientsounds/index.ts';
import type { AmbientModel } from '#shared/formats/ambientsounds/model.ts';
import { nearbyBiomeOf } from '#shared/formats/ambientsounds/readings/nearby-biome.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Listener } from '../../compare/probes.ts';
import { PLAIN_SCENARIO } from '../../coverage/coverage.ts';
import { NEIGHBOUR_BLOCKS, type Landscaped } from './places.ts';

/** As every version's scan finds it: the y of the top blocks. */
function groundOf({ scenario, reliefBlocks = 0 }: Landscaped): object {
  const averageHeight = worldIn(scenario).groundY - 1;
  return { averageHeight, minHeight: averageHeight - reliefBlocks, maxHeight: averageHeight + reliefBlocks };
}

const biomesOf = ({ scenario, neighbour }: Landscaped): (readonly [id: string, distance: number])[] => [
  [worldIn(scenario).biome, 0],
  ...(neighbour === undefined ? [] : [[neighbour, NEIGHBOUR_BLOCKS] as const]),
];

/** `situate` puts a place into the engine's own terms. */
function listenerOf<Model>(
  live: NonNullable<Format<Model>['live']>,
  model: Model,
  start: Scenario,
  situate: (place: Landscaped) => Scenario,
): Listener {
  const searchSpace = live.searchSpace(model, start);
  const explanationsAt = memoize((place: Landscaped) => live.explain(model, situate(place)));
  return {
    searchSpace,
    start,
    hear(place) {
      const heard = searchSpace.heard(situate(place));
      // The game plays nothing above full volume.
      return new Map(Array.from(heard, ([id, sound]) => [id, { ...sound, volume: Math.min(1, sound.volume) }]));
    },
    explain: (place, soundId) => explanationsAt(place)[soundId]?.summary,
  };
}

/** A world of 1.12 had a name with spaces where today's has an id. It is taken to be the one that the pack spells. */
function oldWorldNameOf({ scenario }: Landscaped, worldNames: readonly string[]): object {
  const key = keyOf(worldIn(scenario).dimension);
  const dimensionName = worldNames.find(
    (name) => name.includes(' ') && name.toLowerCase().replaceAll(' ', '_') === key,
  );
  return dimensionName === undefined || DIMENSION_IDS.has(worldIn(scenario).dimension) ? {} : { dimensionName };
}

export const legacyListener = (model: LegacyModel, worldNames: readonly string[] = []): Listener =>
  listenerOf(ambientSoundsLegacyFormat.live, model, PLAIN_SCENARIO, (place) => ({
    world: place.scenario.world,
    [sectionNameOf(model.version)]: {
      ...groundOf(place),
      ...(model.game !== '1.16' && oldWorldNameOf(place, worldNames)),
      biomes: biomesOf(place).map(([id, distance]) => oldBiomeOf(id, model.game, distance)),
    },
  }));

export const modernListener = (model: AmbientModel, engine: string): Listener =>
  listenerOf(ambientSoundsFormat.live, model, { ...PLAIN_SCENARIO, ambientsounds: { engine } }, (place) => {
    const biomes = biomesOf(place).map(([id, distance]) => nearbyBiomeOf(id, distance));
    return { world: place.scenario.world, ambientsounds: { ...groundOf(place), engine, biomes } };
  });
