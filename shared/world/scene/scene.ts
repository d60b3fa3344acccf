import { memoize } from '#shared/basics/memoize.ts';
import { OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { worldOf, type Scenario } from '../scenario.ts';
import { EYE_HEIGHT_BLOCKS, isRaining, type World } from '../world.ts';
import { WATER, type SceneBlock } from './block.ts';
import { boundsOf, contains, pointOf, type Bounds } from './bounds.ts';
import { FULL_LIGHT, LightField } from './light.ts';
import type { Point, SceneSection } from './section.ts';
import { Terrain } from './terrain.ts';

const DEFAULT_LISTENER: Point = [0.5, 64, 0.5];

export interface SceneBiome {
  readonly id: string;
  readonly precipitation: 'rain' | 'snow' | 'none';
}

const PLAINS: SceneBiome = { id: 'minecraft:plains', precipitation: 'rain' };

interface LitTerrain {
  readonly terrain: Terrain;
  readonly skyLight: LightField;
  readonly blockLight: LightField;
}

let latest: (LitTerrain & { readonly spelling: string }) | undefined;

/** A scenario arrives as a fresh copy at each step of the listener, so its blocks are recognised by their content. */
function litTerrainOf({ palette, boxes, minY, maxY, hasSky }: SceneSection): LitTerrain {
  const blocks = { palette, boxes, minY, maxY, hasSky };
  const spelling = JSON.stringify(blocks);
  if (latest?.spelling === spelling) return latest;
  const terrain = new Terrain(blocks);
  latest = {
    spelling,
    terrain,
    skyLight: new LightField(terrain, 'sky'),
    blockLight: new LightField(terrain, 'block'),
  };
  return latest;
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
  /** For loops over many cells: whole columns of palette indices. */
  readonly terrain: Terrain;
  private readonly light: LitTerrain;
  private readonly biomes: readonly (readonly [Bounds, SceneBiome])[];

  /** The dimension and the weather are those of `world` where the section names none. */
  constructor(
    readonly section: SceneSection,
    world?: World,
  ) {
    const { listener = DEFAULT_LISTENER, eyeHeight = EYE_HEIGHT_BLOCKS, biomes = [] } = section;
    this.feet = listener;
    this.eyes = [listener[0], listener[1] + eyeHeight, listener[2]];
    this.eyeCell = pointOf((axis) => Math.floor(this.eyes[axis]));
    this.dimension = withNamespace(section.dimension ?? world?.dimension ?? OVERWORLD);
    this.hasWeather = section.raining ?? (world !== undefined && isRaining(world));
    this.light = litTerrainOf(section);
    this.terrain = this.light.terrain;
    this.biomes = biomes.map((box) => [
      boundsOf(box),
      { id: withNamespace(box.id), precipitation: box.precipitation ?? 'rain' },
    ]);
  }

  blockAt(x: number, y: number, z: number): SceneBlock {
    return this.terrain.blockOf(this.terrain.indexAt(x, y, z));
  }

  biomeAt(x: number, y: number, z: number): SceneBiome {
    return this.biomes.findLast(([bounds]) => contains(bounds, x, y, z))?.[1] ?? PLAINS;
  }

  /** Whether the sky shines straight down on the cell. Glass lets it; water and leaves do not. */
  isOpenAt(x: number, y: number, z: number): boolean {
    return y >= this.terrain.columnAt(x, z).openY;
  }

  /** The stored level, which is the same by night. */
  skyLightAt(x: number, y: number, z: number): number {
    return this.isOpenAt(x, y, z) ? FULL_LIGHT : this.light.skyLight.levelAt(x, y, z);
  }

  blockLightAt(x: number, y: number, z: number): number {
    return this.light.blockLight.levelAt(x, y, z);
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
    const [x, y, z] = this.eyeCell;
    if (!this.hasWeather || !this.terrain.hasSky || this.biomeAt(x, y, z).precipitation !== 'rain') return false;
    const shelterY = this.highestAt(x, z, ({ isAir, kind, fluid }) => !isAir && (kind !== 'plant' || !!fluid));
    return shelterY === undefined || shelterY < y;
  }
}

/** Undefined when the scenario has no `scene`. Throws an `InputError` for a broken one. */
export const sceneOf = memoize(
  (scenario: Scenario): Scene | undefined => scenario.scene && new Scene(scenario.scene, worldOf(scenario)),
);
