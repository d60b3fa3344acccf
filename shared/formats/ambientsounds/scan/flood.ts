import { clamp } from '#shared/basics/numbers.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Column } from '#shared/world/scene/terrain.ts';
import { beside, ColumnTable, Slot, Summary, Way } from './column-table.ts';
import { Cell, countOfWays, link, listsForNewFlood, listsWithRoom, Marks, type Lists } from './queue.ts';
import { airYardstick, bandAt, wallsIn, type Rules } from './rules.ts';

/** The studio's own limit, eighty times the mod's budget. Without one, a typo could fill the memory. */
export const MAX_LINKS = 4_000_000;

const enum Sky {
  /** A cell makes no links once its own column and the four beside it see the sky. */
  AllAround = 5,
  /** Farther from the eyes than any flood gets. */
  OutOfReach = 1 << 29,
}

/** What a flood visited, in order. The arrays are good until the next flood starts, which uses them again. */
export interface Visited {
  readonly table: ColumnTable;
  /** As in the queue. */
  readonly cells: Int32Array;
  /** The places of the walls among them. */
  readonly walls: Int32Array;
}

/**
 * One run of the air-pocket scan: outwards from the eyes, ring by ring, each in the order it was linked.
 * The two loops over a ring call nothing that V8 does not inline. After a call it checks every array again, which
 * doubles the time.
 */
export class Flood {
  /** Visited cells by band, then by palette index. The last band is all that lies beyond the groups. */
  tally = new Int32Array();
  /** By palette index. */
  isWall: Uint8Array = new Uint8Array();
  readonly visited: Visited;
  readonly links: number;
  reach = -1;
  airCount = 0;
  skyCount = 0;
  private readonly table: ColumnTable;
  private linksLeft: number;
  private wallCount = 0;
  private skyColumns = 0;
  private nearestSky = Infinity;
  private queueEnd: number = Cell.Size;

  constructor(
    private readonly scene: Scene,
    private readonly rules: Rules,
  ) {
    const { terrain, eyeCell } = scene;
    const maxLinks = clamp(rules.settings['air-pocket-count'] + 1, 0, MAX_LINKS);
    const table = (this.table = new ColumnTable(terrain, eyeCell, (blocks) => this.skyDyOf(blocks)));
    this.fitPalette();
    this.linksLeft = maxLinks;
    let lists = listsForNewFlood();
    lists.queue.set([0, Marks.AllWays | Marks.AllFaces]);
    for (let start = 0, end = this.queueEnd; start < end; start = end, end = this.queueEnd) {
      this.reach++;
      lists = listsWithRoom(end + 6 * (end - start));
      const { wallCount, skyColumns } = this;
      for (let cell = start; (cell = this.visit(lists, cell, end)) < end;)
        table.fillTileOf(lists.queue[cell] as number);
      this.countRing(this.skyColumns - skyColumns, (end - start) / Cell.Size - (this.wallCount - wallCount));
      this.spread(lists, start, end);
    }
    this.links = maxLinks - this.linksLeft;
    // The older scanners report the maximum air once they have seen the sky.
    if (rules.scanner !== 'as6' && this.nearestSky < rules.airRadius) this.airCount = airYardstick(rules.airRadius);
    this.visited = {
      table,
      cells: lists.queue.subarray(0, this.queueEnd),
      walls: lists.walls.subarray(0, this.wallCount),
    };
  }

  get cells(): number {
    return this.queueEnd / Cell.Size;
  }

  /** Counts cells, and clears the `Way`s of those that end the flood. Returns the first cell in an unfilled column. */
  private visit({ queue, walls }: Lists, start: number, end: number): number {
    const { scene, rules, tally, table, isWall } = this;
    const { records } = table;
    const testsAirForSky = Number(rules.scanner === 'as6') | 0;
    const eyeLayer = (scene.eyeCell[1] - scene.terrain.minY) | 0;
    const bandStart = (bandAt(rules.bands, this.reach) * isWall.length) | 0;
    let wallCount = this.wallCount | 0;
    let outside = 0;
    let skyColumns = 0;
    let cell = start | 0;
    for (const last = end | 0; cell < last; cell = (cell + Cell.Size) | 0) {
      const column = queue[cell] as number;
      let summary = records[column | Slot.Summary] as number;
      const height = summary >> Summary.HeightBits;
      if (height === 0) break;
      let marks = queue[cell | Cell.Marks] as number;
      const dy = marks >> Marks.DyBits;
      const layer = (eyeLayer + dy) | 0;
      let stops = 0;
      if (layer < height - 1 && layer >= 0) {
        const block = (table.blocksOf(column) as Column).cells[layer] as number;
        stops = isWall[block] as number;
        (tally[(bandStart + block) | 0] as number)++;
      } else outside = (outside + 1) | 0;
      if (marks & Marks.TopFace && testsAirForSky | stops && dy >= (records[column | Slot.SkyDy] as number)) {
        records[column | Slot.SkyDy] = Sky.OutOfReach;
        records[column | Slot.Summary] = summary = (summary + 1) | 0;
        (records[beside(records, column, Way.North) | Slot.Summary] as number)++;
        (records[beside(records, column, Way.South) | Slot.Summary] as number)++;
        (records[beside(records, column, Way.West) | Slot.Summary] as number)++;
        (records[beside(records, column, Way.East) | Slot.Summary] as number)++;
        skyColumns = (skyColumns + 1) | 0;
        marks |= Marks.SeesSky;
      }
      if (stops !== 0) {
        marks &= ~Marks.AllWays;
        walls[wallCount] = cell;
        wallCount = (wallCount + 1) | 0;
      } else if ((summary & Summary.SkyCount) === Sky.AllAround) marks &= ~Marks.AllWays;
      queue[cell | Cell.Marks] = marks;
    }
    (tally[bandStart] as number) += outside;
    this.wallCount = wallCount;
    this.skyColumns += skyColumns;
    return cell;
  }

