import { clamp } from '#shared/basics/numbers.ts';
import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import { landscapeOf } from '#shared/world/biome-places.ts';
import { END_GROUND, NETHER_GROUND, ROCK, type Landscape } from '#shared/world/landscapes.ts';
import type { World } from '#shared/world/world.ts';
import { tally, type Census } from './census.ts';

/** A landscape's count for a block that covers all the ground. */
const FULL_COVER = 1000;
const SOIL_DEPTH = 3;
/** Under a desert's sand. Packs tell a desert by it. */
const SANDSTONE_LAYERS = 4;

/** What grows on the ground, with the lowest and highest layer above it that it fills. */
const GROWTH: readonly (readonly [RegExp, number, number])[] = [
  [/_leaves$|_wart_block$|mushroom_block$|^vine$/, 3, 6],
  [/_log$|_stem$|^cactus$/, 0, 3],
  [/(short|tall)_grass$|^(fern|dandelion|poppy|dead_bush|sugar_cane|lily_pad|snow)$|fire$/, 0, 0],
];
const growthOf = (name: string): (typeof GROWTH)[number] | undefined => GROWTH.find(([names]) => names.test(name));
const isUnderSoil = (name: string): boolean => /grass_block|podzol|mycelium|snow_block/.test(name);

function fillWith(shares: Census, blocks: readonly (readonly [string, number])[], share: number): void {
  const total = blocks.reduce((sum, [, count]) => sum + count, 0);
  if (total === 0) tally(shares, 'air', share);
  else for (const [name, count] of blocks) tally(shares, name, (share * count) / total);
}

/** The land that the sliders imply, as flat layers, each a mixture of blocks. */
export class TypicalLand {
  private readonly cover: [string, number][];
  private readonly rock: Landscape;
  private readonly lakeDepth: number;

  constructor(private readonly world: World) {
    const ownGround = { [NETHER]: NETHER_GROUND, [END]: END_GROUND }[world.dimension];
    const { water = 0, ...cover } = landscapeOf(world.biome, ownGround);
    this.cover = Object.entries(cover);
    this.rock = ownGround ?? ROCK;
    this.lakeDepth = water / FULL_COVER;
  }

  /** The share of each block in a layer. They add up to 1. */
  sharesAt(y: number): Census {
    const height = y - Math.floor(this.world.groundY);
    return height >= 0 ? this.sharesInAir(height) : this.sharesInGround(-1 - height);
  }

  /** The block that the player would most likely stand on there. */
  floorAt(y: number): string {
    const solids = [...this.sharesAt(y)].filter(([name]) => name !== 'water' && !growthOf(name));
    return solids.sort(([, a], [, b]) => b - a)[0]?.[0] ?? 'water';
  }

  private sharesInAir(height: number): Census {
    const shares: Census = new Map();
    for (const [name, count] of this.cover) {
      const [, lowest = 1, highest = 0] = growthOf(name) ?? [];
      if (height >= lowest && height <= highest) tally(shares, name, count / FULL_COVER / (highest - lowest + 1));
    }
    tally(shares, 'air', Math.max(0, 1 - [...shares.values()].reduce((sum, share) => sum + share, 0)));
    return shares;
  }

  private sharesInGround(depth: number): Census {
    const water = clamp(this.lakeDepth - depth, 0, 1);
    const shares: Census = new Map(water > 0 ? [['water', water]] : []);
    const soil = this.cover
      .filter(([name]) => !growthOf(name))
      .map(([name, count]) => [depth > 0 && isUnderSoil(name) ? 'dirt' : name, count] as const);
    const isDesert = this.lakeDepth === 0 && this.cover.some(([name]) => name === 'sandstone');
    const rock = isDesert && depth <= SOIL_DEPTH + SANDSTONE_LAYERS ? { sandstone: 1 } : this.rock;
    if (water < 1) fillWith(shares, depth <= SOIL_DEPTH + this.lakeDepth ? soil : Object.entries(rock), 1 - water);
    return shares;
  }
}
