import { WATER } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { completeWorld, isRaining, type World } from '#shared/world/world.ts';
import { sheetsWith, type Sheets } from '../sheets/readout.ts';
import { boxSheetsOf, censusIdOf, countsOf, tallyBlock, type Census, type ScanBox } from './census.ts';
import { floodSheetsOf } from './flood.ts';
import { isWall, moved, raySheetsOf, SIDES } from './rays.ts';
import { sheetsOfSpot, type Spot } from './spot.ts';

const UP: Point = [0, 1, 0];

function spotOf(scene: Scene): Omit<Spot, 'dimension' | 'hasWeather'> {
  const head = scene.eyeCell;
  const at = (rise: number): ReturnType<Scene['blockAt']> => scene.blockAt(...moved(head, UP, rise));
  return {
    head,
    column: [censusIdOf(at(-2)), censusIdOf(at(-1)), censusIdOf(at(0)), censusIdOf(at(1))],
    surfaceY: (scene.highestAt(head[0], head[2], isWall) ?? -1) + 1,
    seesSky: scene.isOpenAt(...head),
    skyLight: scene.skyLightAt(...head),
    lampLight: scene.blockLightAt(...head),
    isInWater: at(-1).fluid === WATER || at(0).fluid === WATER,
    isUnderWater: at(0).fluid === WATER,
    biome: scene.biomeAt(...head).id,
    temperature: scene.biomeAt(...head).temperature,
  };
}

function countLayer({ terrain, eyeCell: [headX, , headZ] }: Scene, { halfWidth }: ScanBox, y: number): Census {
  const census: Census = new Map();
  terrain.countLayer(headX - halfWidth, y, headZ - halfWidth, 2 * halfWidth).forEach((count, index) => {
    if (count > 0) tallyBlock(census, terrain.blockOf(index), count);
  });
  return census;
}

function touching(scene: Scene): Census {
  const level = (rise: number): Point => moved(scene.eyeCell, UP, rise);
  const around = (rise: number): Point[] => SIDES.filter(([, y]) => y === 0).map((side) => moved(level(rise), side));
  const census: Census = new Map();
  for (const cell of [...[-2, -1, 0, 1].map(level), ...around(-1), ...around(0)])
    tallyBlock(census, scene.blockAt(...cell));
  return census;
}

function scan(scene: Scene): Sheets {
  const rays = raySheetsOf(scene);
  return sheetsWith({
    ...boxSheetsOf(scene.eyeCell[1], (box, y) => countLayer(scene, box, y)),
    ...rays.sheets,
    ...floodSheetsOf(scene, rays.isNearSurface),
    block_contact: countsOf(touching(scene)),
  });
}

/** All that the mod would sense in a scene. The time and the strength of the weather are still those of `world`. */
export function sheetsOfScene(scene: Scene, world: World = completeWorld({})): Sheets {
  const { dimension, hasWeather } = scene;
  const rain = hasWeather === isRaining(world) ? world.rain : Number(hasWeather);
  const { spot, scanned } = scene.remembered('matmos', () => ({ spot: spotOf(scene), scanned: scan(scene) }));
  return sheetsWith(sheetsOfSpot({ ...spot, dimension, hasWeather }, { ...world, rain }), scanned);
}
