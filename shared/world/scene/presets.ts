import { seededRandom } from '#shared/basics/random.ts';
import { sizeOf, extentOf, type Axis, type Bounds } from './bounds.ts';
import { biomeBoxOf, withBoxes } from './edits.ts';
import { encodeRuns } from './runs.ts';
import type { Box, Point, SceneSection, Span } from './section.ts';
import { feetIn } from './walking.ts';

export interface ScenePreset {
  readonly title: string;
  /** The axis of the cut that shows it best. */
  readonly cutAxis: Axis;
  /** A small place is shown from closer by. */
  readonly zoom: number;
  build(): SceneSection;
}

const box = (block: string, x: Span, y: Span, z: Span): Box => ({ block, x, y, z });
const around = (middle: number, reach: number): Span => [middle - reach, middle + reach];

export const FLAT_GROUND: readonly Box[] = [
  { block: 'stone', y: [null, 59] },
  { block: 'dirt', y: [60, 62] },
  { block: 'grass_block', y: 63 },
];

function sceneWith(feet: Point, biome: string, ...boxes: Box[]): SceneSection {
  return withBoxes({ listener: [...feetIn(feet)], biomes: [biomeBoxOf(biome)] }, [...FLAT_GROUND, ...boxes]);
}

/** Oaks on a jittered grid, wherever `grows` lets them. */
function wood(grows: (x: number, z: number) => boolean): Box[] {
  const random = seededRandom(7);
  const shaken = (line: number): number => line * 9 + 3 + Math.floor(random() * 5);
  const lines = [-4, -3, -2, -1, 0, 1, 2, 3];
  const trees = lines.flatMap((row) => lines.map((line) => [shaken(line), 67 + Math.floor(random() * 2), shaken(row)]));
  return trees.flatMap(([x = 0, crownY = 0, z = 0]) =>
    grows(x, z)
      ? [
          box('oak_leaves', around(x, 2), [crownY, crownY + 1], around(z, 2)),
          box('oak_leaves', around(x, 1), [crownY + 2, crownY + 3], around(z, 1)),
          box('oak_log', x, [64, crownY + 2], z),
          box('short_grass', x + 2, 64, z - 1),
        ]
      : [],
  );
}

/** A mixed box, from a rule for each cell. */
function sculpted(bounds: Bounds, blockAt: (x: number, y: number, z: number) => string): Box {
  const [width, height, depth] = sizeOf(bounds);
  const [lowX, lowY, lowZ] = bounds.low;
  const blocks: string[] = [];
  const cells = Uint16Array.from({ length: width * height * depth }, (_, cell) => {
    const row = Math.floor(cell / width);
    const block = blockAt(lowX + (cell % width), lowY + Math.floor(row / depth), lowZ + (row % depth));
    return blocks.includes(block) ? blocks.indexOf(block) : blocks.push(block) - 1;
  });
  return { blocks, runs: encodeRuns(cells), ...extentOf(bounds) };
}

/** A lumpy hollow in stone, with a level floor and a lake at its eastern end. */
function cavern([middleX, floorY, middleZ]: Point, [reachX, height, reachZ]: Point): Box {
  const low: Point = [middleX - reachX - 1, floorY - 3, middleZ - reachZ - 1];
  return sculpted({ low, high: [middleX + reachX + 1, floorY + height, middleZ + reachZ + 1] }, (x, y, z) => {
    const [east, south] = [(x - middleX) / reachX, (z - middleZ) / reachZ];
    if (y < floorY) return Math.hypot((east - 0.5) / 0.38, (y - floorY + 1) / 3, south / 0.55) < 1 ? 'water' : 'stone';
    const lumps = 0.07 * Math.sin(x * 0.7) * Math.cos(z * 0.6);
    return Math.hypot(east, (y - floorY - 1) / height, south) < 0.97 + lumps ? 'air' : 'stone';
  });
}

