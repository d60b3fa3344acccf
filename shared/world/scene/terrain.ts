import { InputError } from '#shared/basics/input-error.ts';
import { AIR, sceneBlockOf, type SceneBlock } from './block.ts';
import { sizeOf } from './bounds.ts';
import { fillsOf, type Fill } from './fills.ts';
import { SCENE_LIMITS, type SceneSection } from './section.ts';
import { Strips } from './strips.ts';

const DEFAULT_MIN_Y = -64;
export const DEFAULT_MAX_Y = 319;

/** All the cells at one x and z. Places that the same boxes cover share one object. */
export interface Column {
  /** Indices into the terrain's `blocks`, from `minY` up. */
  readonly cells: Uint16Array;
  /** Cells from this y up are open to the sky. Infinite where none or all are. */
  readonly openY: number;
  /** No block lies above this y. */
  readonly topY: number;
}

export type TerrainSection = Pick<SceneSection, 'palette' | 'boxes' | 'minY' | 'maxY' | 'hasSky'>;

/** The blocks of an endless world. A column is worked out when it is first asked for. */
export class Terrain {
  /** The palette. Index 0 is air. */
  readonly blocks: readonly SceneBlock[];
  readonly minY: number;
  readonly maxY: number;
  readonly hasSky: boolean;
  readonly alongX: Strips;
  readonly alongZ: Strips;
  private readonly air: SceneBlock;
  private readonly fills: readonly Fill[];
  /** By strip along x: the boxes that cross it, and its columns by strip along z. */
  private readonly rows: ({ fills: readonly Fill[]; columns: (Column | undefined)[] } | undefined)[] = [];

  constructor({ palette = {}, boxes = [], minY = DEFAULT_MIN_Y, maxY = DEFAULT_MAX_Y, hasSky = true }: TerrainSection) {
    if (minY > maxY) throw new InputError(`The scene's "minY" (${minY}) is above its "maxY" (${maxY}).`);
    const entries = Object.entries(palette);
    if (entries.length > SCENE_LIMITS.paletteBlocks) {
      throw new InputError(`The scene's palette has more than ${SCENE_LIMITS.paletteBlocks} blocks.`);
    }
    this.air = sceneBlockOf(AIR, {});
    this.blocks = [this.air, ...entries.map(([name, entry]) => sceneBlockOf(name, entry))];
    this.minY = minY;
    this.maxY = maxY;
    this.hasSky = hasSky;
    this.fills = fillsOf(boxes, this.blocks);
    this.alongX = new Strips(this.fills, 0);
    this.alongZ = new Strips(this.fills, 2);
  }

  columnAt(x: number, z: number): Column {
    const row = (this.rows[this.alongX.indexAt(x)] ??= {
      fills: this.fills.filter(({ low, high }) => low[0] <= x && x <= high[0]),
      columns: [],
    });
    return (row.columns[this.alongZ.indexAt(z)] ??= this.buildColumn(row.fills, x, z));
  }

  /** The columns of a square, x by x. It is quicker than asking for each. */
  columnsOfSquare(lowX: number, lowZ: number, side: number): Column[] {
    const columns: Column[] = [];
    for (let x = lowX; x < lowX + side; x++) {
      if (x > lowX && this.alongX.indexAt(x) === this.alongX.indexAt(x - 1)) {
        for (let left = side; left > 0; left--) columns.push(columns[columns.length - side] as Column);
      } else for (let z = lowZ; z < lowZ + side; z++) columns.push(this.columnAt(x, z));
    }
    return columns;
  }

  /** The block's index in `blocks`. */
  indexAt(x: number, y: number, z: number): number {
    return this.columnAt(x, z).cells[y - this.minY] ?? 0;
  }

  blockOf(index: number): SceneBlock {
    return this.blocks[index] ?? this.air;
  }

  /** The y of the highest block that passes the test, or undefined. The air above the last block is not tested. */
  highestIn({ cells, topY }: Omit<Column, 'openY'>, test: (block: SceneBlock) => boolean): number | undefined {
    let tested = -1;
    for (let layer = topY - this.minY; layer >= 0; layer--) {
      const index = cells[layer] ?? 0;
      if (index !== tested && test(this.blockOf(index))) return layer + this.minY;
      tested = index;
    }
    return undefined;
  }

  private buildColumn(fills: readonly Fill[], x: number, z: number): Column {
    const { minY, maxY } = this;
    const cells = new Uint16Array(maxY - minY + 1);
    for (const fill of fills) {
      const { low, high, content } = fill;
      if (z < low[2] || z > high[2]) continue;
      const [bottom, top] = [Math.max(low[1], minY), Math.min(high[1], maxY)];
      if (bottom > top) continue;
      if (typeof content === 'number') {
        cells.fill(content, bottom - minY, top - minY + 1);
        continue;
      }
      const [width, , depth] = sizeOf(fill);
      for (let y = bottom; y <= top; y++) {
        cells[y - minY] = content[((y - low[1]) * depth + z - low[2]) * width + x - low[0]] ?? 0;
      }
    }
    const topY = minY + cells.findLastIndex((index) => index !== 0);
    return { cells, topY, openY: this.openYOf({ cells, topY }) };
  }

  private openYOf(column: Omit<Column, 'openY'>): number {
    if (!this.hasSky) return Infinity;
    const roofY = this.highestIn(column, ({ lightClass }) => lightClass !== 'clear');
    if (roofY === undefined) return -Infinity;
    return this.blockOf(column.cells[roofY - this.minY] ?? 0).lightClass === 'shade' ? roofY : roofY + 1;
  }
}
