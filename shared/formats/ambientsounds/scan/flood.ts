import { FULL_LIGHT } from '../../../world/scene/light.ts';
import type { Scene } from '../../../world/scene/scene.ts';
import type { Column } from '../../../world/scene/terrain.ts';
import { ColumnTable, Sky, Way } from './column-table.ts';
import { airYardstick, bandAt, type Rules } from './rules.ts';

/** The studio's own limit, eighty times the mod's budget. Without one, a slip of the finger could fill the memory. */
export const MAX_LINKS = 4_000_000;

/** A queued cell is three whole numbers: its column, its height over the eyes and its `Marks`. */
const enum Cell {
  Dy = 1,
  Marks = 2,
  Size = 3,
}

/** Two sets of `Way`s: those that lead outwards from a cell, and above them the faces where a link came in. */
const enum Marks {
  AllWays = 63,
  FirstFace = 64,
  TopFace = 2 * FirstFace,
}

/** Kept from one flood to the next, which spares clearing it. */
const memory = { queue: new Int32Array(Cell.Size << 15) };

function queueWithRoom(length: number): Int32Array {
  const { queue } = memory;
  if (length > queue.length) (memory.queue = new Int32Array(2 * length)).set(queue);
  return memory.queue;
}

/** Told of all that a flood does, in order. Offsets are from the cell of the eyes. */
export interface Witness {
  visited(dx: number, dy: number, dz: number, block: number): void;
  /** The cell visited last sees the sky. */
  foundSky(): void;
  /** The cell visited last was refused a link. */
  ranOut(): void;
}

/** One run of the air-pocket scan: outwards from the eyes, ring by ring, each in the order it was linked. */
export class Flood {
  /** Visited cells by band, then by palette index. The last band is all that lies beyond the groups. */
  readonly tally: Int32Array;
  links = 0;
  reach = 0;
  airCount = 0;
  skyCount = 0;
  faces = 0;
  lightSum = 0;
  blockLightSum = 0;
  skyLightSum = 0;
  private readonly table: ColumnTable;
  private readonly maxLinks: number;
  private readonly isLater: boolean;
  private readonly hasLamps: boolean;
  private readonly wallTops = new Map<Column, number>();
  /** The older scanners stop counting air once they have seen the sky. */
  private isAirFull = false;
  private ringEnd = 0;
  private queueEnd = Cell.Size;

  constructor(
    private readonly scene: Scene,
    private readonly rules: Rules,
    private readonly witness?: Witness,
  ) {
    const { terrain, eyeCell } = scene;
    this.tally = new Int32Array((rules.bands.length + 1) * terrain.blocks.length);
    this.maxLinks = Math.min(rules.settings['air-pocket-count'] + 1, MAX_LINKS);
    this.isLater = rules.scanner === 'as6';
    this.hasLamps = terrain.blocks.some(({ light }) => light > 0);
    this.table = new ColumnTable(terrain, eyeCell);
    memory.queue.set([0, 0, Marks.AllWays | (Marks.AllWays * Marks.FirstFace)]);
    for (let distance = 0; this.ringEnd < this.queueEnd; distance++) this.visitRing(distance);
    if (this.isAirFull) this.airCount = airYardstick(rules.airRadius);
  }

  get cells(): number {
    return this.queueEnd / Cell.Size;
  }

