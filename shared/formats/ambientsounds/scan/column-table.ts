import type { Point } from '../../../world/scene/section.ts';
import type { Column, Terrain } from '../../../world/scene/terrain.ts';

// These are enums because the bundler writes their values into the code, where a constant would be a variable to read.

/** In the order that the mod tries them. Opposites differ in the last bit. */
export const enum Way {
  Down,
  Up,
  North,
  South,
  West,
  East,
}

export const enum Sky {
  Untested,
  Hidden,
  Seen,
}

/** A column's number is its tile's, then three bits of x, then three of z. */
const enum Tile {
  Side = 8,
  AlongZ = 0o07,
  AlongX = 0o70,
  Bits = 6,
  Columns = 64,
}

interface TilePlace {
  /** Of its first column, from the listener. */
  readonly dx: number;
  readonly dz: number;
  /** By `Way`: the first column of the tile there, or -1 while that is unknown. */
  readonly neighbours: number[];
}

const FIRST_CAPACITY = 8192;

/** The columns that a flood has come near, numbered tile by tile, so that nearly every step sideways is an addition. */
export class ColumnTable {
  readonly blocks: Column[] = [];
  sky = new Uint8Array(FIRST_CAPACITY);
  /** Two for each column: the place in the queue of its latest cell at or above the eyes, and of that below them. */
  queued = new Int32Array(2 * FIRST_CAPACITY);
  private readonly tiles: TilePlace[] = [];
  private readonly tilesByPlace = new Map<number, number>();

  /** Column 0 is the listener's. */
  constructor(
    private readonly terrain: Terrain,
    private readonly origin: Point,
  ) {
    this.tileAt(0, 0);
  }

  dxOf(column: number): number {
    return this.tileOf(column).dx + ((column & Tile.AlongX) >> 3);
  }

  dzOf(column: number): number {
    return this.tileOf(column).dz + (column & Tile.AlongZ);
  }

  /** It may replace `sky` and `queued` with larger arrays. */
  beside(column: number, way: Way): number {
    const along = way < Way.West ? Tile.AlongZ : Tile.AlongX;
    const step = way < Way.West ? 1 : Tile.Side;
    if (way & 1) return (column & along) === along ? this.cross(column, way) - along : column + step;
    return (column & along) === 0 ? this.cross(column, way) + along : column - step;
  }

  private tileOf(column: number): TilePlace {
    return this.tiles[column >> Tile.Bits] as TilePlace;
  }

  /** The same place in the next tile. */
  private cross(column: number, way: Way): number {
    const { dx, dz, neighbours } = this.tileOf(column);
    let first = neighbours[way] ?? -1;
    if (first < 0) {
      const step = way & 1 ? Tile.Side : -Tile.Side;
      first = neighbours[way] = way < Way.West ? this.tileAt(dx, dz + step) : this.tileAt(dx + step, dz);
    }
    return first + (column & (Tile.Columns - 1));
  }

  private tileAt(dx: number, dz: number): number {
    const place = dx * 2 ** 21 + dz / Tile.Side;
    const known = this.tilesByPlace.get(place);
    if (known !== undefined) return known;
    const { blocks, terrain, origin } = this;
    const first = blocks.length;
    this.tilesByPlace.set(place, first);
    this.tiles.push({ dx, dz, neighbours: [-1, -1, -1, -1, -1, -1] });
    terrain.gatherColumns(origin[0] + dx, origin[2] + dz, Tile.Side, blocks);
    if (blocks.length > this.sky.length) this.grow();
    return first;
  }

  private grow(): void {
    const { sky, queued } = this;
    this.sky = new Uint8Array(2 * sky.length);
    this.sky.set(sky);
    this.queued = new Int32Array(2 * queued.length);
    this.queued.set(queued);
  }
}
