import { clamp } from '#shared/basics/numbers.ts';
import { TILE_BLOCKS, type ComparedCell } from '#shared/ipc/world.ts';
import { changeOf, colorOfLevel, LEVEL_OPACITY, levelOf } from '#shared/tools/map/levels.ts';
import { tokenValue } from '#renderer/ui/theme.ts';
import { cellGridIn } from './cell-plan.ts';
import { pixelOf, pointsOf, type Frame } from './frame.ts';
import type { Tile } from './land-tiles.ts';
import type { SoundCells } from './sound-cells.ts';
import type { Layer } from './view-store.ts';

export const MARKING_TOKENS = { silent: '--series-7', louder: '--series-2', quieter: '--series-1' } as const;

/** The mods work in floats, so that two equal volumes can differ slightly. */
const LEAST_CHANGE = 1e-4;
const MARKING_OPACITY = { least: 0.5, most: 0.9 };

type Paint = readonly [style: string, opacity: number];

function painterOf(layer: Layer, subject: string | undefined): (cell: ComparedCell) => Paint | undefined {
  const [silent, louder, quieter] = [MARKING_TOKENS.silent, MARKING_TOKENS.louder, MARKING_TOKENS.quieter].map(
    tokenValue,
  ) as [string, string, string];
  return ({ sounds, before }) => {
    if (layer === 'changes') {
      const change = before ? changeOf(before, sounds, subject) : 0;
      const opacity =
        MARKING_OPACITY.least + (MARKING_OPACITY.most - MARKING_OPACITY.least) * clamp(Math.abs(change), 0, 1);
      return Math.abs(change) < LEAST_CHANGE ? undefined : [change > 0 ? louder : quieter, opacity];
    }
    const level = levelOf(sounds, subject);
    if (layer === 'silence') return level > 0 ? undefined : [silent, MARKING_OPACITY.most];
    return level > 0 ? [`rgb(${colorOfLevel(level, subject).join()})`, LEVEL_OPACITY] : undefined;
  };
}

export interface Drawing {
  readonly frame: Frame;
  readonly tiles: readonly Tile[];
  readonly cells: SoundCells;
  readonly layer: Layer;
  readonly subject: string | undefined;
}

export function drawMap(canvas: HTMLCanvasElement, { frame, tiles, cells, layer, subject }: Drawing): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const [width, height] = [Math.round(frame.width * devicePixelRatio), Math.round(frame.height * devicePixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.reset();
  context.imageSmoothingEnabled = frame.zoom * devicePixelRatio < 1;
  /** On whole pixels, so that no seam shows between neighbours. */
  const squareAt = (x: number, z: number, side: number): [number, number, number, number] => {
    const [left, top, right, bottom] = [...pixelOf(frame, x, z), ...pixelOf(frame, x + side, z + side)].map((pixels) =>
      Math.round(pixels * devicePixelRatio),
    ) as [number, number, number, number];
    return [left, top, right - left, bottom - top];
  };
  for (const tile of tiles) {
    const image = layer === 'land' ? tile.land : tile.grey;
    if (image) context.drawImage(image, ...squareAt(...tile.corner, TILE_BLOCKS));
  }
  if (layer === 'land') return;

  context.globalCompositeOperation = 'source-atop';
  const [paintOf, { step }] = [painterOf(layer, subject), cells];
  const shift = Math.floor(step / 2);
  for (const column of pointsOf(cellGridIn(frame, step), step)) {
    const cell = cells.at(column);
    const paint = cell && paintOf(cell);
    if (!paint) continue;
    [context.fillStyle, context.globalAlpha] = paint;
    context.fillRect(...squareAt(column[0] - shift, column[1] - shift, step));
  }
  context.globalAlpha = 1;
  for (const { cut, corner } of tiles) if (cut) context.drawImage(cut, ...squareAt(...corner, TILE_BLOCKS));
}
