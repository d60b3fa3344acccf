import { LRUCache } from 'lru-cache';
import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Work } from '#shared/basics/work.ts';
import type { SearchSpace } from '#shared/format-kit/coverage/search-space.ts';
import type { Project } from '#shared/project/project.ts';
import { groundOfPlace } from '#shared/world/place.ts';
import { withFeet, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { REMEMBERED_SPOT_COUNT, type Terrain } from '#shared/world/scene/terrain.ts';
import { standingAt, standingInView } from '#shared/world/scene/walking.ts';
import { searchSpacesOf } from '../coverage/coverage.ts';
import type { Volumes } from './levels.ts';

const CHUNK_REACH = 2;

export interface MapCell {
  readonly feet: Point;
  readonly sounds: Volumes;
}

/** Finding a floor needs its chunk, which a large map has evicted by the time that it is painted again. */
const floorsOf = memoize(
  (_terrain: Terrain) => new LRUCache<string, [Point | undefined]>({ max: 2 * REMEMBERED_SPOT_COUNT }),
);

/** The blocks that a scenario's listener stands among, wherever in them that is. */
export function terrainIn(scenario: Scenario): Terrain {
  const terrain = scenario.place ? groundOfPlace(scenario, scenario.place).terrain : sceneOf(scenario)?.terrain;
  if (!terrain) throw new InputError('A map needs a save or a scene.');
  return terrain;
}

/** What a project plays at any column of a scenario's save or scene. Scans are kept with the terrain, not here. */
export class SoundMap {
  readonly terrain: Terrain;
  private readonly searchSpaces: readonly SearchSpace[];
  private readonly scenario: Scenario;

  /** With `floorY`, the listener stands on the floor nearest to it, and otherwise on the ground. */
  constructor(
    project: Project,
    { journey: _journey, ...scenario }: Scenario,
    private readonly floorY?: number,
  ) {
    this.scenario = scenario;
    this.terrain = terrainIn(scenario);
    // Which sounds there are does not depend on where the listener is.
    const { place: _place, scene: _scene, ...anywhere } = scenario;
    this.searchSpaces = searchSpacesOf(project, anywhere).map(({ searchSpace }) => searchSpace);
  }

  get soundIds(): string[] {
    return [...new Set(this.searchSpaces.flatMap(({ soundIds }) => soundIds))];
  }

  /** Reads the chunks that a scan there is sure to need, one at a time, so that the scan itself is short. */
  *readAround(x: number, z: number): Work<void> {
    for (let dx = -CHUNK_REACH; dx <= CHUNK_REACH; dx++)
      for (let dz = -CHUNK_REACH; dz <= CHUNK_REACH; dz++) yield void this.terrain.indexAt(x + 16 * dx, 0, z + 16 * dz);
  }

  /** Whether `feetAt` knows it without a look at the blocks. */
  hasBeenAt(x: number, z: number, reach?: number): boolean {
    return floorsOf(this.terrain).has(this.keyOf(x, z, reach));
  }

  /**
   * Undefined if the column has nowhere to stand. With `reach`, it takes only a floor that the picture of this floor
   * shows, but looks for one that far around, since a grid would miss most of a narrow cave.
   */
  feetAt(x: number, z: number, reach?: number): Point | undefined {
    const { terrain, floorY } = this;
    const [floors, key] = [floorsOf(terrain), this.keyOf(x, z, reach)];
    let known = floors.get(key);
    if (!known) {
      known = [
        reach === undefined || floorY === undefined
          ? standingAt(terrain, x, z, floorY)
          : standingInView(terrain, [x, floorY, z], reach),
      ];
      floors.set(key, known);
    }
    return known[0];
  }

  /** As `simulate` has them. */
  volumesAt(feet: Point): Volumes {
    const scenario = withFeet(this.scenario, feet);
    const volumes = new Map<string, number>();
    for (const searchSpace of this.searchSpaces)
      for (const [soundId, { volume }] of searchSpace.heard(scenario)) if (volume > 0) volumes.set(soundId, volume);
    return Object.fromEntries(volumes);
  }

  cellAt(x: number, z: number): MapCell | undefined {
    const feet = this.feetAt(x, z);
    return feet && { feet, sounds: this.volumesAt(feet) };
  }

  private keyOf(x: number, z: number, reach?: number): string {
    return this.floorY === undefined ? `${x} ${z}` : `${x} ${z} ${this.floorY} ${reach}`;
  }
}
