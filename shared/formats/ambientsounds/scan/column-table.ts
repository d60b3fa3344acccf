import type { Point } from '#shared/world/scene/section.ts';
import type { Column, Terrain } from '#shared/world/scene/terrain.ts';

// These are enums because the bundler writes their values into the code, where a constant would be a variable to read.

/** In the order that the mod tries them. */
export const enum Way {
  Down,
  Up,
  North,
  South,
  West,
  East,
}

/**
 * A column is known by where its record of eight whole numbers starts. The slots from `Way.North` to `Way.East` hold
 * what to add to get to the columns beside it.
 */
export const enum Slot {
  // Slots 0 and 1 hold the place in the queue of its latest cell at or above the eyes, and of that below them.
  /** Its cells see the sky from this height over the eyes. */
  SkyDy = 6,
  /** Its `Summary`. */
  Summary = 7,
  Size = 8,
  Bits = 3,
}

/** Two facts in one slot, since the flood wants both of every cell. */
export const enum Summary {
  /** How many of it and the four beside it have been found to see the sky. */
  SkyCount = 7,
  /** The bits above hold its number of layers up to its last block, plus one. They are 0 until it is filled in. */
  HeightBits = 3,
}

/** The bits of a column are its tile's number, then three of x, then three of z, then its slots. */
const enum Tile {
  Side = 8,
  StepZ = Slot.Size,
  AlongZ = 0o070,
  StepX = 0o100,
  AlongX = 0o700,
  Bits = 9,
  Size = 1 << Bits,
}

/** Of a tile's first column, from the listener. */
interface TilePlace {
  readonly dx: number;
  readonly dz: number;
  /** Empty until it is filled in. */
  columns: readonly Column[];
}

const BLANK_RECORD = [0, 0, -Tile.StepZ, Tile.StepZ, -Tile.StepX, Tile.StepX, 0, 0];
const BLANK_TILE = Int32Array.from({ length: Tile.Size }, (_, slot) => BLANK_RECORD[slot % Slot.Size] ?? 0);

/** Kept from one flood to the next, which spares allocating it. */
const memory = { records: new Int32Array(Slot.Size << 13) };

export const beside = (records: Int32Array, column: number, way: Way): number =>
  (column + (records[column | way] as number)) | 0;

/** The columns that a flood has come near. They are numbered in square tiles, and filled in a tile at a time. */
export class ColumnTable {
  records = memory.records;
  /** From this y up, every column that is filled in is open to the sky. */
  openY = -Infinity;
  private readonly tiles: TilePlace[] = [];
  private readonly tilesByPlace = new Map<number, number>();

  /** Column 0 is the listener's. */
  constructor(
    private readonly terrain: Terrain,
    private readonly origin: Point,
    private readonly skyDyOf: (blocks: Column) => number,
  ) {
    this.tileAt(0, 0);
  }

  blocksOf(column: number): Column | undefined {
    return this.tileOf(column).columns[(column & (Tile.Size - 1)) >> Slot.Bits];
  }

  dxOf(column: number): number {
    return this.tileOf(column).dx + ((column & Tile.AlongX) >> (2 * Slot.Bits));
  }

  dzOf(column: number): number {
    return this.tileOf(column).dz + ((column & Tile.AlongZ) >> Slot.Bits);
  }

  /** It may replace `records` with a larger array. */
  fillTileOf(member: number): void {
    const tile = this.tileOf(member);
    const { dx, dz } = tile;
    const first = member & -Tile.Size;
    this.join(first, Way.North, this.tileAt(dx, dz - Tile.Side));
    this.join(first, Way.South, this.tileAt(dx, dz + Tile.Side));
    this.join(first, Way.West, this.tileAt(dx - Tile.Side, dz));
    this.join(first, Way.East, this.tileAt(dx + Tile.Side, dz));
    const { records, origin, terrain } = this;
    const columns = (tile.columns = terrain.columnsOfSquare(origin[0] + dx, origin[2] + dz, Tile.Side));
    let skyDy = 0;
    let height = 0;
    for (let index = 0; index < columns.length; index++) {
      const blocks = columns[index] as Column;
      if (index === 0 || blocks !== columns[index - 1]) {
        skyDy = this.skyDyOf(blocks);
        this.openY = Math.max(this.openY, blocks.openY);
        height = (blocks.topY - terrain.minY + 2) << Summary.HeightBits;
      }
      const column = first | (index << Slot.Bits);
      records[column | Slot.SkyDy] = skyDy;
      (records[column | Slot.Summary] as number) |= height;
    }
  }

  /** Points the columns along one edge of a tile at those of the tile beside it. */
  private join(first: number, way: Way, firstBeside: number): void {
    const { records } = this;
    const across = way < Way.West ? Tile.AlongZ : Tile.AlongX;
    const step = way < Way.West ? Tile.StepX : Tile.StepZ;
    const edge = way === Way.South || way === Way.East ? across : 0;
    const jump = firstBeside + (across - edge) - (first + edge);
    for (let index = 0; index < Tile.Side; index++) records[first + edge + index * step + way] = jump;
  }

  private tileOf(column: number): TilePlace {
    return this.tiles[column >> Tile.Bits] as TilePlace;
  }

  /** Its first column. */
  private tileAt(dx: number, dz: number): number {
    const place = dx * 2 ** 21 + dz / Tile.Side;
    const known = this.tilesByPlace.get(place);
    if (known !== undefined) return known;
    const first = this.tiles.length * Tile.Size;
    const end = first + Tile.Size;
    this.tilesByPlace.set(place, first);
    this.tiles.push({ dx, dz, columns: [] });
    if (end > this.records.length) {
      (memory.records = new Int32Array(2 * end)).set(this.records);
      this.records = memory.records;
    }
    this.records.set(BLANK_TILE, first);
    return first;
  }
}
