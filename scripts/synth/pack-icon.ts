import { crc32, deflateSync } from 'node:zlib';

type Colour = readonly [red: number, green: number, blue: number];

const CELLS_PER_SIDE = 32;
const PIXELS_PER_CELL = 4;
const HORIZON_ROW = 19;
/** Half the height of each tree. With their reflections in the lake, they make a waveform. */
const TREE_CELLS = [3, 7, 12, 8, 14, 9, 5, 2];
const PNG_SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);

function blend(from: Colour, to: Colour, share: number): Colour {
  const channel = (index: 0 | 1 | 2): number => Math.round(from[index] + (to[index] - from[index]) * share);
  return [channel(0), channel(1), channel(2)];
}

function colourAt(column: number, row: number): Colour {
  const isLake = row >= HORIZON_ROW;
  const altitude = isLake ? (row - HORIZON_ROW) * 1.35 : HORIZON_ROW - 1 - row;
  const treeHeight = TREE_CELLS[Math.floor(column / 4)] ?? 0;
  const isTree = column % 4 !== 3 && altitude < treeHeight - (column % 4 === 1 ? 0 : 2);
  const isSun = Math.hypot(column - 26.5, altitude - 11.5) < 3;
  const sky = isSun ? ([255, 240, 190] as const) : blend([255, 196, 128], [70, 140, 190], altitude / HORIZON_ROW);
  const colour = isTree ? blend([18, 66, 54], [46, 125, 80], altitude / 14) : sky;
  return isLake ? blend(colour, [20, 60, 96], 0.5) : colour;
}

function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A pack.png: a forest by a lake at sunrise. */
export function drawPackIcon(): Uint8Array {
  const sizePixels = CELLS_PER_SIDE * PIXELS_PER_CELL;
  const cells = Array.from({ length: sizePixels }, (_, pixel) => Math.floor(pixel / PIXELS_PER_CELL));
  // Each row starts with its filter type, 0 for none.
  const rows = cells.flatMap((row) => [0, ...cells.flatMap((column) => colourAt(column, row))]);
  const header = Buffer.alloc(13);
  header.writeUInt32BE(sizePixels, 0);
  header.writeUInt32BE(sizePixels, 4);
  // 8 bits a channel, RGB.
  header.set([8, 2], 8);
  return Buffer.concat([
    PNG_SIGNATURE,
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(Buffer.from(rows))),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
}
