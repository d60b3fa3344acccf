import { FULL_LIGHT } from '#shared/world/scene/light.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { RuleSet } from '../release.ts';
import { beside, Way } from './column-table.ts';
import type { Visited } from './flood.ts';
import { Cell, Marks } from './queue.ts';

/** Sums over the exposed faces of the walls that a flood visited. */
export interface WallLight {
  readonly faces: number;
  readonly lightSum: number;
  readonly blockLightSum: number;
  readonly skyLightSum: number;
}

/** Each sample is taken in the cell in front of the face. The older scanners read what that cell's block gives off. */
export function sampleWallLight(scene: Scene, scanner: RuleSet, { table, cells, walls }: Visited): WallLight {
  const { records } = table;
  const [eyeX, eyeY, eyeZ] = scene.eyeCell;
  const hasLamps = scene.terrain.hasBlockLight;
  const isLater = scanner === 'as6';
  const sums = { faces: 0, lightSum: 0, blockLightSum: 0, skyLightSum: 0 };
  const openDy = hasLamps ? Infinity : table.openY - eyeY;
  let openTops = 0;
  for (let index = 0; index < walls.length; index++) {
    const cell = walls[index] as number;
    const marks = cells[cell + Cell.Marks] as number;
    // Most walls outdoors are ground in full daylight.
    if ((marks & Marks.AllFaces) === Marks.TopFace && (marks >> Marks.DyBits) + 1 >= openDy) {
      openTops++;
      continue;
    }
    const wall = cells[cell] as number;
    if (table.blocksOf(wall)?.isUnexplored) continue;
    for (let faces = (marks & Marks.AllFaces) >> Marks.FaceBits; faces !== 0; faces &= faces - 1) {
      const way = 31 - Math.clz32(faces & -faces);
      const column = way > Way.Up ? beside(records, wall, way) : wall;
      const y = eyeY + (marks >> Marks.DyBits) + (way > Way.Up ? 0 : 2 * way - 1);
      let skyLight = FULL_LIGHT;
      let blockLight = 0;
      if (hasLamps || y < (table.blocksOf(column)?.openY ?? Infinity)) {
        const x = eyeX + table.dxOf(column);
        const z = eyeZ + table.dzOf(column);
        skyLight = scene.skyLightAt(x, y, z);
        if (hasLamps) blockLight = isLater ? scene.blockLightAt(x, y, z) : scene.blockAt(x, y, z).light;
      }
      sums.faces++;
      sums.skyLightSum += skyLight;
      sums.blockLightSum += blockLight;
      sums.lightSum += isLater ? Math.max(skyLight, blockLight) : blockLight;
    }
  }
  sums.faces += openTops;
  sums.skyLightSum += openTops * FULL_LIGHT;
  if (isLater) sums.lightSum += openTops * FULL_LIGHT;
  return sums;
}
