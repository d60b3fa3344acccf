import { clamp } from '#shared/basics/numbers.ts';
import type { Explanation } from '#shared/format-kit/explanation.ts';
import { oldBiomeOf } from '#shared/formats/ambientsounds-legacy/game/biomes.ts';
import { ambientSoundsLegacyFormat } from '#shared/formats/ambientsounds-legacy/index.ts';
import type { LegacyModel } from '#shared/formats/ambientsounds-legacy/model.ts';
import { sectionNameOf } from '#shared/formats/ambientsounds-legacy/names.ts';
import type { SettledSound } from '#shared/formats/ambientsounds-legacy/timeline.ts';
import { explain } from '#shared/formats/ambientsounds/explain.ts';
import type { AmbientModel } from '#shared/formats/ambientsounds/model.ts';
import { nearbyBiomeOf } from '#shared/formats/ambientsounds/readings/nearby-biome.ts';
import { simulate } from '#shared/formats/ambientsounds/simulate.ts';
import { situationOf, type Situation } from '#shared/formats/ambientsounds/situation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { NEIGHBOUR_BLOCKS, type Place } from './places.ts';

export interface Heard {
  readonly volume: number;
  readonly pitch: number;
}

/** One engine, asked about places. Both answers are by sound id. */
export interface Listener {
  hear(place: Place): ReadonlyMap<string, Heard>;
  explain(place: Place): Readonly<Record<string, Explanation>>;
}

/** As every version's scan finds it: the y of the top blocks. */
function groundOf({ world, reliefBlocks = 0 }: Place): object {
  const averageHeight = world.groundY - 1;
  return { averageHeight, minHeight: averageHeight - reliefBlocks, maxHeight: averageHeight + reliefBlocks };
}

const biomesOf = ({ world, neighbour }: Place): (readonly [id: string, distance: number])[] => [
  [world.biome, 0],
  ...(neighbour === undefined ? [] : [[neighbour, NEIGHBOUR_BLOCKS] as const]),
];

export function legacyListener(model: LegacyModel): Listener {
  const section = sectionNameOf(model.version);
  const scenarioOf = (place: Place): Scenario => ({
    world: place.world,
    [section]: {
      ...groundOf(place),
      biomes: biomesOf(place).map(([id, distance]) => oldBiomeOf(id, model.game, distance)),
    },
  });
  return {
    hear(place) {
      const result = ambientSoundsLegacyFormat.simulate(model, scenarioOf(place))[section];
      const { sounds = {} } = result as { sounds?: Record<string, SettledSound> };
      return new Map(
        Object.entries(sounds).map(([id, { heard, pitch }]) => [id, { volume: clamp(heard, 0, 1), pitch }]),
      );
    },
    explain: (place) => ambientSoundsLegacyFormat.live.explain(model, scenarioOf(place)),
  };
}

export function modernListener(model: AmbientModel, engine: string): Listener {
  const situationAt = (place: Place): Situation => {
    const biomes = biomesOf(place).map(([id, distance]) => nearbyBiomeOf(id, distance));
    return situationOf(model, { world: place.world, ambientsounds: { ...groundOf(place), engine, biomes } });
  };
  return {
    hear(place) {
      const result = simulate(situationAt(place));
      return new Map(Object.entries(result.loaded ? result.sounds : {}));
    },
    explain: (place) => explain(situationAt(place)),
  };
}
