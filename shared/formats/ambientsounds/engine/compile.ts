import { memoize } from '#shared/basics/memoize.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { memoizeByVersion } from '../by-version.ts';
import type { Condition } from '../fields/conditions.ts';
import { PROPERTY_FIELDS, type Properties } from '../fields/properties.ts';
import { allRegionsOf, regionsByReference, soundIdOf, type Dimension, type Engine, type Region } from '../model.ts';
import { dimensionPattern, matchesPattern } from '../patterns.ts';
import { linkedRegions } from '../region-links.ts';
import { eitherOf } from '../wording.ts';
import { BiomeTest } from './biome-test.ts';
import { LayeredProperties } from './layered-properties.ts';
import { compileTests, type Test } from './tests.ts';

// An engine is compiled once, so that evaluating it looks up no names and skips no absent keys.

export interface CompiledCondition {
  readonly source: Condition;
  readonly always: boolean | undefined;
  readonly volume: number;
  readonly tests: readonly Test[];
  readonly biomes: BiomeTest | undefined;
  /** Indexes into `Program.regions`. */
  readonly regions: readonly number[] | undefined;
  readonly variants: readonly CompiledCondition[] | undefined;
  /** Those that it sets, defaults included. */
  readonly properties: Properties;
}

export interface CompiledSound {
  readonly id: string;
  readonly name: string;
  readonly condition: CompiledCondition;
  /** Undefined means a null in `files`, which plays silence. */
  readonly events: readonly (string | undefined)[];
  readonly categories: readonly string[];
  readonly noProperties: LayeredProperties;
}

export interface CompiledRegion {
  readonly id: string;
  readonly index: number;
  readonly dimension: string | undefined;
  readonly condition: CompiledCondition;
  readonly sounds: readonly CompiledSound[];
}

export interface CompiledCategory {
  readonly name: string;
  readonly parent: string | undefined;
  readonly condition: CompiledCondition;
}

export interface CompiledDimension extends Pick<Dimension, 'name' | 'value'> {
  matches(worldId: string): boolean;
  readonly biomeSelector: CompiledCondition | undefined;
  readonly typeSelectors: readonly (readonly [type: string, CompiledCondition])[];
}

export interface Program {
  readonly engine: Engine;
  readonly dimensions: readonly CompiledDimension[];
  /** In the order of evaluation. */
  readonly regions: readonly CompiledRegion[];
  /** Parents first. Those whose ancestry never ends are left out, and so always fail. */
  readonly categories: readonly CompiledCategory[];
}

const propertiesOf = memoize((condition: Condition): Properties => {
  const properties = Object.fromEntries(Object.entries(condition).filter(([key]) => key in PROPERTY_FIELDS));
  return typeof condition.category === 'string' ? { ...properties, channel: condition.category } : properties;
});

const testsOf = memoizeByVersion(compileTests);

class Compiler {
  private readonly regions: readonly Region[];
  private readonly indexes: ReadonlyMap<Region, number>;
  private readonly byReference: ReadonlyMap<string, Region>;

  constructor(private readonly engine: Engine) {
    this.regions = allRegionsOf(engine);
    this.indexes = new Map(this.regions.map((region, index) => [region, index]));
    this.byReference = regionsByReference(engine);
  }

  program(): Program {
    const { engine } = this;
    return {
      engine,
      dimensions: engine.dimensions.map((dimension) => this.dimension(dimension)),
      regions: this.regions.map((region, index) => this.region(region, index)),
      categories: this.categoriesBelow(undefined),
    };
  }

  private condition(source: Condition, owner?: Region): CompiledCondition {
    const linked = (key: 'regions' | 'bad-regions'): Region[] => linkedRegions(source, key, this.byReference, owner);
    const badRegions = linked('bad-regions');
    const tests = testsOf[this.engine.version](source);
    return {
      source,
      always: source.always,
      volume: clamp(source.volume, 0, 1),
      tests: badRegions.length > 0 ? [...tests, this.badRegionsTest(badRegions)] : tests,
      biomes: (source.biomes ?? source['bad-biomes']) && new BiomeTest(source, this.engine),
      regions: source.regions && linked('regions').flatMap((region) => this.indexes.get(region) ?? []),
      variants: source.variants?.map((variant) => this.condition(variant)),
      properties: propertiesOf(source),
    };
  }

  private badRegionsTest(regions: readonly Region[]): Test {
    const indexes = regions.map((region) => this.indexes.get(region) ?? -1);
    return {
      factor({ isRegionActive }) {
        for (const index of indexes) if (isRegionActive[index]) return 0;
        return 1;
      },
      describe({ isRegionActive }) {
        const active = regions[indexes.findIndex((index) => isRegionActive[index])];
        const label = `region ${active?.id ?? eitherOf(regions.map(({ id }) => id))}`;
        return { key: 'bad-regions', label, reading: active ? 'playing' : 'silent', wanted: 'silent' };
      },
    };
  }

  private region(region: Region, index: number): CompiledRegion {
    const sounds = region.sounds.map((sound): CompiledSound => {
      const files = childOf(nodeOf(sound.value), 'files');
      const { category = [] } = sound.value;
      const isKnown = (name: string): boolean => this.engine.categories.some((known) => known.name === name);
      return {
        id: soundIdOf(region, sound),
        name: sound.name,
        condition: this.condition(sound.value),
        events: files?.kind === 'array' ? files.items.map(textOf) : [],
        categories: typeof category === 'string' ? [] : category.filter(isKnown),
        noProperties: new LayeredProperties(),
      };
    });
    return {
      id: region.id,
      index,
      dimension: region.dimension,
      condition: this.condition(region.value, region),
      sounds,
    };
  }

  private categoriesBelow(parent: string | undefined): CompiledCategory[] {
    const children = this.engine.categories.filter(
      ({ value }) => (value.parent?.trim() ? value.parent : undefined) === parent,
    );
    return children.flatMap(({ name, value }) => [
      { name, parent, condition: this.condition(value) },
      ...this.categoriesBelow(name),
    ]);
  }

  private dimension({ name, value }: Dimension): CompiledDimension {
    const good = value['dimension-names']?.map(dimensionPattern);
    const bad = value['bad-dimension-names']?.map(dimensionPattern) ?? [];
    const selectorOf = (type: string): CompiledCondition | undefined => {
      const selector = value[`${type}-selector`];
      return selector && this.condition(selector);
    };
    return {
      name,
      value,
      matches: (id) =>
        !bad.some((regex) => matchesPattern(regex, id)) && (good?.some((regex) => matchesPattern(regex, id)) ?? true),
      biomeSelector: selectorOf('biome'),
      typeSelectors: (this.engine.settings['biome-types'] ?? []).flatMap((type) => {
        const selector = selectorOf(type);
        return selector ? [[type, selector] as const] : [];
      }),
    };
  }
}

export const compileEngine = memoize((engine: Engine): Program => new Compiler(engine).program());