  /** The mod cuts each count to a whole number after every sky column. */
  private countRing(skyColumns: number, passableCells: number): void {
    const { reach: distance } = this;
    const { scanner, settings, airRadius } = this.rules;
    const airPerSky = scanner === 'as6' && distance < settings['air-sky-distance'] ? settings['air-sky-weight'] : 0;
    const skyPerSky = Math.max(0, settings['sky-distance'] - distance);
    for (let left = airPerSky === 0 && skyPerSky === 0 ? 0 : skyColumns; left > 0; left--) {
      this.airCount = Math.trunc(this.airCount + airPerSky);
      this.skyCount = Math.trunc(this.skyCount + skyPerSky);
    }
    if (distance < airRadius) this.airCount += passableCells;
    if (skyColumns > 0) this.nearestSky = Math.min(this.nearestSky, distance);
  }

  /** Links the next ring, for as long as the budget lasts. */
  private spread({ queue }: Lists, start: number, end: number): void {
    const { records } = this.table;
    let left = this.linksLeft | 0;
    let last = end | 0;
    for (let cell = start | 0; cell < end; cell = (cell + Cell.Size) | 0) {
      const marks = queue[cell | Cell.Marks] as number;
      let ways = marks & Marks.AllWays;
      if (ways === 0) continue;
      left = (left - countOfWays(ways)) | 0;
      if (left < 0) {
        queue[cell | Cell.Marks] = marks | Marks.RanOut;
        for (; left < 0; left++) ways ^= 1 << (31 - Math.clz32(ways));
      }
      const column = queue[cell] as number;
      const onward = marks & (-Marks.OneUp | Marks.AllWays);
      if (ways & Marks.Down) last = link(queue, records, end, last, column, (onward - Marks.OneUp) | 0, Marks.Up);
      if (ways & Marks.Up) last = link(queue, records, end, last, column, (onward + Marks.OneUp) | 0, Marks.Down);
      if (ways & Marks.North)
        last = link(queue, records, end, last, beside(records, column, Way.North), onward, Marks.South);
      if (ways & Marks.South)
        last = link(queue, records, end, last, beside(records, column, Way.South), onward, Marks.North);
      if (ways & Marks.West)
        last = link(queue, records, end, last, beside(records, column, Way.West), onward, Marks.East);
      if (ways & Marks.East)
        last = link(queue, records, end, last, beside(records, column, Way.East), onward, Marks.West);
    }
    this.linksLeft = left;
    this.queueEnd = last;
  }

  /** A save's palette grows as the flood comes to new chunks. */
  private fitPalette(): void {
    const [{ tally }, before, bandCount] = [this, this.isWall.length, this.rules.bands.length + 1];
    this.isWall = wallsIn(this.scene.terrain, this.rules);
    this.tally = new Int32Array(bandCount * this.isWall.length);
    for (let band = 0; band < bandCount; band++)
      this.tally.set(tally.subarray(band * before, (band + 1) * before), band * this.isWall.length);
  }

  /** The cell above must be open, and from AmbientSounds 6 on no wall may be overhead. */
  private skyDyOf(blocks: Column): number {
    const { terrain, eyeCell } = this.scene;
    if (terrain.blocks.length !== this.isWall.length) this.fitPalette();
    const { isWall } = this;
    let y = blocks.openY - 1;
    if (this.rules.scanner !== 'as5') {
      let top = blocks.topY;
      while (top > y && top >= terrain.minY && isWall[blocks.cells[top - terrain.minY] as number] === 0) top--;
      if (top > y && top >= terrain.minY) y = top;
    }
    return clamp(y - eyeCell[1], -Sky.OutOfReach, Sky.OutOfReach);
  }
}
