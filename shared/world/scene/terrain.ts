import { LRUCache } from 'lru-cache';
import type { SceneBlock } from './block.ts';

export const DEFAULT_MIN_Y = -64;
export const DEFAULT_MAX_Y = 319;
/** The most cells that the window's sound map has, and a few for the listener. */
export const REMEMBERED_SPOT_COUNT = 4500;

/** All the cells at one x and z. Places that are alike may share one object. */
export interface Column {
  /** Indices into the terrain's `blocks`, from `minY` up to `topY` at least. */
  readonly cells: Uint16Array;
  /** Cells from this y up are open to the sky. Infinite where none or all are. */
  readonly openY: number;
  /** No block lies above this y. */
  readonly topY: number;
  /** It lies past the edge of the explored land. */
  readonly isUnexplored: boolean;
}

export interface SceneBiome {
  readonly id: string;
  readonly precipitation: 'rain' | 'snow' | 'none';
  /** In place of what the game and the linked mods say today. */
  readonly temperature?: number | undefined;
  /** Nothing is known of its climate. */
  readonly assumed?: boolean | undefined;
}

/** The blocks, light and biomes of an endless world: one that is painted, or a dimension of a save. */
export abstract class Terrain {
  /** The palette. Index 0 is air. It may grow as columns are asked for. */
  abstract readonly blocks: readonly SceneBlock[];
  abstract readonly minY: number;
  abstract readonly maxY: number;
  abstract readonly hasSky: boolean;
  /** False if block light is certain to be 0 everywhere. */
  abstract readonly hasBlockLight: boolean;
  /** What scanners have found here, by where the listener stood and then by scanner. */
  readonly scans = new LRUCache<string, Map<string, unknown>>({ max: REMEMBERED_SPOT_COUNT });
  /** The layers of a box are counted one after another. */
  private lastSquare: { lowX: number; lowZ: number; side: number; columns: readonly Column[] } | undefined;

  abstract columnAt(x: number, z: number): Column;
  abstract biomeAt(x: number, y: number, z: number): SceneBiome;
  /** The stored level, which is the same by night. */
  abstract skyLightAt(x: number, y: number, z: number): number;
  abstract blockLightAt(x: number, y: number, z: number): number;

  /** Whether the light there stands in for some that a save should have had. */
  isLightEstimatedAt(_x: number, _z: number): boolean {
    return false;
  }

  /** Why unexplored land could not be read, where it is there but damaged: "its data is cut short". */
  damageAt(_x: number, _z: number): string | undefined {
    return undefined;
  }

  /** The blocks of a column that no scan needs, for a picture. Undefined where the land is unexplored. */
  glanceAt(x: number, z: number): Pick<Column, 'cells' | 'topY'> | undefined {
    const column = this.columnAt(x, z);
    return column.isUnexplored ? undefined : column;
  }

  /** The columns of a square, x by x. */
  columnsOfSquare(lowX: number, lowZ: number, side: number): Column[] {
    const columns: Column[] = [];
    for (let x = lowX; x < lowX + side; x++) for (let z = lowZ; z < lowZ + side; z++) columns.push(this.columnAt(x, z));
    return columns;
  }

  /** How many cells of a level square hold each block, by its index. */
  countLayer(lowX: number, y: number, lowZ: number, side: number): Int32Array {
    const last = this.lastSquare;
    const isKnown = last?.lowX === lowX && last.lowZ === lowZ && last.side === side;
    const columns = isKnown ? last.columns : this.columnsOfSquare(lowX, lowZ, side);
    this.lastSquare = { lowX, lowZ, side, columns };
    const counts = new Int32Array(this.blocks.length);
    const layer = y - this.minY;
    for (let at = 0; at < columns.length; at++) {
      const { cells } = columns[at] as Column;
      (counts[layer >= 0 && layer < cells.length ? (cells[layer] as number) : 0] as number)++;
    }
    return counts;
  }

  /** The block's index in `blocks`. */
  indexAt(x: number, y: number, z: number): number {
    const { cells, topY } = this.columnAt(x, z);
    return y < this.minY || y > topY ? 0 : (cells[y - this.minY] as number);
  }

  blockOf(index: number): SceneBlock {
    return this.blocks[index] ?? (this.blocks[0] as SceneBlock);
  }

  blockAt(x: number, y: number, z: number): SceneBlock {
    return this.blockOf(this.indexAt(x, y, z));
  }

  /** The y of the highest block that passes the test, or undefined. The air above the last block is not tested. */
  highestIn({ cells, topY }: Pick<Column, 'cells' | 'topY'>, test: (block: SceneBlock) => boolean): number | undefined {
    let tested = -1;
    for (let layer = topY - this.minY; layer >= 0; layer--) {
      const index = cells[layer] ?? 0;
      if (index !== tested && test(this.blockOf(index))) return layer + this.minY;
      tested = index;
    }
    return undefined;
  }

  /** Where the sky's light ends, going by the blocks. */
  protected openYOf(column: Pick<Column, 'cells' | 'topY'>): number {
    if (!this.hasSky) return Infinity;
    const roofY = this.highestIn(column, ({ lightClass }) => lightClass !== 'clear');
    if (roofY === undefined) return -Infinity;
    return this.blockOf(column.cells[roofY - this.minY] ?? 0).lightClass === 'shade' ? roofY : roofY + 1;
  }
}
