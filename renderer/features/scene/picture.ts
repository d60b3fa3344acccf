import { bandAt, type Band } from '#shared/formats/ambientsounds/scan/rules.ts';
import { MARK, type Trace } from '#shared/formats/ambientsounds/scan/trace.ts';
import { AXES, contains, pointOf, sizeOf, type Bounds } from '#shared/world/scene/bounds.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';

/** How much of the endless world is shown, to each side of the middle. */
export const REACH_BLOCKS: Point = [36, 26, 36];

/** From one scan to the next the blocks mostly stay the same. */
let latest: Pick<Picture, 'scene' | 'middle' | 'blocks'> | undefined;

/** The part of a scene that is on view, with what the flood did there up to some ring. */
export class Picture {
  readonly bounds: Bounds;
  /** From a cell's index to that of the next along each axis. */
  readonly strides: Point;
  /** Palette indices. */
  readonly blocks: Uint16Array;
  /** The bits of `MARK`. */
  readonly marks: Uint8Array;
  /** For a reached cell, the index of its band. */
  readonly cellBands: Uint16Array;
  readonly bands: readonly Band[];

  constructor(
    readonly scene: Scene,
    readonly middle: Point,
    readonly trace: Trace | undefined,
    lastRing: number,
  ) {
    this.bounds = {
      low: pointOf((axis) => middle[axis] - REACH_BLOCKS[axis]),
      high: pointOf((axis) => middle[axis] + REACH_BLOCKS[axis]),
    };
    const [width, height, depth] = sizeOf(this.bounds);
    this.strides = [depth * height, 1, height];
    const isSameGround = latest?.scene.terrain === scene.terrain && latest.middle === middle;
    this.blocks = latest && isSameGround ? latest.blocks : new Uint16Array(width * height * depth);
    latest = { scene, middle, blocks: this.blocks };
    this.marks = new Uint8Array(this.blocks.length);
    this.cellBands = new Uint16Array(this.blocks.length);
    this.bands = trace?.bands ?? [];
    if (!isSameGround) this.copyBlocks();
    if (trace) this.replay(trace, lastRing);
  }

  /** -1 outside the picture. */
  indexOf(x: number, y: number, z: number): number {
    const { bounds, strides } = this;
    if (!contains(bounds, x, y, z)) return -1;
    return (x - bounds.low[0]) * strides[0] + (y - bounds.low[1]) + (z - bounds.low[2]) * strides[2];
  }

  marksAt(cell: Point): number {
    return this.marks[this.indexOf(...cell)] ?? 0;
  }

  isReached(cell: Point): boolean {
    return (this.marksAt(cell) & MARK.reached) !== 0;
  }

  /** As the mod measures it: in steps along the axes. */
  distanceTo(cell: Point): number {
    const origin = this.trace?.origin ?? this.scene.eyeCell;
    return AXES.reduce<number>((sum, axis) => sum + Math.abs(cell[axis] - origin[axis]), 0);
  }

  private copyBlocks(): void {
    const { low, high } = this.bounds;
    const { terrain } = this.scene;
    const [bottom, top] = [Math.max(low[1], terrain.minY), Math.min(high[1], terrain.maxY)];
    if (bottom > top) return;
    for (let x = low[0]; x <= high[0]; x++) {
      for (let z = low[2]; z <= high[2]; z++) {
        const cells = terrain.columnAt(x, z).cells.subarray(bottom - terrain.minY, top - terrain.minY + 1);
        this.blocks.set(cells, this.indexOf(x, bottom, z));
      }
    }
  }

  private replay({ cells, origin }: Trace, lastRing: number): void {
    const { marks, cellBands } = this;
    const [strideX, , strideZ] = this.strides;
    const [width, height, depth] = sizeOf(this.bounds);
    const [eyeX, eyeY, eyeZ] = pointOf((axis) => origin[axis] - this.bounds.low[axis]);
    let ring = -1;
    let band = 0;
    for (let at = 0; at < cells.length; at += 4) {
      const dx = cells[at] as number;
      const dy = cells[at + 1] as number;
      const dz = cells[at + 2] as number;
      const distance = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
      if (distance > lastRing) return;
      if (distance !== ring) band = bandAt(this.bands, (ring = distance));
      const x = eyeX + dx;
      const y = eyeY + dy;
      const z = eyeZ + dz;
      if (x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth) continue;
      const index = x * strideX + y + z * strideZ;
      marks[index] = cells[at + 3] as number;
      cellBands[index] = band;
    }
  }
}
