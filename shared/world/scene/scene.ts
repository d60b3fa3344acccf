import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { groundOfPlace } from '../place.ts';
import { worldOf, type Scenario } from '../scenario.ts';
import { EYE_HEIGHT_BLOCKS, isRaining, type World } from '../world.ts';
import { WATER, type SceneBlock } from './block.ts';
import { pointOf } from './bounds.ts';
import { BoxTerrain, TERRAIN_KEYS, type TerrainSection } from './box-terrain.ts';
import type { Point, SceneSection } from './section.ts';
import type { SceneBiome, Terrain } from './terrain.ts';

export const DEFAULT_LISTENER: Point = [0.5, 64, 0.5];
/** Enough for each format in a pack and in its base, and for a few edits to their settings. */
const MOST_SCANS_OF_A_SPOT = 8;
const FIXED_SUN_HOURS: Readonly<Record<string, number>> = { [NETHER]: 0, [END]: 12 };

let latest: { readonly section: TerrainSection; readonly spelling: string; readonly terrain: Terrain } | undefined;

/** A scenario arrives as a fresh copy at each step of the listener, so its blocks are recognised by their content. */
function terrainOf(section: TerrainSection): Terrain {
  const before = latest;
  if (before && TERRAIN_KEYS.every((key) => before.section[key] === section[key])) return before.terrain;
  const spelling = JSON.stringify(TERRAIN_KEYS.map((key) => section[key]));
  latest = { section, spelling, terrain: before?.spelling === spelling ? before.terrain : new BoxTerrain(section) };
  return latest.terrain;
}

/** What counts as ground: plants, glass and lava do not, but a tree's crown and a lake's surface do. */
export const isGround = ({ kind, tags, fluid }: SceneBlock): boolean =>
  kind === 'full' || fluid === WATER || tags.includes('minecraft:leaves');

/** A voxel world with someone standing in it, in no mod's terms. Queries take whole coordinates. */
export class Scene {
  readonly feet: Point;
  readonly eyes: Point;
  /** The cell that holds the eyes. */
  readonly eyeCell: Point;
  readonly dimension: string;
  /** The world has rain or snow, whether or not any falls here. */
  readonly hasWeather: boolean;

  /** The dimension and the weather are those of `world` where the section names none. */
  constructor(
    readonly section: SceneSection,
    world?: World,
    /** For loops over many cells: whole columns of palette indices. */
    readonly terrain: Terrain = terrainOf(section),
  ) {
    const { listener = DEFAULT_LISTENER, eyeHeight = EYE_HEIGHT_BLOCKS } = section;
    this.feet = listener;
    this.eyes = [listener[0], listener[1] + eyeHeight, listener[2]];
    this.eyeCell = pointOf((axis) => Math.floor(this.eyes[axis]));
    this.dimension = withNamespace(section.dimension ?? world?.dimension ?? OVERWORLD);
    this.hasWeather = section.raining ?? (world !== undefined && isRaining(world));
  }

  /** The sun stands still in the Nether and the End. Undefined where the sliders give the time. */
  get fixedSunHour(): number | undefined {
    return this.section.dimension === undefined ? undefined : FIXED_SUN_HOURS[this.dimension];
  }

  /** Where the mods take the temperature. */
  get biomeAtFeet(): SceneBiome {
    return this.exposure.biome;
  }

  /**
   * What `scan` found when the listener last stood here, so that an edit or a slider need not scan again. It may depend
   * on nothing but the terrain, the listener's position and what `scanner` spells out.
   */
  remembered<Result>(scanner: string, scan: () => Result): Result {
    const spot = `${this.feet.join()} ${this.eyes[1]}`;
    let results = this.terrain.scans.get(spot);
    if (!results) this.terrain.scans.set(spot, (results = new Map()));
    if (results.has(scanner)) return results.get(scanner) as Result;
    const result = scan();
    if (results.size >= MOST_SCANS_OF_A_SPOT) results.delete(results.keys().next().value as string);
    results.set(scanner, result);
    return result;
  }

  blockAt(x: number, y: number, z: number): SceneBlock {
    return this.terrain.blockAt(x, y, z);
  }

  biomeAt(x: number, y: number, z: number): SceneBiome {
    return this.terrain.biomeAt(x, y, z);
  }

  /** False past the edge of a save's land, where scanners take no samples. */
  isExploredAt(x: number, z: number): boolean {
    return !this.terrain.columnAt(x, z).isUnexplored;
  }

  /** Whether the sky shines straight down on the cell. Glass lets it; water and leaves do not. */
  isOpenAt(x: number, y: number, z: number): boolean {
    return y >= this.terrain.columnAt(x, z).openY;
  }

  /** The stored level, which is the same by night. */
  skyLightAt(x: number, y: number, z: number): number {
    return this.terrain.skyLightAt(x, y, z);
  }

  blockLightAt(x: number, y: number, z: number): number {
    return this.terrain.blockLightAt(x, y, z);
  }

  /** The y of the highest block of a column that passes the test, or undefined if none does. */
  highestAt(x: number, z: number, test: (block: SceneBlock) => boolean = isGround): number | undefined {
    return this.terrain.highestIn(this.terrain.columnAt(x, z), test);
  }

  /** The unbroken run of cells that hold one of these fluids, from the eyes up. */
  depthUnder(fluids: readonly string[] = [WATER]): number {
    const [x, y, z] = this.eyeCell;
    let depth = 0;
    while (fluids.includes(this.blockAt(x, y + depth, z).fluid ?? '')) depth++;
    return depth;
  }

  /** Rain falls in this biome now, and nothing but plants is over the listener's head to stop it. */
  get isRainOnHead(): boolean {
    return this.hasWeather && this.exposure.isUnderRainClouds;
  }

  get isOnExploredLand(): boolean {
    return this.exposure.isExplored;
  }

  /** True indoors too. */
  get isSnowing(): boolean {
    return this.hasWeather && this.biomeAtFeet.precipitation === 'snow';
  }

  /** Cached, since a large map has evicted the chunks by the time a slider moves. */
  private get exposure(): Readonly<{ biome: SceneBiome; isUnderRainClouds: boolean; isExplored: boolean }> {
    return this.remembered('exposure', () => {
      const [x, y, z] = this.eyeCell;
      const shelterY = this.highestAt(x, z, ({ isAir, kind, fluid }) => !isAir && (kind !== 'plant' || !!fluid));
      const isExposed = this.isOpenAt(x, y, z) && (shelterY === undefined || shelterY < y);
      return {
        biome: this.biomeAt(x, Math.floor(this.feet[1]), z),
        isUnderRainClouds: isExposed && this.biomeAt(x, y, z).precipitation === 'rain',
        isExplored: this.isExploredAt(x, z),
      };
    });
  }
}

/** Undefined when the scenario has neither a `scene` nor a `place`. Throws an `InputError` for a broken one. */
export const sceneOf = memoize((scenario: Scenario): Scene | undefined => {
  if (!scenario.place) return scenario.scene && new Scene(scenario.scene, worldOf(scenario));
  const { section, terrain } = groundOfPlace(scenario, scenario.place);
  const scene = new Scene(section, worldOf(scenario), terrain);
  if (scene.isOnExploredLand) return scene;
  const [x, , z] = scene.feet;
  const [where, damage] = [`x ${x}, z ${z} in ${scene.dimension}`, terrain.damageAt(Math.floor(x), Math.floor(z))];
  throw new InputError(
    damage === undefined
      ? `The save has no finished chunk at ${where}.`
      : `The chunk at ${where} cannot be read: ${damage}.`,
  );
});
