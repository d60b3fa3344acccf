import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { AIR } from '#shared/world/scene/block.ts';
import { AXES, boundsBetween, pointOf, withCoordinate, type Bounds } from '#shared/world/scene/bounds.ts';
import { withBiome, withBlock } from '#shared/world/scene/edits.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { editScene } from './scene-edits.ts';
import type { Hit, Plane } from './surface.ts';
import type { SceneView } from './view-store.ts';

/** One drag of a tool. It keeps to the layer where it began, or a brush would pile blocks up towards the camera. */
export interface Stroke {
  readonly plane: Plane;
  /** Returns the cells to outline. */
  moveTo(cell: Point): Bounds;
  finish(): void;
}

/** Every cell on the way, so that a fast drag leaves no gaps. */
function lineOf(from: Point, to: Point): Point[] {
  const steps = Math.max(1, ...AXES.map((axis) => Math.abs(to[axis] - from[axis])));
  return Array.from({ length: steps }, (_, step) =>
    pointOf((axis) => from[axis] + Math.round(((to[axis] - from[axis]) * (step + 1)) / steps)),
  );
}

function brush(plane: Plane, start: Point, block: string): Stroke {
  const title = block === AIR ? 'Erase blocks' : `Paint ${block}`;
  let last: Point | undefined;
  return {
    plane,
    moveTo(cell) {
      const cells = String(cell) === String(last) ? [] : lineOf(last ?? start, cell);
      last = cell;
      for (const at of cells) editScene(title, (scene) => withBlock(scene, boundsBetween(at, at), block), 'brush');
      return boundsBetween(cell, cell);
    },
    finish: () => undefined,
  };
}

function rectangle(plane: Plane, start: Point, farSide: number, lay: (bounds: Bounds) => void): Stroke {
  let bounds = boundsBetween(start, start);
  return {
    plane,
    moveTo: (cell) => (bounds = boundsBetween(start, withCoordinate(cell, plane.axis, farSide))),
    finish: () => lay(bounds),
  };
}

/** The cell that a tool works on. Air is put where a block is, and anything else in front of it. */
export function targetOf({ tool, block }: SceneView, { cell, spot }: Hit): Point {
  return (tool === 'paint' || tool === 'box') && withoutMinecraft(block) !== AIR ? spot : cell;
}

export function beginStroke(view: SceneView, hit: Hit): Stroke {
  const [start, block] = [targetOf(view, hit), withoutMinecraft(view.block)];
  const { axis, facing } = hit;
  const plane = { axis, at: start[axis] };
  if (view.tool === 'biome') {
    return rectangle(plane, start, plane.at, ({ low, high }) => {
      const through = { low: withCoordinate(low, axis, -Infinity), high: withCoordinate(high, axis, Infinity) };
      editScene(`Paint the biome ${withoutMinecraft(view.biome)}`, (scene) => withBiome(scene, through, view.biome));
    });
  }
  if (view.tool !== 'box') return brush(plane, start, view.tool === 'erase' ? AIR : block);
  // A box grows out of a face, and into what a slice or a cut shows.
  const way = start === hit.cell ? -facing : facing;
  return rectangle(plane, start, plane.at + way * (view.boxDepthBlocks - 1), (bounds) =>
    editScene(`Fill a box with ${block}`, (scene) => withBlock(scene, bounds, block)),
  );
}
