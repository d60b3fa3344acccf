import { InputError } from '#shared/basics/input-error.ts';
import { compoundOf, damaged, readNbt, type Compound } from '#shared/minecraft/nbt.ts';
import { extentOf, pointOf } from '../bounds.ts';
import { biomeBoxOf, withBoxes } from '../edits.ts';
import { FLAT_GROUND } from '../presets.ts';
import { encodeRuns } from '../runs.ts';
import { Scene } from '../scene.ts';
import type { Point, SceneSection } from '../section.ts';
import { DEFAULT_MAX_Y } from '../terrain.ts';
import { canStandIn, feetIn } from '../walking.ts';
import type { Build } from './build-cells.ts';
import { litematicOf } from './litematic.ts';
import { mceditSchematicOf, spongeSchematicOf } from './schematic.ts';
import { structureOf } from './structure.ts';

const FLOOR_Y = 64;
/** A scenario travels to the engine at every step of the listener, and is kept between runs of the studio. */
const MAX_RUNS_LENGTH = 1_000_000;

function buildOf(file: Compound): Build {
  const root = 'Schematic' in file ? compoundOf(file.Schematic) : file;
  if ('Regions' in root) return litematicOf(root);
  if (root.Blocks instanceof Int8Array) return mceditSchematicOf(root);
  if ('Width' in root) return spongeSchematicOf(root);
  if ('size' in root && 'blocks' in root) return structureOf(root);
  throw new InputError(
    "This NBT file holds no build. Choose a structure block's .nbt, or a .litematic, .schem or .schematic.",
  );
}

/** The lowest place to stand in the middle of the build or next to it, or else its top. */
function startIn(scene: Scene, height: number): Point {
  const offsets = [0, 1, -1, 2, -2];
  for (let y = FLOOR_Y; y < FLOOR_Y + height; y++) {
    for (const x of offsets) for (const z of offsets) if (canStandIn(scene, [x, y, z])) return [x, y, z];
  }
  return [0, FLOOR_Y + height, 0];
}

/** The build in a file, set down on flat ground. Throws an `InputError` that says what is wrong with the file. */
export async function sceneOfBuild(file: Uint8Array<ArrayBuffer>): Promise<SceneSection> {
  const { size, states, cells, biome = 'plains' } = buildOf(await readNbt(file));
  const used = new Map(Array.from(new Set(cells), (number, index) => [number, index]));
  const blocks = Array.from(used.keys(), (number) => {
    const state = states.get(number);
    if (state === undefined) throw damaged('a block is missing from its palette');
    return state.replace(/^minecraft:/, '');
  });
  const runs = encodeRuns(Uint16Array.from(cells, (number) => used.get(number) ?? 0));
  if (runs.length > MAX_RUNS_LENGTH) throw new InputError('The build is too detailed to store. Save a part of it.');
  const low: Point = [Math.ceil(-size[0] / 2) || 0, FLOOR_Y, Math.ceil(-size[2] / 2) || 0];
  const high = pointOf((axis) => low[axis] + size[axis] - 1);
  const setting = { biomes: [biomeBoxOf(biome)], ...(high[1] > DEFAULT_MAX_Y && { maxY: high[1] }) };
  const section = withBoxes(setting, [...FLAT_GROUND, { blocks, runs, ...extentOf({ low, high }) }]);
  return { listener: [...feetIn(startIn(new Scene(section), size[1]))], ...section };
}