function caveMouth(): SceneSection {
  const stairs = Array.from({ length: 14 }, (_, step) => box('air', step - 10, [63 - step, 68 - step], [-2, 2]));
  const trees = wood((x, z) => x < -17 || x > 0 || Math.abs(z) > 4);
  return sceneWith([-13, 64, 0], 'forest', ...trees, cavern([12, 50, 0], [10, 7, 10]), ...stairs);
}

function house(): SceneSection {
  return sceneWith(
    [0, 64, 0],
    'plains',
    box('oak_planks', [-5, 5], [63, 68], [-4, 4]),
    box('glass_pane', [-5, 5], [65, 66], [-1, 1]),
    box('glass_pane', [-2, 2], [65, 66], -4),
    box('air', [-4, 4], [64, 67], [-3, 3]),
    box('oak_door', 0, [64, 65], 4),
    box('lantern', -2, 67, 0),
    box('bookshelf', [-4, -3], [64, 65], -3),
    box('crafting_table', 4, 64, -3),
  );
}

function greatHall(): SceneSection {
  const bays = [-15, -9, -3, 3, 9, 15].flatMap((x) =>
    [-6, 6].flatMap((z) => [box('stone_bricks', x, [64, 77], z), box('torch', x, 67, z - Math.sign(z))]),
  );
  const shell = box('stone_bricks', [-21, 21], [63, 78], [-12, 12]);
  return sceneWith([0, 64, 0], 'plains', shell, box('air', [-20, 20], [64, 77], [-11, 11]), ...bays);
}

function ravine(): SceneSection {
  const ledges = [2, 3, 4, 3].map((reach, ledge) =>
    box('air', around(0, reach), [36 + ledge * 7, 42 + ledge * 7], around(0, 26 + ledge * 3)),
  );
  return sceneWith([0, 36, 0], 'plains', ...ledges, box('water', [-2, -1], 35, [-20, 20]));
}

function seaFloor(): SceneSection {
  const kelp = [-13, -7, -3, 5, 9, 14].map((x, index) => box('kelp_plant', x, [49, 53 + index], (-index * 5) % 8));
  return sceneWith([0, 49, 0], 'ocean', { block: 'sand', y: [46, 48] }, { block: 'water', y: [49, 63] }, ...kelp);
}

const preset = (title: string, cutAxis: Axis, zoom: number, build: () => SceneSection): ScenePreset => ({
  title,
  cutAxis,
  zoom,
  build,
});
const torchAt = (x: number): Box => box('torch', x, 41, 0);

export const SCENE_PRESETS = {
  mouth: preset('Cave mouth', 2, 1, caveMouth),
  flat: preset('Flat world', 1, 1, () => sceneWith([0, 64, 0], 'plains')),
  forest: preset('Forest', 2, 1, () => sceneWith([0, 64, 0], 'forest', ...wood(() => true))),
  tunnel: preset('Tunnel', 2, 1.3, () =>
    sceneWith([0, 40, 0], 'plains', box('air', [-60, 60], [40, 41], 0), torchAt(-9), torchAt(5)),
  ),
  room: preset('Small room', 2, 3.5, () =>
    sceneWith([0, 40, 0], 'plains', box('air', [-2, 2], [40, 42], [-2, 2]), torchAt(2)),
  ),
  house: preset('House with door and windows', 1, 2.8, house),
  hall: preset('Great hall', 1, 1.3, greatHall),
  cave: preset('Cave with a lake', 2, 1.25, () =>
    sceneWith([-3, 36, 0], 'forest', ...wood(() => true), cavern([0, 36, 0], [20, 11, 15])),
  ),
  ravine: preset('Ravine', 2, 1, ravine),
  water: preset('Under water', 2, 1, seaFloor),
  air: preset('High in the air', 2, 1, () => sceneWith([0, 150, 0], 'plains')),
} as const;

export type ScenePresetId = keyof typeof SCENE_PRESETS;
