import { compoundOf, damaged, listOf, numberOf, type Compound } from '#shared/minecraft/nbt.ts';
import { AIR } from '../block.ts';
import { pointOf } from '../bounds.ts';
import type { Point } from '../section.ts';
import { cellCountFor, stateOf, type Build } from './build-cells.ts';

const pointIn = (tag: unknown): Point => pointOf((axis) => numberOf(listOf(tag)[axis]));

/** What a structure block saves. One with several palettes, such as a shipwreck, gets its first. */
export function structureOf(root: Compound): Build {
  const size = pointIn(root.size);
  const palette = listOf(root.palette ?? listOf(root.palettes)[0]).map(stateOf);
  const cells = new Int32Array(cellCountFor(size)).fill(palette.length);
  for (const { pos, state } of listOf(root.blocks).map(compoundOf)) {
    const [x, y, z] = pointIn(pos);
    const isInside = x >= 0 && x < size[0] && y >= 0 && y < size[1] && z >= 0 && z < size[2];
    if (!isInside) throw damaged('a block lies outside the structure');
    if (palette[numberOf(state)] === undefined) throw damaged('a block is missing from its palette');
    cells[(y * size[2] + z) * size[0] + x] = numberOf(state);
  }
  return { size, states: new Map([...palette, AIR].entries()), cells };
}
