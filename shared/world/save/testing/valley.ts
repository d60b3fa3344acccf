import { LOWEST_Y, type TestColumn, type TestLand } from './chunk-writer.ts';

// A made-up world for 1.18 and later: hills, woods, a lake, caves, and a house of stone at its middle.

const SEA_Y = 62;
const HOUSE = { halfWidth: 7, halfDepth: 5, floorY: 66, roofY: 73 };

/** Places to stand in it. */
export const VALLEY = {
  house: [0.5, HOUSE.floorY + 1, 0.5],
  yard: [0.5, HOUSE.floorY + 1, 12.5],
  cave: [8.5, 20, -8.5],
} as const;

/** From 0 to 1. */
function hash(x: number, y: number, z: number): number {
  let mixed = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(z, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) / 2 ** 24;
}

/** Smooth, from −1 to 1, with hills about `size` blocks wide. */
function noise(x: number, z: number, size: number): number {
  const [west, north] = [Math.floor(x / size), Math.floor(z / size)];
  const [u, v] = [x / size - west, z / size - north].map((share) => share * share * (3 - 2 * share)) as [
    number,
    number,
  ];
  const along = (row: number): number => hash(west, size, row) * (1 - u) + hash(west + 1, size, row) * u;
  return 2 * (along(north) * (1 - v) + along(north + 1) * v) - 1;
}

function groundYAt(x: number, z: number): number {
  const lake = 24 * Math.exp(-(((x + 78) / 52) ** 2 + ((z - 34) / 44) ** 2));
  const mountain = 58 * Math.exp(-(((x - 104) / 46) ** 2 + ((z + 62) / 44) ** 2));
  const wild = 69 + 5 * noise(x, z, 53) + (2 + mountain / 9) * noise(x, z, 17) + noise(x, z, 7) - lake + mountain;
  const wildShare = Math.min(1, Math.max(0, (Math.hypot(x, z) - 15) / 20));
  return Math.round(HOUSE.floorY + (wild - HOUSE.floorY) * wildShare);
}

function biomeAt(x: number, z: number, groundY: number): string {
  if (groundY < SEA_Y - 2) return 'minecraft:ocean';
  if (groundY <= SEA_Y + 1) return 'minecraft:beach';
  if (groundY > 100) return groundY > 112 ? 'minecraft:snowy_slopes' : 'minecraft:stony_peaks';
  return noise(x + 30, z, 71) + noise(x, z, 23) / 3 > 0.05 && Math.hypot(x, z) > 24
    ? 'minecraft:forest'
    : 'minecraft:plains';
}

const POCKETS = ['andesite', 'diorite', 'granite', 'gravel', 'tuff', 'dirt', 'coal_ore', 'iron_ore', 'copper_ore'];

function rockAt(x: number, y: number, z: number): string {
  if (y === LOWEST_Y) return 'bedrock';
  const pocket = Math.floor(hash(x >> 2, y >> 2, z >> 2) * 40);
  return (pocket < POCKETS.length && hash(x, y, z) < 0.7 && POCKETS[pocket]) || (y < 0 ? 'deepslate[axis=y]' : 'stone');
}

function houseAt(x: number, y: number, z: number): string {
  const isWall = Math.abs(x) === HOUSE.halfWidth || Math.abs(z) === HOUSE.halfDepth;
  if (y === HOUSE.floorY) return 'oak_planks';
  if (x === 0 && z === HOUSE.halfDepth && y <= HOUSE.floorY + 2) return 'oak_door[open=false]';
  if (isWall || y >= HOUSE.roofY - 2) return y === HOUSE.roofY ? 'bricks' : 'stone';
  if (y > HOUSE.floorY + 1) return 'air';
  return x === 5 && z === -3 ? 'torch' : Math.abs(x) < 3 && Math.abs(z) < 3 ? 'red_carpet' : 'air';
}

/** One tree to each square of 6 blocks, in a forest. */
function plantTrees(blocks: string[], x: number, z: number): void {
  for (const [squareX, squareZ] of [-2, 2].flatMap((dx) =>
    [-2, 2].map((dz) => [Math.floor((x + dx) / 6), Math.floor((z + dz) / 6)] as const),
  )) {
    const [treeX, treeZ] = [
      6 * squareX + Math.floor(hash(squareX, 1, squareZ) * 6),
      6 * squareZ + Math.floor(hash(squareX, 2, squareZ) * 6),
    ];
    const steps = Math.abs(x - treeX) + Math.abs(z - treeZ);
    if (Math.max(Math.abs(x - treeX), Math.abs(z - treeZ)) > 2 || steps > 3) continue;
    const rootY = groundYAt(treeX, treeZ);
    if (biomeAt(treeX, treeZ, rootY) !== 'minecraft:forest') continue;
    for (let y = rootY + (steps === 0 ? 1 : 4); y <= rootY + (steps < 2 ? 7 : 5); y++) {
      while (blocks.length <= y - LOWEST_Y) blocks.push('air');
      if (steps === 0 && y < rootY + 6) blocks[y - LOWEST_Y] = 'oak_log[axis=y]';
      else if (blocks[y - LOWEST_Y] === 'air') blocks[y - LOWEST_Y] = 'oak_leaves[distance=1,persistent=false]';
    }
  }
}

export const valley: TestLand = (x, z): TestColumn => {
  const groundY = groundYAt(x, z);
  const biome = biomeAt(x, z, groundY);
  const isGreen = /forest|plains/.test(biome);
  const top = isGreen
    ? 'grass_block[snowy=false]'
    : /snowy/.test(biome)
      ? 'snow_block'
      : /stony/.test(biome)
        ? 'stone'
        : 'sand';
  const caveHeight = Math.max(9 - Math.hypot(x - 8, z + 9) / 2, 6 - 45 * Math.abs(noise(x, z, 41)));
  const blocks: string[] = [];
  for (let y = LOWEST_Y; y <= Math.max(groundY, SEA_Y); y++) {
    if (y >= 20 && y < 20 + caveHeight) blocks.push('cave_air');
    else
      blocks.push(
        y > groundY ? 'water[level=0]' : y === groundY ? top : y > groundY - 3 && isGreen ? 'dirt' : rockAt(x, y, z),
      );
  }
  const isHouse = Math.abs(x) <= HOUSE.halfWidth && Math.abs(z) <= HOUSE.halfDepth;
  if (isHouse) for (let y = HOUSE.floorY; y <= HOUSE.roofY; y++) blocks[y - LOWEST_Y] = houseAt(x, y, z);
  else if (isGreen && hash(x, 3, z) < 0.12) blocks.push('short_grass');
  plantTrees(blocks, x, z);
  const torchLightAt = (y: number): number =>
    /air|carpet|torch/.test(houseAt(x, y, z)) && y > HOUSE.floorY && y < HOUSE.roofY
      ? Math.max(0, 14 - Math.abs(x - 5) - Math.abs(z + 3) - (y - HOUSE.floorY - 1))
      : 0;
  return { blocks, biomeAt: () => biome, ...(isHouse && { blockLightAt: torchLightAt }) };
};
