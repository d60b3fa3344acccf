import { InputError } from '#shared/basics/input-error.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { AIR, sceneBlockOf, type SceneBlock } from './block.ts';
import { boundsOf, contains, sizeOf, type Bounds } from './bounds.ts';
import { fillsOf, type Fill } from './fills.ts';
import { FULL_LIGHT, LightField } from './light.ts';
import { blockLightIn, lightNumberOf, skyLightIn } from './runs.ts';
import { SCENE_LIMITS, type SceneSection } from './section.ts';
import { Strips } from './strips.ts';
import { DEFAULT_MAX_Y, DEFAULT_MIN_Y, Terrain, type Column, type SceneBiome } from './terrain.ts';

export const TERRAIN_KEYS = ['palette', 'boxes', 'biomes', 'minY', 'maxY', 'hasSky'] as const;
export type TerrainSection = Pick<SceneSection, (typeof TERRAIN_KEYS)[number]>;

const PLAINS: SceneBiome = { id: 'minecraft:plains', precipitation: 'rain' };

interface BoxColumn extends Column {
  /** By layer, where the scene brings its light along. */
  readonly light: Uint8Array | undefined;
}

/** The world of a scene's boxes. A column is worked out when it is first asked for. */
export class BoxTerrain extends Terrain {
  readonly blocks: readonly SceneBlock[];
  readonly minY: number;
  readonly maxY: number;
  readonly hasSky: boolean;
  readonly hasBlockLight: boolean;
  private readonly hasStoredLight: boolean;
  private readonly alongX: Strips;
  private readonly alongZ: Strips;
  private readonly fills: readonly Fill[];
  private readonly biomes: readonly (readonly [Bounds, SceneBiome])[];
  private readonly skyLight: LightField;
  private readonly blockLight: LightField;
  /** By strip along x: the boxes that cross it, and its columns by strip along z. */
  private readonly rows: ({ fills: readonly Fill[]; columns: (BoxColumn | undefined)[] } | undefined)[] = [];

  constructor(section: TerrainSection) {
    super();
    const {
      palette = {},
      boxes = [],
      biomes = [],
      minY = DEFAULT_MIN_Y,
      maxY = DEFAULT_MAX_Y,
      hasSky = true,
    } = section;
    if (minY > maxY) throw new InputError(`The scene's "minY" (${minY}) is above its "maxY" (${maxY}).`);
    const entries = Object.entries(palette);
    if (entries.length > SCENE_LIMITS.paletteBlocks) {
      throw new InputError(`The scene's palette has more than ${SCENE_LIMITS.paletteBlocks} blocks.`);
    }
    this.blocks = [sceneBlockOf(AIR, {}), ...entries.map(([name, entry]) => sceneBlockOf(name, entry))];
    this.minY = minY;
    this.maxY = maxY;
    this.hasSky = hasSky;
    this.fills = fillsOf(boxes, this.blocks);
    this.hasStoredLight = this.fills.some(({ light }) => light);
    this.hasBlockLight = this.hasStoredLight || this.blocks.some(({ light }) => light > 0);
    this.alongX = new Strips(this.fills, 0);
    this.alongZ = new Strips(this.fills, 2);
    this.biomes = biomes.map(({ x, y, z, id, precipitation = 'rain', ...climate }) => [
      boundsOf({ x, y, z }),
      { id: withNamespace(id), precipitation, ...climate },
    ]);
    this.skyLight = new LightField(this, 'sky', [this.alongX, this.alongZ]);
    this.blockLight = new LightField(this, 'block', [this.alongX, this.alongZ]);
  }

  columnAt(x: number, z: number): BoxColumn {
    const row = (this.rows[this.alongX.indexAt(x)] ??= {
      fills: this.fills.filter(({ low, high }) => low[0] <= x && x <= high[0]),
      columns: [],
    });
    return (row.columns[this.alongZ.indexAt(z)] ??= this.buildColumn(row.fills, x, z));
  }

  override columnsOfSquare(lowX: number, lowZ: number, side: number): Column[] {
    const columns: Column[] = [];
    for (let x = lowX; x < lowX + side; x++) {
      if (x > lowX && this.alongX.indexAt(x) === this.alongX.indexAt(x - 1)) {
        for (let left = side; left > 0; left--) columns.push(columns[columns.length - side] as Column);
      } else for (let z = lowZ; z < lowZ + side; z++) columns.push(this.columnAt(x, z));
    }
    return columns;
  }

  biomeAt(x: number, y: number, z: number): SceneBiome {
    return this.biomes.findLast(([bounds]) => contains(bounds, x, y, z))?.[1] ?? PLAINS;
  }

  skyLightAt(x: number, y: number, z: number): number {
    const { openY, light } = this.columnAt(x, z);
    if (y >= openY) return FULL_LIGHT;
    return light ? skyLightIn(light[y - this.minY] ?? 0) : this.skyLight.levelAt(x, y, z);
  }

  blockLightAt(x: number, y: number, z: number): number {
    const { light } = this.columnAt(x, z);
    return light ? blockLightIn(light[y - this.minY] ?? 0) : this.blockLight.levelAt(x, y, z);
  }

  private buildColumn(crossing: readonly Fill[], x: number, z: number): BoxColumn {
    const fills = crossing.filter(({ low, high }) => low[2] <= z && z <= high[2]);
    const cells = new Uint16Array(this.maxY - this.minY + 1);
    for (const fill of fills) this.lay(fill, fill.content, cells, x, z);
    const topY = this.minY + cells.findLastIndex((index) => index !== 0);
    const { isUnexplored } = this.blockOf(cells[topY - this.minY] ?? 0);
    const openY = this.openYOf({ cells, topY });
    if (!this.hasStoredLight) return { cells, topY, openY, isUnexplored, light: undefined };

    // Outside the boxes that bring light, there is only that of the open sky.
    const light = new Uint8Array(cells.length).fill(
      lightNumberOf(FULL_LIGHT, 0),
      Math.min(cells.length, Math.max(0, openY - this.minY)),
    );
    for (const fill of fills) if (fill.light) this.lay(fill, fill.light, light, x, z);
    const lastShaded = light.findLastIndex((levels) => skyLightIn(levels) < FULL_LIGHT);
    const storedOpenY = lastShaded < 0 ? -Infinity : this.minY + lastShaded + 1;
    return { cells, topY, openY: this.hasSky ? storedOpenY : Infinity, isUnexplored, light };
  }

  private lay(bounds: Bounds, content: Fill['content'], layers: Uint16Array | Uint8Array, x: number, z: number): void {
    const { minY, maxY } = this;
    const { low, high } = bounds;
    const [bottom, top] = [Math.max(low[1], minY), Math.min(high[1], maxY)];
    if (bottom > top) return;
    if (typeof content === 'number') return void layers.fill(content, bottom - minY, top - minY + 1);
    const [width, , depth] = sizeOf(bounds);
    for (let y = bottom; y <= top; y++)
      layers[y - minY] = content[((y - low[1]) * depth + z - low[2]) * width + x - low[0]] ?? 0;
  }
}
