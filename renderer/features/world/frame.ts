import type { Camera, Column } from './view-store.ts';

export type Pixel = readonly [left: number, top: number];

/** What the picture shows: a camera, and the size of the picture in pixels. */
export interface Frame extends Camera {
  readonly width: number;
  readonly height: number;
}

export const pixelOf = ({ x, z, zoom, width, height }: Frame, blockX: number, blockZ: number): Pixel => [
  width / 2 + (blockX - x) * zoom,
  height / 2 + (blockZ - z) * zoom,
];

export const columnUnder = ({ x, z, zoom, width, height }: Frame, [left, top]: Pixel): Column => [
  Math.floor(x + (left - width / 2) / zoom),
  Math.floor(z + (top - height / 2) / zoom),
];

/** The first and last multiples of `step` along x and z whose squares are in view. A square starts `shift` earlier. */
export function gridIn(frame: Frame, step: number, shift = 0): { readonly low: Column; readonly high: Column } {
  const snapped = ([x, z]: Column): Column => [
    Math.floor((x + shift) / step) * step,
    Math.floor((z + shift) / step) * step,
  ];
  return { low: snapped(columnUnder(frame, [0, 0])), high: snapped(columnUnder(frame, [frame.width, frame.height])) };
}

/** Row by row. */
export function pointsOf({ low, high }: ReturnType<typeof gridIn>, step: number): Column[] {
  const points: Column[] = [];
  for (let z = low[1]; z <= high[1]; z += step) for (let x = low[0]; x <= high[0]; x += step) points.push([x, z]);
  return points;
}
