import { TILE_BLOCKS } from '#shared/ipc/world.ts';
import { CUT_ALPHA } from '#shared/tools/map/levels.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { gridIn, pointsOf, type Frame } from './frame.ts';
import type { Column } from './view-store.ts';

/** Tiles out of view are let go once there are this many of them. */
const SPARE_TILE_COUNT = 40;

const GREY_FILTER = 'saturate(0.15) contrast(0.9) brightness(1.1)';

export interface Tile {
  readonly corner: Column;
  /** Stands for the land and the floor that it shows. */
  readonly key: string;
  readonly land: OffscreenCanvas | undefined;
  /** The same with little colour, so that the land's own is not taken for a sound's. */
  readonly grey: OffscreenCanvas | undefined;
  /** Only what the slice cuts through, to go over the sound's colours. */
  readonly cut: OffscreenCanvas | undefined;
}

function canvasOf(pixels: Uint8ClampedArray<ArrayBuffer>): OffscreenCanvas {
  const canvas = new OffscreenCanvas(TILE_BLOCKS, TILE_BLOCKS);
  canvas.getContext('2d')?.putImageData(new ImageData(pixels, TILE_BLOCKS), 0, 0);
  return canvas;
}

function greyOf(pixels: Uint8ClampedArray<ArrayBuffer>): OffscreenCanvas {
  const canvas = new OffscreenCanvas(TILE_BLOCKS, TILE_BLOCKS);
  const context = canvas.getContext('2d');
  if (context) context.filter = GREY_FILTER;
  context?.drawImage(canvasOf(pixels), 0, 0);
  return canvas;
}

function cutOf(pixels: Uint8ClampedArray<ArrayBuffer>): OffscreenCanvas {
  const cut = pixels.slice();
  for (let alpha = 3; alpha < cut.length; alpha += 4) cut[alpha] = cut[alpha] === CUT_ALPHA ? 255 : 0;
  return canvasOf(cut);
}

/** The picture of the land, which the engine paints a tile at a time, from the middle of the view outwards. */
export class LandTiles {
  private readonly tiles = new Map<string, Tile>();
  private wanted:
    | { readonly corners: readonly Column[]; readonly key: string; readonly floorY: number | undefined }
    | undefined;
  private isLoading = false;

  constructor(
    private readonly onChange: () => void,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  get isComplete(): boolean {
    return this.nextCorner() === undefined;
  }

  /** Those of the floor before stay until they are replaced, so that the picture does not blink. */
  get shown(): Tile[] {
    return this.wanted?.corners.flatMap((corner) => this.tiles.get(corner.join()) ?? []) ?? [];
  }

  /** `landKey` differs whenever the blocks may. */
  show(frame: Frame, landKey: string, floorY: number | undefined): void {
    const distanceOf = ([x, z]: Column): number =>
      Math.hypot(x + TILE_BLOCKS / 2 - frame.x, z + TILE_BLOCKS / 2 - frame.z);
    const corners = pointsOf(gridIn(frame, TILE_BLOCKS), TILE_BLOCKS).sort((a, b) => distanceOf(a) - distanceOf(b));
    this.wanted = { corners, key: `${landKey} ${floorY}`, floorY };
    const farthestFirst = [...this.tiles.values()].sort((a, b) => distanceOf(b.corner) - distanceOf(a.corner));
    const spare = farthestFirst.filter(({ corner }) => !corners.some((other) => other.join() === corner.join()));
    for (const { corner } of spare.slice(0, Math.max(0, spare.length - SPARE_TILE_COUNT)))
      this.tiles.delete(corner.join());
    if (!this.isLoading) this.load().catch(this.onFailure);
  }

  stop(): void {
    this.wanted = undefined;
  }

  private nextCorner(): Column | undefined {
    return this.wanted?.corners.find((corner) => this.tiles.get(corner.join())?.key !== this.wanted?.key);
  }

  private async load(): Promise<void> {
    this.isLoading = true;
    try {
      for (let corner = this.nextCorner(); corner && this.wanted; corner = this.nextCorner()) {
        const { key, floorY } = this.wanted;
        const pixels = await invoke('map:tile', { corner: [...corner], floorY });
        const cut = pixels && floorY !== undefined ? cutOf(pixels) : undefined;
        this.tiles.set(corner.join(), {
          corner,
          key,
          land: pixels && canvasOf(pixels),
          grey: pixels && greyOf(pixels),
          cut,
        });
        this.onChange();
      }
    } finally {
      this.isLoading = false;
    }
  }
}
