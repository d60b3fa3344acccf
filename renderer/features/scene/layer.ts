import { MARK } from '#shared/formats/ambientsounds/scan/trace.ts';
import { sizeOf, withCoordinate, type Axis } from '#shared/world/scene/bounds.ts';
import { Inks, mix, type Rgb } from './inks.ts';
import { drawnSizeOf, type Sight } from './surface.ts';

/** The axis that runs to the right, the one that runs down, and -1 where that is y, which rises. */
export type Layout = readonly [across: Axis, down: Axis, sign: 1 | -1];

/** What is smaller than its cell: a torch, a door, or a mark of the scan. */
type Speck = readonly [column: number, row: number, size: number, colour: Rgb];

const BIOME_TINT = 0.3;
const MARK_SIZE = { sky: 0.4, ranOut: 0.7 };
const MIN_RULED_CELL_PIXELS = 6;

const cssOf = (colour: Rgb): string => `rgb(${colour.join(' ')})`;

/** One pixel for each cell of the plane. */
function layerOf(
  { picture, plane, shownBiome }: Sight,
  [across, down, sign]: Layout,
  inks: Inks,
): [ImageData, Speck[]] {
  const { bounds, scene, strides } = picture;
  const size = sizeOf(bounds);
  const image = new ImageData(size[across], size[down]);
  const specks: Speck[] = [];
  const blockSizes = scene.terrain.blocks.map(drawnSizeOf);
  const top = sign > 0 ? bounds.low[down] : bounds.high[down];
  const corner = withCoordinate(withCoordinate(bounds.low, plane.axis, plane.at), down, top);
  const first = picture.indexOf(...corner);
  if (first < 0) return [image, specks];
  const { data } = image;
  for (let row = 0; row < image.height; row++) {
    for (let column = 0; column < image.width; column++) {
      const index = first + column * strides[across] + row * sign * strides[down];
      const marks = picture.marks[index] ?? 0;
      const blockSize = blockSizes[picture.blocks[index] ?? 0] ?? 0;
      let colour = blockSize === 1 ? inks.block(index) : marks ? inks.tintedAir(index) : inks.background;
      if (shownBiome !== undefined) {
        const cell = withCoordinate(
          withCoordinate(corner, across, corner[across] + column),
          down,
          corner[down] + row * sign,
        );
        if (scene.biomeAt(...cell).id === shownBiome) colour = mix(colour, inks.accent, BIOME_TINT);
      }
      const at = 4 * (row * image.width + column);
      data[at] = colour[0];
      data[at + 1] = colour[1];
      data[at + 2] = colour[2];
      data[at + 3] = 255;
      if (blockSize > 0 && blockSize < 1) specks.push([column, row, blockSize, inks.block(index)]);
      if (marks & MARK.ranOut) specks.push([column, row, MARK_SIZE.ranOut, inks.ranOut]);
      if (marks & MARK.seesSky) specks.push([column, row, MARK_SIZE.sky, inks.sky]);
    }
  }
  return [image, specks];
}

/** Draws the cells of the sight's plane, with the top left one at the context's origin. */
export function drawLayer(context: CanvasRenderingContext2D, sight: Sight, layout: Layout, cellPixels: number): void {
  const inks = new Inks(sight.picture);
  const [image, specks] = layerOf(sight, layout, inks);
  const [width, height] = [image.width * cellPixels, image.height * cellPixels];
  const stamp = new OffscreenCanvas(image.width, image.height);
  // The hint keeps it in plain memory, which spares setting up a surface on the graphics card for each picture.
  stamp.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(stamp, 0, 0, width, height);
  if (cellPixels >= MIN_RULED_CELL_PIXELS) {
    context.fillStyle = cssOf(inks.background);
    for (let x = 0; x <= width; x += cellPixels) context.fillRect(x, 0, 1, height);
    for (let y = 0; y <= height; y += cellPixels) context.fillRect(0, y, width, 1);
  }
  for (const [column, row, size, colour] of specks) {
    const side = Math.max(2, Math.round((cellPixels - 1) * size));
    const inset = Math.ceil((cellPixels - side) / 2);
    context.fillStyle = cssOf(colour);
    context.fillRect(column * cellPixels + inset, row * cellPixels + inset, side, side);
  }
}
