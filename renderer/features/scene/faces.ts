import { MARK } from '#shared/formats/ambientsounds/scan/trace.ts';
import type { Axis, Bounds } from '#shared/world/scene/bounds.ts';
import { Inks, mix, type Rgb } from './inks.ts';
import { drawnSizeOf, type Sight } from './surface.ts';

/** A face is its cell's x, y and z from the middle, its side, its size, and its red, green, blue and opacity. */
export const FACE_LENGTH = 9;

/** Sides go −x, +x, −y, +y, −z, +z. Each has its own brightness, which stands in for a lamp. */
const BRIGHTNESS = [0.66, 0.66, 0.55, 1, 0.82, 0.82];
const TOP = 3;

const OPACITY = { airAtCut: 0.24, airShell: 0.06, liquid: 0.62 };
const MARK_SIZE = { sky: 0.26, ranOut: 0.24 };
const BIOME_TINT = 0.45;
/** Cut rock is dimmer than the walls of a hollow in it, which would otherwise not show. */
const CUT_FADE = 0.5;

export class FaceList {
  values = new Float32Array(FACE_LENGTH << 14);
  count = 0;

  add(x: number, y: number, z: number, side: number, size: number, colour: Rgb, opacity: number): void {
    const at = FACE_LENGTH * this.count++;
    if (at === this.values.length) {
      const full = this.values;
      (this.values = new Float32Array(2 * at)).set(full);
    }
    const { values } = this;
    const scale = (opacity === 1 ? (BRIGHTNESS[side] ?? 1) : 1) / 255;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = side;
    values[at + 4] = size;
    for (let part = 0; part < 3; part++) values[at + 5 + part] = (colour[part] ?? 0) * scale;
    values[at + 8] = opacity;
  }

  addCube(x: number, y: number, z: number, size: number, colour: Rgb): void {
    for (let side = 0; side < 6; side++) this.add(x, y, z, side, size, colour, 1);
  }
}

const enum Body {
  None,
  Small,
  Liquid,
  Solid,
}

/** Lists the faces that can be seen of the cells in `bounds`. `cutSide` is the side that the cut lays open, or -1. */
export function listFaces(sight: Sight, bounds: Bounds, cutSide: number, solid: FaceList, sheer: FaceList): void {
  const { picture, shownBiome } = sight;
  const { blocks, marks, cellBands, strides, scene, middle } = picture;
  const { low, high } = bounds;
  const inks = new Inks(picture);
  const sizes = scene.terrain.blocks.map(drawnSizeOf);
  const bodies = Uint8Array.from(scene.terrain.blocks, ({ isAir, isFullCube, isUnexplored, kind }) => {
    if (isAir || isUnexplored) return Body.None;
    return isFullCube || kind === 'full' ? Body.Solid : kind === 'liquid' ? Body.Liquid : Body.Small;
  });
  const steps = [0, 1, 2, 3, 4, 5].map((side) => strides[(side >> 1) as Axis] * (side & 1 ? 1 : -1));

  /** `edges` has a bit for each side beyond which nothing is drawn. */
  function addCell(index: number, x: number, y: number, z: number, edges: number): void {
    const body = bodies[blocks[index] ?? 0];
    const mark = marks[index] ?? 0;
    const [left, up, front] = [x - middle[0], y - middle[1], z - middle[2]];
    const colourOfBlock = (): Rgb =>
      shownBiome !== undefined && scene.biomeAt(x, y, z).id === shownBiome
        ? mix(inks.block(index), inks.accent, BIOME_TINT)
        : inks.block(index);
    if (mark & MARK.seesSky) solid.add(left, up + 0.4, front, TOP, MARK_SIZE.sky, inks.sky, 1);
    if (mark & MARK.ranOut) solid.addCube(left, up, front, MARK_SIZE.ranOut, inks.ranOut);
    if (body === Body.Small) solid.addCube(left, up, front, sizes[blocks[index] ?? 0] ?? 1, colourOfBlock());
    for (let side = 0; side < 6; side++) {
      const isEdge = (edges >> side) & 1;
      const next = index + (steps[side] ?? 0);
      const nextBody = isEdge ? Body.None : bodies[blocks[next] ?? 0];
      if (nextBody === Body.Solid) continue;
      if (body === Body.Solid) {
        const colour = isEdge && mark === 0 ? mix(colourOfBlock(), inks.background, CUT_FADE) : colourOfBlock();
        solid.add(left, up, front, side, 1, colour, 1);
      } else if (body === Body.Liquid) {
        if (nextBody !== Body.Liquid) sheer.add(left, up, front, side, 1, colourOfBlock(), OPACITY.liquid);
      } else if (mark !== 0 && (isEdge || marks[next] === 0 || (cellBands[next] ?? 0) > (cellBands[index] ?? 0))) {
        const opacity = isEdge && side === cutSide ? OPACITY.airAtCut : OPACITY.airShell;
        sheer.add(left, up, front, side, 1, inks.air(index), opacity * inks.airOpacity(index));
      }
    }
  }

  const edgesOf = (axis: Axis, at: number): number =>
    ((at === low[axis] ? 1 : 0) | (at === high[axis] ? 2 : 0)) << (2 * axis);
  const isBuried = (index: number): boolean => {
    for (const step of steps) if (bodies[blocks[index + step] ?? 0] !== Body.Solid) return false;
    return true;
  };
  solid.count = sheer.count = 0;
  for (let x = low[0]; x <= high[0]; x++) {
    for (let z = low[2]; z <= high[2]; z++) {
      const columnEdges = edgesOf(0, x) | edgesOf(2, z);
      for (let y = low[1], index = picture.indexOf(x, y, z); y <= high[1]; y++, index++) {
        if (blocks[index] === 0 && marks[index] === 0) continue;
        const edges = columnEdges | edgesOf(1, y);
        if (edges !== 0 || !isBuried(index)) addCell(index, x, y, z, edges);
      }
    }
  }
}
