import { memoize } from '#shared/basics/memoize.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { FileReading } from '#shared/schema/read.ts';
import type { CollectionValue } from './documents.ts';
import type { CategoryValue, RegionValue, SoundValue } from './fields/conditions.ts';
import type { DimensionValue } from './fields/dimension.ts';
import type { FeatureValue } from './fields/feature.ts';
import type { Config, Settings } from './fields/settings.ts';
import type { Version } from './names.ts';
import type { RuleSet } from './release.ts';

/** A definition after stacking. `locationOf` finds the file of each of its parts. */
export interface Named<Value> {
  readonly name: string;
  readonly value: Value;
}

export interface Sound extends Named<SoundValue> {
  /** The collection that it was copied from, whose name starts its own. */
  readonly collection?: string;
}

export interface Region extends Named<RegionValue> {
  /** Its name, or `<dimension>.<name>` for a dimension's own. */
  readonly id: string;
  readonly dimension?: string | undefined;
  readonly sounds: readonly Sound[];
}

export interface Dimension extends Named<DimensionValue> {
  readonly regions: readonly Region[];
}

export interface Collection extends Named<CollectionValue> {
  readonly sounds: readonly Sound[];
}

/** Each list is in the mod's order. */
export interface Definitions {
  readonly dimensions: readonly Dimension[];
  /** The general ones. */
  readonly regions: readonly Region[];
  readonly features: readonly Named<FeatureValue>[];
  readonly blockGroups: readonly Named<readonly string[]>[];
  readonly collections: readonly Collection[];
  readonly categories: readonly Named<CategoryValue>[];
}

/** What was found while loading. */
export interface LoadLog {
  readonly files: readonly FileReading<unknown>[];
  readonly problems: readonly Problem[];
  /** Why the game would load no engine, as a sentence. */
  readonly failure: string | undefined;
}

/** Loaded as far as possible even where the game gives up, so that all of it can be edited and checked. */
export interface Engine extends Definitions, LoadLog {
  readonly name: string;
  readonly version: Version;
  readonly ruleSet: RuleSet;
  /** Its block entries may name a material. */
  readonly hasMaterials: boolean;
  readonly settings: Settings;
  /** It changes an engine that no linked pack holds, so most of its names cannot be resolved. */
  readonly lacksBase: boolean;
}

export interface AmbientModel extends LoadLog {
  readonly stack: PackStack;
  readonly version: Version;
  readonly config: Config | undefined;
  /** Those that the config lists, then any other folders of the opened pack. */
  readonly engines: readonly Engine[];
}

/** A dimension's regions come before the general ones. */
export function allRegionsOf(engine: Definitions): Region[] {
  return [...engine.dimensions.flatMap(({ regions }) => regions), ...engine.regions];
}

/** How `regions` and `bad-regions` spell a region. Version 5 has one name space for all of them. */
export function referenceNameOf(region: Region, version: Version): string {
  return version === '6' ? region.id : region.name;
}

/** Where two share a name, the last one holds it. */
export const regionsByReference = memoize(
  (engine: Engine): ReadonlyMap<string, Region> =>
    new Map(allRegionsOf(engine).map((region) => [referenceNameOf(region, engine.version), region])),
);

export const soundIdOf = (region: Region, sound: Sound): string => `${region.id}/${sound.name}`;
