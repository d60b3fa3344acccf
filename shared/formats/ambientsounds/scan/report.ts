import type { Scene } from '#shared/world/scene/scene.ts';
import { compileEngine } from '../engine/compile.ts';
import { countBlockGroups, featuresFromBlocks, totalCountOf } from '../engine/scan.ts';
import { heightsAbove, type Ground } from '../engine/senses.ts';
import { partsOfFeature } from '../fields/feature.ts';
import type { Engine } from '../model.ts';
import type { RuleSet } from '../release.ts';
import { scanOf, type Scan } from './scan.ts';

/** Null where the mod has NaN, or where the scanner has no such value. */
type Figure = number | null;

/** The `scan` section of a simulation. */
export interface ScanReport extends Readonly<Record<FigureKey, Figure>> {
  readonly scanner: RuleSet;
  readonly cells: number;
  readonly links: number;
  readonly reach: number;
  readonly faces: number;
  readonly groupCells: readonly number[];
  readonly groupBlocks: readonly number[];
  readonly totalWeight: number;
  readonly blocks: Readonly<Record<string, number>>;
  readonly blockGroups: Readonly<Record<string, { readonly count: number; readonly share: Figure }>>;
  readonly features: Readonly<Record<string, number>>;
  readonly biomes: Readonly<Record<string, Figure>>;
  readonly underwater: number;
  readonly cutShort?: true;
  readonly metEdge?: true;
}

type FigureKey =
  | `${'air' | 'sky'}${'' | 'Count'}`
  | 'light'
  | `${'block' | 'sky'}Light`
  | `${'average' | 'min' | 'max' | 'absolute' | 'relative' | 'relativeMin' | 'relativeMax'}Height`
  | 'rainVolume';

const figureOf = (value: number): Figure => (Number.isFinite(value) ? value : null);

function blocksById({ blocks }: Scan): Record<string, number> {
  const counts = new Map<string, number>();
  for (const { id, count } of blocks) counts.set(id, (counts.get(id) ?? 0) + count);
  return Object.fromEntries([...counts].filter(([, count]) => count !== 0));
}

function blockGroupsOf(engine: Engine, { blocks }: Scan): ScanReport['blockGroups'] {
  // Version 5 makes an empty group of any name that a feature mentions.
  const parts = engine.version === '5' ? engine.features.flatMap(({ value }) => partsOfFeature(value)) : [];
  const mentioned = parts.flatMap(({ groups = [] }) => groups.map((name) => [name, 0] as const));
  const total = totalCountOf(blocks);
  return Object.fromEntries(
    [...mentioned, ...countBlockGroups(engine, blocks)].map(([name, count]) => [
      name,
      { count, share: figureOf(count / total) },
    ]),
  );
}

function groundIn(engine: Engine, scene: Scene, scanned: Ground): Ground {
  const dimension = compileEngine(engine).dimensions.find(({ matches }) => matches(scene.dimension));
  const height = dimension?.value['average-height'];
  return height === undefined ? scanned : { averageHeight: height, minHeight: height, maxHeight: height };
}

export function reportOf(engine: Engine, scene: Scene): ScanReport {
  const scan = scanOf(engine, scene);
  const { flood, rules, biomes } = scan;
  const ground = groundIn(engine, scene, scan.ground);
  const heights = heightsAbove(ground, scene.eyes[1], engine.version);
  const features = scan.isDead ? [] : [...featuresFromBlocks(engine, scan.blocks)];
  const rainy = scene.hasWeather ? biomes.find(({ precipitation }) => precipitation === 'rain') : undefined;
  return {
    scanner: rules.scanner,
    cells: flood.cells,
    links: flood.links,
    reach: flood.reach,
    groupCells: scan.groupCells,
    groupBlocks: scan.groupBlocks,
    totalWeight: totalCountOf(scan.blocks),
    blocks: blocksById(scan),
    blockGroups: blockGroupsOf(engine, scan),
    features: Object.fromEntries(features.filter(([, volume]) => volume > 0)),
    airCount: flood.airCount,
    air: figureOf(scan.air),
    skyCount: rules.scanner === 'as6' ? flood.skyCount : null,
    sky: figureOf(scan.sky),
    faces: scan.faces,
    light: figureOf(scan.light),
    blockLight: figureOf(scan.blockLight),
    skyLight: figureOf(scan.skyLight),
    averageHeight: figureOf(ground.averageHeight),
    minHeight: figureOf(ground.minHeight),
    maxHeight: figureOf(ground.maxHeight),
    absoluteHeight: scene.eyes[1],
    relativeHeight: figureOf(heights.average),
    relativeMinHeight: figureOf(heights.min),
    relativeMaxHeight: figureOf(heights.max),
    // Farthest first, so that the nearest of two with one id stays.
    biomes: Object.fromEntries(biomes.toReversed().map(({ id, volume }) => [id, figureOf(volume)])),
    rainVolume: figureOf(rainy?.volume ?? 0),
    underwater: scan.underwater,
    ...(scan.isCutShort && { cutShort: true }),
    ...(scan.metEdge && { metEdge: true }),
  };
}
