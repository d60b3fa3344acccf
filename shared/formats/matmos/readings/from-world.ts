import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import { surroundingsOf, type Surroundings } from '#shared/world/surroundings.ts';
import type { World } from '#shared/world/world.ts';
import type { SheetValues } from '../sheets/readout.ts';
import { boxSheetsOf, countsOf, perThousandOf, SMALL_BOX, tally, type Census, type ScanBox } from './census.ts';
import { sheetsOfSpot, type Spot } from './spot.ts';
import { TypicalLand } from './typical-land.ts';

/** A cave takes this share of the layers around the player: much of what is close by, little of what is far. */
const CAVE_SHARES = { near: 0.45, far: 0.15 };
const CAVE_HEIGHT_BLOCKS = 4;
/** Of the twelve blocks that touch the player, all but the floor. */
const TOUCHING_AIR = 11;
/** The weight of a block in sight at a typical eight blocks' distance. */
const TYPICAL_NEARNESS = 15;
const NETHER_ROOF_Y = 128;

const ENCLOSURES = {
  outdoors: { skyScore: 80_000, spaciousness: 1_000_000 },
  roomy: { skyScore: 0, spaciousness: 150_000 },
  cave: { skyScore: 0, spaciousness: 8000 },
};

const scaled = (census: Census, factor: number): Census =>
  new Map(Array.from(census, ([id, count]) => [id, count * factor]));

const hasSky = ({ dimension }: World): boolean => dimension !== NETHER && dimension !== END;

function spotOf(world: World, around: Surroundings, land: TypicalLand): Spot {
  const y = Math.floor(around.eyeY);
  const isUnderWater = world.underwater > 0;
  const medium = isUnderWater ? 'water' : 'air';

  return {
    head: [0, y, 0],
    column: [land.floorAt(y - 2), medium, medium, world.underwater > 1 ? 'water' : 'air'],
    surfaceY: world.dimension === NETHER ? NETHER_ROOF_Y : Math.floor(world.groundY),
    seesSky: world.dimension !== NETHER && !around.isUnderground && !isUnderWater,
    skyLight: around.skyLight,
    lampLight: hasSky(world) ? around.blockLight : 0,
    isInWater: isUnderWater,
    isUnderWater,
    biome: world.biome,
    dimension: world.dimension,
    hasWeather: around.hasWeather,
  };
}

function enclosureSheetsOf(world: World, around: Surroundings): SheetValues {
  const isOutdoors = world.dimension !== NETHER && !around.isUnderground && world.underwater === 0;
  const isNearSurface = isOutdoors || around.skyLight > 0;
  const enclosed = around.isUnderground ? ENCLOSURES.cave : ENCLOSURES.roomy;
  const { skyScore, spaciousness } = isOutdoors ? ENCLOSURES.outdoors : enclosed;
  const inSight: Census = new Map(around.blocks.map(({ id, count }) => [id, count]));
  const shareAbove = (id: string): number => (isOutdoors ? Number(/_(leaves|log)$/.test(id)) : 0.5);
  const part = (shareOf: (id: string) => number): Census =>
    new Map(Array.from(inSight, ([id, count]) => [id, count * shareOf(id)]));
  const flooded: Census = new Map([...scaled(inSight, 0.1), ['air', 500 * around.openness]]);
  return {
    scan_raycast: {
      ...countsOf(inSight),
      '.is_outdoors': isOutdoors,
      '.__score': skyScore,
      '.spaciousness': spaciousness,
    },
    scan_raycast_w: countsOf(scaled(inSight, TYPICAL_NEARNESS)),
    scan_raycast_above: countsOf(part(shareAbove)),
    scan_raycast_below: countsOf(part((id) => 1 - shareAbove(id))),
    scan_air: { ...countsOf(flooded), '.is_near_surface': isNearSurface, '._is_near_surface_own': isNearSurface },
    scan_air_p1k: perThousandOf(flooded),
  };
}

/** What the mod would sense at a typical spot of the world that the sliders describe. */
export function sheetsOfWorld(world: World): SheetValues {
  const around = surroundingsOf(world);
  const land = new TypicalLand(world);
  const spot = spotOf(world, around, land);
  const [, headY] = spot.head;
  const feetY = headY - 1;

  const countLayer = (box: ScanBox, y: number): Census => {
    const area = (2 * box.halfWidth) ** 2;
    if (world.underwater > 0 && y >= feetY && y < headY + world.underwater) return new Map([['water', area]]);
    const isInCave = around.isUnderground && y >= feetY && y < feetY + CAVE_HEIGHT_BLOCKS;
    const hollow = isInCave ? CAVE_SHARES[box === SMALL_BOX ? 'near' : 'far'] : 0;
    const layer = scaled(land.sharesAt(y), area * (1 - hollow));
    tally(layer, 'air', area * hollow);
    return layer;
  };
  const touching: Census = new Map([[spot.column[0], 1]]);
  tally(touching, spot.column[1], TOUCHING_AIR);

  return {
    ...sheetsOfSpot(spot, hasSky(world) ? world : { ...world, rain: 0 }),
    ...boxSheetsOf(headY, countLayer),
    ...enclosureSheetsOf(world, around),
    block_contact: countsOf(touching),
  };
}
