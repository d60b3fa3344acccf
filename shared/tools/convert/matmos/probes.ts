import { clamp } from '#shared/basics/numbers.ts';
import { LARGE_BOX, SMALL_BOX } from '#shared/formats/matmos/readings/census.ts';
import { withBoxes } from '#shared/world/scene/edits.ts';
import { FLAT_GROUND } from '#shared/world/scene/presets.ts';
import type { Box } from '#shared/world/scene/section.ts';
import { scenePlace, type Place } from '../fitting/places.ts';
import { valuesOf, type Condition } from './conditions.ts';

// No landscape has a jukebox. For such blocks, scenes are built with fewer and with more than a condition asks for.

const FLOOR_Y = 63;
const NOON = { time: 6000, rain: 0, thunder: false };
/** Distances that put a block outside the small scan, and too far to touch the player. */
const ASIDE_BLOCKS = { small: 11, touch: 4 };
const COLUMN_YS: Readonly<Record<string, number>> = {
  'y-2': FLOOR_Y,
  'y-1': FLOOR_Y + 1,
  y0: FLOOR_Y + 2,
  y1: FLOOR_Y + 3,
};

/** About this many, set into the ground around x. */
function patchOf(block: string, count: number, widest: number, x = 0): Box {
  const width = clamp(Math.ceil(Math.sqrt(count)), 1, widest);
  const length = clamp(Math.ceil(count / width), 1, widest);
  const span = (middle: number, size: number): [number, number] => [
    middle - (size >> 1),
    middle - (size >> 1) + size - 1,
  ];
  return {
    block,
    x: span(x, width),
    y: [FLOOR_Y + 1 - Math.ceil(count / width / length), FLOOR_Y],
    z: span(0, length),
  };
}

function boxesFor(condition: Condition, block: string): Box[] {
  const { sheet = '', index = '' } = condition.cells[0] ?? {};
  if (condition.counterpart.kind === 'block' || sheet === 'block_contact') {
    const y = COLUMN_YS[index.replace('_as_number', '')] ?? FLOOR_Y;
    return [0, ASIDE_BLOCKS.touch].map((x) => ({ block, x, y, z: 0 }));
  }
  const { halfWidth, halfHeight } = sheet.startsWith('scan_large') ? LARGE_BOX : SMALL_BOX;
  const volume = 8 * halfWidth ** 2 * halfHeight;
  const count = clamp((Number(valuesOf(condition)[0]) || 0) * (sheet.endsWith('_p1k') ? volume / 1000 : 1), 0, volume);
  const enough = patchOf(block, 1.3 * count + 1, 2 * halfWidth, count < halfWidth ? halfWidth >> 1 : 0);
  if (count >= 2) return [enough, patchOf(block, 0.7 * count, 2 * halfWidth)];
  return halfWidth === SMALL_BOX.halfWidth ? [enough, patchOf(block, 1, 1, ASIDE_BLOCKS.small)] : [enough];
}

export function probesFor(condition: Condition, block: string): Place[] {
  return boxesFor(condition, block).map((box) =>
    scenePlace(JSON.stringify(box), withBoxes({}, [...FLAT_GROUND, box]), NOON),
  );
}
