import { WATER } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { completeWorld, isRaining, type World } from '#shared/world/world.ts';
import type { SheetValues } from '../sheets/readout.ts';
import { boxSheetsOf, countsOf, tally, type Census, type ScanBox } from './census.ts';
import { floodSheetsOf } from './flood.ts';
import { isWall, moved, raySheetsOf, SIDES } from './rays.ts';
import { sheetsOfSpot, type Spot } from './spot.ts';

const UP: Point = [0, 1, 0];

function spotOf(scene: Scene): Spot {
  const head = scene.eyeCell;
  const at = (rise: number): ReturnType<Scene['blockAt']> => scene.blockAt(...moved(head, UP, rise));
  return {
    head,
    column: [at(-2).id, at(-1).id, at(0).id, at(1).id],
    surfaceY: (scene.highestAt(head[0], head[2], isWall) ?? -1) + 1,
    seesSky: scene.isOpenAt(...head),
    skyLight: scene.skyLightAt(...head),
    lampLight: scene.blockLightAt(...head),
    isInWater: at(-1).fluid === WATER || at(0).fluid === WATER,
    isUnderWater: at(0).fluid === WATER,
    biome: scene.biomeAt(...head).id,
    dimension: scene.dimension,
    hasWeather: scene.hasWeather,
  };
}

function countLayer({ terrain, eyeCell: [headX, , headZ] }: Scene, { halfWidth }: ScanBox, y: number): Census {
  const counts = new Map<number, number>();
  for (let x = headX - halfWidth; x < headX + halfWidth; x++) {
    for (let z = headZ - halfWidth; z < headZ + halfWidth; z++) {
      const index = terrain.indexAt(x, y, z);
      counts.set(index, (counts.get(index) ?? 0) + 1);
    }
  }
  const census: Census = new Map();
  for (const [index, count] of counts) tally(census, terrain.blockOf(index).id, count);
  return census;
}

function touching(scene: Scene): Census {
  const level = (rise: number): Point => moved(scene.eyeCell, UP, rise);
  const around = (rise: number): Point[] => SIDES.filter(([, y]) => y === 0).map((side) => moved(level(rise), side));
  const census: Census = new Map();
  for (const cell of [...[-2, -1, 0, 1].map(level), ...around(-1), ...around(0)])
    tally(census, scene.blockAt(...cell).id);
  return census;
}

/** All that the mod would sense in a scene. The time and the strength of the weather are still those of `world`. */
export function sheetsOfScene(scene: Scene, world: World = completeWorld({})): SheetValues {
  const rain = scene.hasWeather === isRaining(world) ? world.rain : Number(scene.hasWeather);
  const rays = raySheetsOf(scene);
  return {
    ...sheetsOfSpot(spotOf(scene), { ...world, rain }),
    ...boxSheetsOf(scene.eyeCell[1], (box, y) => countLayer(scene, box, y)),
    ...rays.sheets,
    ...floodSheetsOf(scene, rays.isNearSurface),
    block_contact: countsOf(touching(scene)),
  };
}
