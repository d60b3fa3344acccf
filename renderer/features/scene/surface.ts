import type { SceneBlock } from '#shared/world/scene/block.ts';
import { pointOf, withCoordinate, type Axis } from '#shared/world/scene/bounds.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { Picture } from './picture.ts';

/** In CSS pixels from the top left of the canvas. */
export type Pixel = readonly [x: number, y: number];

/** One layer of cells. */
export interface Plane {
  readonly axis: Axis;
  readonly at: number;
}

export interface Sight {
  readonly picture: Picture;
  readonly plane: Plane;
  readonly isCut: boolean;
  /** The area of this biome is tinted. */
  readonly shownBiome: string | undefined;
}

export interface Ray {
  readonly from: Point;
  readonly towards: Point;
}

export interface Hit {
  readonly cell: Point;
  /** The normal of the face that was hit: its axis, and its direction along that axis. */
  readonly axis: Axis;
  readonly facing: 1 | -1;
  /** Where a new block goes: in front of that face, or into the cell itself in a slice or a cut. */
  readonly spot: Point;
}

/** The 3D view or the slice. Either draws only when it is told of a change. */
export interface Surface {
  show(sight: Sight): void;
  resize(widthPixels: number, heightPixels: number): void;
  /** Undoes any panning and zooming. */
  recentre(zoom: number): void;
  /** Whether the main button moves the view, rather than paints. */
  setLooking(isLooking: boolean): void;
  pixelOf(point: Point): Pixel;
  rayAt(pixel: Pixel): Ray;
  pick(pixel: Pixel, seesAir: boolean): Hit | undefined;
  dispose(): void;
}

/** Undefined where the ray runs along the plane. */
export function cellOnPlane({ from, towards }: Ray, { axis, at }: Plane): Point | undefined {
  if (Math.abs(towards[axis]) < 0.02) return undefined;
  const travel = (at + 0.5 - from[axis]) / towards[axis];
  const cell = pointOf((along) => Math.floor(from[along] + towards[along] * travel));
  return withCoordinate(cell, axis, at);
}

/** The share of its cell's width at which a block is drawn. */
export function drawnSizeOf({ kind, isAir, isFullCube, isUnexplored }: SceneBlock): number {
  if (isAir || isUnexplored) return 0;
  if (isFullCube || kind === 'full' || kind === 'liquid') return 1;
  return kind === 'plant' ? 0.45 : 0.85;
}
