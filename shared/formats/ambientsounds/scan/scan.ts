import { memoize } from '#shared/basics/memoize.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import { FULL_LIGHT } from '#shared/world/scene/light.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Ground } from '../engine/senses.ts';
import { BOUND_KEYS, partsOfFeature } from '../fields/feature.ts';
import type { Engine } from '../model.ts';
import { Flood, MAX_LINKS } from './flood.ts';
import { MAX_GRID_COUNT, scanBiomes, scanGround, type FoundBiome } from './grids.ts';
import { airYardstick, rulesFor, scanningOf, type Rules } from './rules.ts';
import { sampleWallLight, type WallLight } from './wall-light.ts';

export interface ScannedBlock extends SceneBlock {
  /** How many of it the flood visited, at any distance. */
  readonly cells: number;
  /** The same, each times the weight of its distance. */
  readonly count: number;
}

/** What a scanner does not have, or has no samples of, is NaN. */
export interface Gauges {
  readonly air: number;
  readonly sky: number;
  readonly light: number;
  readonly blockLight: number;
  readonly skyLight: number;
}

/** One finished scan of a scene. */
export interface Scan extends Gauges {
  readonly rules: Rules;
  readonly flood: Omit<Flood, 'visited'>;
  /** The number of light samples. */
  readonly faces: number;
  /** Those that were visited, without air. */
  readonly blocks: readonly ScannedBlock[];
  /** By band. */
  readonly groupCells: readonly number[];
  readonly groupBlocks: readonly number[];
  readonly ground: Ground;
  readonly biomes: readonly FoundBiome[];
  readonly underwater: number;
  /** A feature kills the mod's scanning thread, so the gauges keep their first values and no feature is found. */
  readonly isDead: boolean;
  /** The engine asks for more than the studio's limits allow. */
  readonly isCutShort: boolean;
}

const FIRST_GAUGES: Gauges = { air: 1, sky: 1, light: FULL_LIGHT, blockLight: FULL_LIGHT, skyLight: FULL_LIGHT };

function ramp(value: number, low: number, high: number): number {
  if (value < low) return 0;
  return value > high ? 1 : (value - low) / (high - low);
}

function gaugesOf(flood: Flood, wallLight: WallLight, { scanner, settings, airRadius }: Rules): Gauges {
  const { faces, lightSum, blockLightSum, skyLightSum } = wallLight;
  const airRatio = flood.airCount / airYardstick(airRadius);
  return {
    air: scanner === 'as6' ? ramp(airRatio, settings['air-min'], settings['air-max']) : airRatio,
    sky: ramp(flood.skyCount, settings['sky-min-count'], settings['sky-max-count']),
    light: lightSum / faces,
    blockLight: blockLightSum / faces,
    skyLight: skyLightSum / faces,
  };
}

const killsScan = memoize(({ features }: Engine): boolean =>
  features
    .flatMap(({ value }) => partsOfFeature(value))
    .some((part) => !part.groups && BOUND_KEYS.some((key) => part[key] !== undefined)),
);

type Distribution = Pick<Scan, 'blocks' | 'groupCells' | 'groupBlocks'>;

function distributionOf({ tally }: Flood, { bands }: Rules, palette: readonly SceneBlock[]): Distribution {
  const cellsOf = (band: number, block: number): number => tally[band * palette.length + block] ?? 0;
  const byBand = (counts: (block: SceneBlock) => boolean): number[] =>
    bands.map((_, band) => palette.reduce((sum, block, index) => sum + (counts(block) ? cellsOf(band, index) : 0), 0));
  const blocks = palette.flatMap((block, index) => {
    const cells = bands.reduce((sum, _, band) => sum + cellsOf(band, index), cellsOf(bands.length, index));
    const count = bands.reduce((sum, { weight }, band) => sum + cellsOf(band, index) * weight, 0);
    return block.isAir || cells === 0 ? [] : { ...block, cells, count };
  });
  return { blocks, groupCells: byBand(() => true), groupBlocks: byBand(({ isAir }) => !isAir) };
}

export function scanScene(engine: Engine, scene: Scene): Scan {
  const { settings } = engine;
  const rules = rulesFor(scanningOf(engine, scene), scene);
  const flood = new Flood(scene, rules);
  const wallLight = sampleWallLight(scene, rules.scanner, flood.visited);
  const isDead = killsScan(engine);
  const widestGrid = Math.max(settings['biome-scan-count'], settings['average-height-scan-count']);
  return {
    rules,
    flood,
    faces: wallLight.faces,
    ...(isDead ? FIRST_GAUGES : gaugesOf(flood, wallLight, rules)),
    ...(rules.scanner !== 'as6' && { sky: NaN, blockLight: NaN }),
    ...distributionOf(flood, rules, scene.terrain.blocks),
    ground: scanGround(scene, settings),
    biomes: scanBiomes(scene, settings),
    underwater: scene.depthUnder(rules.waterFluids),
    isDead,
    isCutShort: flood.links === MAX_LINKS || widestGrid > MAX_GRID_COUNT,
  };
}

const scansOf = memoize((scene: Scene) => memoize((engine: Engine) => scanScene(engine, scene)));

/** The readings, the reasons and the performance all ask for the same scan. */
export const scanOf = (engine: Engine, scene: Scene): Scan => scansOf(scene)(engine);
