import { create } from 'zustand';
import { clamp } from '#shared/basics/numbers.ts';
import type { Change } from '#shared/pack/change.ts';
import type { Point } from '#shared/world/scene/section.ts';

export type Column = readonly [x: number, z: number];
export type Layer = 'land' | 'level' | 'silence' | 'changes';

/** The block at the middle of the picture, and the size of a block in pixels. */
export interface Camera {
  readonly x: number;
  readonly z: number;
  readonly zoom: number;
}

/** A place that another feature wants seen on the map. */
export interface MapMark {
  readonly id: string;
  readonly feet: Point;
  /** It shows only in this dimension of a save. Without one it shows in a scene. */
  readonly dimension?: string | undefined;
  readonly tone: 'plays' | 'silent';
  readonly label: string;
  onClick?(): void;
}

/** While there is one, a click on the map goes to it and does not move the listener. */
export interface MapPicker {
  readonly hint: string;
  onPick(feet: Point): void;
  /** Escape was pressed. */
  onCancel(): void;
}

/** How the map is looked at. Where the listener stands is part of the scenario. */
export interface MapView {
  /** Undefined until the map is first shown, when it goes to the listener. */
  readonly camera: Camera | undefined;
  /** The floor on view, or undefined for the ground. */
  readonly floorY: number | undefined;
  readonly layer: Layer;
  /** A sound, a region, or undefined for the whole mix. */
  readonly subject: string | undefined;
  /** The corners so far, while a route is being drawn. */
  readonly route: readonly Column[] | undefined;
  readonly marks: readonly MapMark[];
  readonly picker: MapPicker | undefined;
  /** While there is one, the map shows what it would change. */
  readonly proposal: Change | undefined;
}

export const ZOOMS = { least: 0.5, save: 3, scene: 14, most: 48 } as const;

export const FIRST_VIEW: MapView = {
  camera: undefined,
  floorY: undefined,
  layer: 'land',
  subject: undefined,
  route: undefined,
  marks: [],
  picker: undefined,
  proposal: undefined,
};

export const useMapView = create<MapView>(() => FIRST_VIEW);

export const setMapView = (change: Partial<MapView>): void => useMapView.setState(change);

/** What lies `offset` pixels from the middle stays where it is. */
export function zoomed({ x, z, zoom }: Camera, factor: number, offset: Column = [0, 0]): Camera {
  const next = clamp(zoom * factor, ZOOMS.least, ZOOMS.most);
  const shift = 1 / zoom - 1 / next;
  return { x: x + offset[0] * shift, z: z + offset[1] * shift, zoom: next };
}

export function moveCamera(move: (camera: Camera) => Camera): void {
  useMapView.setState(({ camera }) => ({ camera: camera && move(camera) }));
}
