import { memoize } from '#shared/basics/memoize.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import { FULL_LIGHT } from '#shared/world/scene/light.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Ground } from '../engine/senses.ts';
import { BOUND_KEYS, partsOfFeature } from '../fields/feature.ts';
import type { Engine } from '../model.ts';
import { Flood, MAX_LINKS } from './flood.ts';
import { MAX_GRID_COUNT, scanBiomes, scanGround, type FoundBiome } from './grids.ts';
import { airYardstick, rulesFor, scanningOf, type Band, type Rules } from './rules.ts';
import { sampleWallLight, type WallLight } from './wall-light.ts';

export interface ScannedBlock extends Pick<SceneBlock, 'id' | 'kind' | 'tags' | 'properties' | 'isAssumed'> {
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
  readonly flood: Pick<Flood, 'cells' | 'links' | 'reach' | 'airCount' | 'skyCount'>;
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
  /** The flood ran into the edge of a save's land. */
  readonly metEdge: boolean;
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

type Distribution = Pick<Scan, 'blocks' | 'groupCells' | 'groupBlocks' | 'metEdge'>;

function distributionOf({ tally, isWall }: Flood, { bands }: Rules, palette: readonly SceneBlock[]): Distribution {
  const [groupCells, groupBlocks] = [bands.map(() => 0), bands.map(() => 0)];
  const found: [name: string, ScannedBlock][] = [];
  let metEdge = false;
  for (let index = 0; index < isWall.length; index++) {
    const block = palette[index] as SceneBlock;
    const isCounted = !block.isAir && !block.isUnexplored;
    let cells = tally[bands.length * isWall.length + index] as number;
    let count = 0;
    for (let band = 0; band < bands.length; band++) {
      const inBand = tally[band * isWall.length + index] as number;
      if (inBand === 0) continue;
      cells += inBand;
      count += inBand * (bands[band] as Band).weight;
      (groupCells[band] as number) += inBand;
      if (isCounted) (groupBlocks[band] as number) += inBand;
    }
    if (cells === 0) continue;
    const { name, id, kind, tags, properties, isAssumed } = block;
    if (isCounted) found.push([name, { id, kind, tags, properties, isAssumed, cells, count }]);
    metEdge ||= block.isUnexplored;
  }
  // The order of a save's palette depends on which chunks were read first, and must not affect any sum.
  const blocks = found.sort(([a], [b]) => byCodeUnit(a, b)).map(([, block]) => block);
  return { blocks, groupCells, groupBlocks, metEdge };
}

export function scanScene(engine: Engine, scene: Scene): Scan {
  const { settings } = engine;
  const rules = rulesFor(scanningOf(engine, scene));
  const flood = new Flood(scene, rules);
  const wallLight = sampleWallLight(scene, rules.scanner, flood.visited);
  const { cells, links, reach, airCount, skyCount } = flood;
  const isDead = killsScan(engine);
  const widestGrid = Math.max(settings['biome-scan-count'], settings['average-height-scan-count']);
  return {
    rules,
    flood: { cells, links, reach, airCount, skyCount },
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

/** All of an engine that its scans depend on, for each scanner that a scene may ask for. */
const spellingsOf = memoize((_engine: Engine) => new Map<string | undefined, string>());

/** The readings, the reasons and the performance all ask for the same scan, and most edits leave it as it is. */
export function scanOf(engine: Engine, scene: Scene): Scan {
  const spellings = spellingsOf(engine);
  const spelling =
    spellings.get(scene.section.scanner) ?? JSON.stringify([scanningOf(engine, scene), killsScan(engine)]);
  spellings.set(scene.section.scanner, spelling);
  return scene.remembered(spelling, () => scanScene(engine, scene));
}
