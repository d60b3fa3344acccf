import { InputError } from '#shared/basics/input-error.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import { TILE_BLOCKS, type ComparedCell, type worldEngineChannels } from '#shared/ipc/world.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { Project } from '#shared/project/project.ts';
import { sliceYOf } from '#shared/tools/map/levels.ts';
import { routeThrough } from '#shared/tools/map/route.ts';
import { SoundMap, terrainIn } from '#shared/tools/map/sound-map.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import { assumptionsIn } from '#shared/world/scene/assumptions.ts';
import { pointOf } from '#shared/world/scene/bounds.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { Terrain } from '#shared/world/scene/terrain.ts';
import { cellOf, feetIn, floorsAt, footingNear, standingAt, standingInView } from '#shared/world/scene/walking.ts';
import { inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';
import type { EngineSession } from '../session.ts';

/** The window paints what it has this often. */
const ANSWER_WITHIN_MS = 70;
/** A click may miss a narrow passage by this much. */
const CLICK_REACH_BLOCKS = 1;
/** The air-pocket view's reach, and room for the listener to stray from its middle. */
const SURROUNDINGS_BLOCKS: Point = [48, 32, 48];

function worldIn(session: EngineSession): SavedWorld {
  if (session.save) return session.save.worldFor(session.playingProject);
  throw new InputError('No world is open.');
}

const terrainOf = (session: EngineSession): Terrain => terrainIn(session.settledPreview.scenario);

/** The cells of one map are asked for in many requests. */
let proposed: { readonly from: Project; readonly files: readonly FileChange[]; readonly project: Project } | undefined;

function projectAfter(files: readonly FileChange[], session: EngineSession): Project {
  const from = session.project;
  if (proposed?.from !== from || !isSameData(proposed.files, files)) {
    const stack = asGameSees(changedStack(session.files.current, files), session.files.targetVersion);
    proposed = { from, files, project: new Project(stack) };
  }
  return proposed.project;
}

function* cellsAt(
  columns: readonly (readonly [number, number])[],
  reach: number,
  map: SoundMap,
  before?: SoundMap,
): Work<(ComparedCell | null)[]> {
  const endMs = performance.now() + ANSWER_WITHIN_MS;
  const cells: (ComparedCell | null)[] = [];
  for (const [x, z] of columns) {
    const isNew = !map.hasBeenAt(x, z, reach);
    const feet = map.feetAt(x, z, reach);
    if (feet) {
      if (isNew) yield* map.readAround(x, z);
      cells.push({ feet, sounds: map.volumesAt(feet), ...(before && { before: before.volumesAt(feet) }) });
    } else cells.push(null);
    if (performance.now() > endMs) break;
    yield;
  }
  return cells;
}

export const worldHandlers: Handlers<typeof worldEngineChannels, EngineContext> = {
  'world:describe'(_, { session }) {
    if (!session.save) return undefined;
    const { name, level, dimensions, warnings } = worldIn(session).files;
    return { name, version: level.version, dimensions: [...dimensions.keys()], sky: level.sky, warnings };
  },

  'world:start'({ dimension }, { session }) {
    const world = worldIn(session);
    const start = world.startIn(dimension);
    const terrain = world.terrainOf(start.place.dimension);
    const [x, y, z] = cellOf(start.place.feet);
    const roofY = terrain.highestIn(
      terrain.columnAt(x, z),
      ({ kind }) => kind === 'full' || kind === 'slab' || kind === 'stairs',
    );
    const isCovered = roofY !== undefined && roofY > y;
    return { ...start, ...(isCovered && { floorY: y }) };
  },

  'world:outlook'(_, { session }) {
    const { scenario } = session.settledPreview;
    const scene = scenario.place && sceneOf(scenario);
    if (!scene) return undefined;
    const assumptions = assumptionsIn(scene);
    const chunks = worldIn(session).unreadableChunks;
    return { assumptions, unreadableChunkCount: chunks.length, unreadableCause: chunks[0]?.cause };
  },

  async 'world:surroundings'({ middle }, { session }) {
    const { place } = session.settledPreview.scenario;
    if (!place) return undefined;
    const { cutOut, Selection } = await import('#shared/world/save/cut-out.ts');
    const [world, cell, selection] = [worldIn(session), cellOf(middle), new Selection()];
    const corner = (side: 1 | -1): Point => pointOf((axis) => cell[axis] + side * SURROUNDINGS_BLOCKS[axis]);
    selection.addSections({ low: corner(-1), high: corner(1) });
    return inSlices(cutOut(world.terrainOf(world.dimensionNamed(place.dimension)), selection, cell));
  },

  async 'world:cut-out'({ scenario }, { session }) {
    const { portableScenarioOf } = await import('#shared/tools/map/portable-scenario.ts');
    return inSlices(portableScenarioOf(session.playingProject, session.parseScenario(scenario)));
  },

  async 'map:tile'({ corner: [lowX, lowZ], floorY }, { session }) {
    const terrain = terrainOf(session);
    const { topViewOf } = await import('#shared/tools/map/top-view.ts');
    const pixels = await inSlices(
      topViewOf(terrain, { lowX, lowZ, width: TILE_BLOCKS, height: TILE_BLOCKS, sliceY: sliceYOf(floorY) }),
    );
    return pixels.some(Boolean) ? pixels : undefined;
  },

  'map:stand'({ column: [x, z], floorY }, { session }) {
    const terrain = terrainOf(session);
    const seen = floorY === undefined ? undefined : standingInView(terrain, [x, floorY, z], CLICK_REACH_BLOCKS);
    return seen ?? standingAt(terrain, x, z, floorY);
  },

  'map:walk'({ from, step }, { session }) {
    const terrain = terrainOf(session);
    const [x, y, z] = cellOf(pointOf((axis) => from[axis] + (axis === 1 ? 0 : step[axis])));
    const floors = floorsAt(terrain, x, z);
    const floorY = step[1] > 0 ? floors.findLast((floor) => floor > y) : floors.find((floor) => floor < y);
    if (step[1] !== 0) return floorY === undefined ? undefined : feetIn([x, floorY, z]);
    const footing = terrain.columnAt(x, z).isUnexplored ? undefined : footingNear(terrain, [x, y, z]);
    if (!footing) return undefined;
    // Seen from above, nobody could tell that the listener was left hanging over a cliff.
    const isAloft = footing[1] === y && !floors.includes(y) && !terrain.blockAt(x, y, z).fluid;
    return feetIn([x, isAloft ? (floorY ?? y) : footing[1], z]);
  },

  'map:route': ({ corners, floorY }, { session }) => inSlices(routeThrough(terrainOf(session), corners, floorY)),

  'map:cells'({ columns, floorY, reach, baseline, proposal }, { session }) {
    const mapOf = (project: Project): SoundMap => new SoundMap(project, session.settledPreview.scenario, floorY);
    const present = mapOf(session.playingProject);
    if (proposal) return inSlices(cellsAt(columns, reach, mapOf(projectAfter(proposal, session)), present));
    return inSlices(cellsAt(columns, reach, present, baseline && mapOf(session.baselines.projectOf(baseline))));
  },
};
