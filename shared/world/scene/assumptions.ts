import { countOf, someOf } from '#shared/basics/words.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { REACH_BLOCKS } from '../surroundings.ts';
import type { Scene } from './scene.ts';

/** Outdoors a scan gets this far. */
const SCAN_REACH_BLOCKS = 50;
const BIOME_REACH_BLOCKS = 15;
const MOST_NAMED = 3;

/** Something that a save cannot tell, near enough to the listener to matter. */
export interface Assumption {
  readonly about: 'blocks' | 'biomes' | 'light' | 'edge' | 'dimension';
  readonly message: string;
  readonly ids?: readonly string[];
}

/** Each column within so many steps along the axes, with the steps that it is away. */
function forEachColumn({ eyeCell }: Scene, reach: number, visit: (x: number, z: number, steps: number) => void): void {
  for (let dx = -reach; dx <= reach; dx++) {
    const left = reach - Math.abs(dx);
    for (let dz = -left; dz <= left; dz++) visit(eyeCell[0] + dx, eyeCell[2] + dz, Math.abs(dx) + Math.abs(dz));
  }
}

function guessedBlocks(scene: Scene): string[] {
  const { terrain, eyeCell } = scene;
  const indices = new Set<number>();
  forEachColumn(scene, REACH_BLOCKS, (x, z, steps) => {
    for (let dy = steps - REACH_BLOCKS; dy <= REACH_BLOCKS - steps; dy++)
      indices.add(terrain.indexAt(x, eyeCell[1] + dy, z));
  });
  const blocks = Array.from(indices, (index) => terrain.blockOf(index));
  return [...new Set(blocks.flatMap(({ id, isAssumed }) => (isAssumed ? id : [])))].sort();
}

function guessedBiomes(scene: Scene): string[] {
  const ids = new Set<string>();
  forEachColumn(scene, BIOME_REACH_BLOCKS, (x, z) => {
    const { id, assumed } = scene.biomeAt(x, scene.eyeCell[1], z);
    if (assumed && scene.isExploredAt(x, z)) ids.add(id);
  });
  return [...ids].sort();
}

export function assumptionsIn(scene: Scene): Assumption[] {
  let [edgeSteps, isLightEstimated] = [Infinity, false];
  let damage: string | undefined;
  forEachColumn(scene, SCAN_REACH_BLOCKS, (x, z, steps) => {
    if (steps < edgeSteps && scene.blockAt(x, scene.terrain.minY, z).isUnexplored) {
      edgeSteps = steps;
      damage = scene.terrain.damageAt(x, z);
    }
    isLightEstimated ||= scene.terrain.isLightEstimatedAt(x, z);
  });
  const [blocks, biomes] = [guessedBlocks(scene), guessedBiomes(scene)];
  const assumptions: Assumption[] = [];
  if (blocks.length > 0) {
    const message = `The shapes of ${someOf(blocks, MOST_NAMED)} are guessed from their names, tags and light.`;
    assumptions.push({
      about: 'blocks',
      message: blocks.length > 1 ? message : `The shape of ${blocks[0]} is guessed from its name, tags and light.`,
      ids: blocks,
    });
  }
  if (biomes.length > 0) {
    const message = `A mild climate with rain is assumed for ${someOf(biomes, MOST_NAMED)}. Link the mod to read the real one.`;
    assumptions.push({ about: 'biomes', message, ids: biomes });
  }
  if (isLightEstimated)
    assumptions.push({ about: 'light', message: 'The save holds no light here, so it is estimated from the blocks.' });
  if (edgeSteps < Infinity) {
    const cause = damage === undefined ? '' : `, at a chunk that cannot be read: ${damage}`;
    const message = `The explored land ends ${countOf(edgeSteps, 'block')} from here${cause}. Everything past it is treated as a wall, and is not counted.`;
    assumptions.push({ about: 'edge', message });
  }
  if (![OVERWORLD, NETHER, END].includes(scene.dimension)) {
    const message = `${scene.dimension} is assumed to have day and night${scene.terrain.hasSky ? ', and weather' : ''}.`;
    assumptions.push({ about: 'dimension', message });
  }
  return assumptions;
}