  private visitRing(distance: number): void {
    const { scene, rules, tally, witness, isLater, table, maxLinks, ringEnd: start, queueEnd: end } = this;
    const { isWall } = rules;
    const queue = queueWithRoom(end + 6 * (end - start));
    const eyeLayer = (scene.eyeCell[1] - scene.terrain.minY) | 0;
    const bandStart = bandAt(rules.bands, distance) * isWall.length;
    const airPerCell = distance < rules.airRadius ? 1 : 0;
    let { links, queueEnd } = this;
    for (let cell = start; cell < end; cell += Cell.Size) {
      const column = queue[cell] as number;
      const dy = queue[cell + Cell.Dy] as number;
      const marks = queue[cell + Cell.Marks] as number;
      const { cells } = table.blocks[column] as Column;
      const layer = eyeLayer + dy;
      const block = layer >= 0 && layer < cells.length ? (cells[layer] as number) : 0;
      const stops = isWall[block] === 1;
      (tally[bandStart + block] as number)++;
      witness?.visited(table.dxOf(column), dy, table.dzOf(column), block);
      if (marks & Marks.TopFace && (isLater || stops) && table.sky[column] === Sky.Untested) {
        this.testSky(column, dy, distance);
      }
      if (stops) {
        this.sampleFaces(column, dy, marks);
        continue;
      }
      this.airCount += airPerCell;
      if (table.sky[column] === Sky.Seen && this.isAmidSky(column)) continue;

      for (let ways = marks & Marks.AllWays; ways !== 0; ways &= ways - 1) {
        if (links >= maxLinks) {
          witness?.ranOut();
          break;
        }
        links++;
        const way = 31 - Math.clz32(ways & -ways);
        const back = 1 << (way ^ 1);
        const nextColumn = way > Way.Up ? table.beside(column, way) : column;
        const nextDy = way > Way.Up ? dy : dy + 2 * way - 1;
        // A ring has at most two cells in a column, one on each side of the eyes, so no set of cells is needed.
        const half = 2 * nextColumn + (nextDy >>> 31);
        const queued = table.queued[half] as number;
        if (queued >= end) {
          (queue[queued + Cell.Marks] as number) |= back * Marks.FirstFace;
          continue;
        }
        table.queued[half] = queueEnd;
        queue[queueEnd] = nextColumn;
        queue[queueEnd + Cell.Dy] = nextDy;
        queue[queueEnd + Cell.Marks] = (marks & Marks.AllWays & ~back) | (back * Marks.FirstFace);
        queueEnd += Cell.Size;
      }
    }
    this.reach = distance;
    this.links = links;
    this.ringEnd = end;
    this.queueEnd = queueEnd;
  }

  private isAmidSky(column: number): boolean {
    const { table } = this;
    for (let way = Way.North; way <= Way.East; way++) {
      const neighbour = table.beside(column, way);
      if (table.sky[neighbour] !== Sky.Seen) return false;
    }
    return true;
  }

  /** Later cells of a column lie deeper, so one test settles it. */
  private testSky(column: number, dy: number, distance: number): void {
    const { settings, scanner, airRadius } = this.rules;
    const blocks = this.table.blocks[column] as Column;
    const y = this.scene.eyeCell[1] + dy;
    const seesSky = y + 1 >= blocks.openY && (scanner === 'as5' || this.wallTopOf(blocks) <= y);
    this.table.sky[column] = seesSky ? Sky.Seen : Sky.Hidden;
    if (!seesSky) return;
    this.witness?.foundSky();
    if (!this.isLater) {
      this.isAirFull ||= distance < airRadius;
      return;
    }
    if (distance < settings['air-sky-distance']) this.airCount = Math.trunc(this.airCount + settings['air-sky-weight']);
    if (distance < settings['sky-distance']) {
      this.skyCount = Math.trunc(this.skyCount + (settings['sky-distance'] - distance));
    }
  }

  private wallTopOf(blocks: Column): number {
    const known = this.wallTops.get(blocks);
    if (known !== undefined) return known;
    const layer = blocks.cells.findLastIndex((block) => this.rules.isWall[block] === 1);
    const top = layer < 0 ? -Infinity : layer + this.scene.terrain.minY;
    this.wallTops.set(blocks, top);
    return top;
  }

  private sampleFaces(column: number, dy: number, marks: number): void {
    for (let way = Way.Down; way <= Way.East; way++) {
      if (!(marks & (Marks.FirstFace << way))) continue;
      if (way > Way.Up) this.sampleLight(this.table.beside(column, way), dy);
      else this.sampleLight(column, dy + 2 * way - 1);
    }
  }

  private sampleLight(column: number, dy: number): void {
    const { scene, table } = this;
    const x = scene.eyeCell[0] + table.dxOf(column);
    const y = scene.eyeCell[1] + dy;
    const z = scene.eyeCell[2] + table.dzOf(column);
    const skyLight = y >= (table.blocks[column] as Column).openY ? FULL_LIGHT : scene.skyLightAt(x, y, z);
    this.faces++;
    this.skyLightSum += skyLight;
    if (this.isLater) {
      const blockLight = this.hasLamps ? scene.blockLightAt(x, y, z) : 0;
      this.blockLightSum += blockLight;
      this.lightSum += Math.max(skyLight, blockLight);
    } else if (this.hasLamps) this.lightSum += scene.blockAt(x, y, z).light;
  }
}
