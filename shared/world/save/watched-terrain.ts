import type { SceneBlock } from '../scene/block.ts';
import type { Point } from '../scene/section.ts';
import { Terrain, type Column, type SceneBiome } from '../scene/terrain.ts';
import { Selection } from './cut-out.ts';

const keyOfColumn = (x: number, z: number): number => x * 2 ** 26 + z;

/** A terrain that notes all that scanners ask of it. */
export class WatchedTerrain extends Terrain {
  readonly blocks: readonly SceneBlock[];
  readonly minY: number;
  readonly maxY: number;
  readonly hasSky: boolean;
  readonly hasBlockLight: boolean;
  readonly selection = new Selection();
  /** Columns that were handed over whole, as a flood takes them. */
  private readonly flooded = new Map<number, readonly [x: number, z: number]>();

  constructor(private readonly real: Terrain) {
    super();
    ({
      blocks: this.blocks,
      minY: this.minY,
      maxY: this.maxY,
      hasSky: this.hasSky,
      hasBlockLight: this.hasBlockLight,
    } = real);
  }

  columnAt(x: number, z: number): Column {
    this.selection.addColumn(x, z);
    return this.real.columnAt(x, z);
  }

  override columnsOfSquare(lowX: number, lowZ: number, side: number): Column[] {
    for (let x = lowX; x < lowX + side; x++)
      for (let z = lowZ; z < lowZ + side; z++) this.flooded.set(keyOfColumn(x, z), [x, z]);
    return super.columnsOfSquare(lowX, lowZ, side);
  }

  override countLayer(lowX: number, y: number, lowZ: number, side: number): Int32Array {
    for (let x = lowX; x < lowX + side; x++) for (let z = lowZ; z < lowZ + side; z++) this.selection.addCell(x, y, z);
    return this.real.countLayer(lowX, y, lowZ, side);
  }

  override indexAt(x: number, y: number, z: number): number {
    const index = this.real.indexAt(x, y, z);
    // Plain air over the ground is there anyway, and a ray passes through a great deal of it.
    if (y > this.columnAt(x, z).topY) return index;
    this.selection.addCell(x, y, z);
    return index;
  }

  biomeAt(x: number, y: number, z: number): SceneBiome {
    this.selection.biomeCells.push([x, y, z]);
    return this.real.biomeAt(x, y, z);
  }

  skyLightAt(x: number, y: number, z: number): number {
    this.selection.addCell(x, y, z);
    return this.real.skyLightAt(x, y, z);
  }

  blockLightAt(x: number, y: number, z: number): number {
    this.selection.addCell(x, y, z);
    return this.real.blockLightAt(x, y, z);
  }

  /**
   * Selects, in the columns flooded since the last call, every cell that can be reached from the eyes without turning
   * back or crossing a full cube. That is enough for any list of further walls.
   */
  followFloodFrom([eyeX, eyeY, eyeZ]: Point): void {
    const { real, selection, minY, maxY } = this;
    const stepsTo = ([x, z]: readonly [number, number]): number => Math.abs(x - eyeX) + Math.abs(z - eyeZ);
    const [lowY, highY] = [Math.min(minY, eyeY), Math.max(maxY, eyeY)];
    /** By column, then by layer: 1 where the flood can go on. */
    const passing = new Map<number, Uint8Array>();
    for (const [x, z] of [...this.flooded.values()].sort((a, b) => stepsTo(a) - stepsTo(b))) {
      const { topY } = real.columnAt(x, z);
      const passes = new Uint8Array(highY - lowY + 1);
      const alongX = passing.get(keyOfColumn(x - Math.sign(x - eyeX), z));
      const alongZ = passing.get(keyOfColumn(x, z - Math.sign(z - eyeZ)));
      const reach = (y: number, isLinked: boolean): void => {
        if (!isLinked && !alongX?.[y - lowY] && !alongZ?.[y - lowY]) return;
        if (y <= topY) selection.addCell(x, y, z);
        passes[y - lowY] = Number(y > topY || !real.blockAt(x, y, z).isFullCube);
      };
      reach(eyeY, x === eyeX && z === eyeZ);
      for (let y = eyeY + 1; y <= highY; y++) reach(y, passes[y - 1 - lowY] === 1);
      for (let y = eyeY - 1; y >= lowY; y--) reach(y, passes[y + 1 - lowY] === 1);
      passing.set(keyOfColumn(x, z), passes);
    }
    this.flooded.clear();
  }
}
