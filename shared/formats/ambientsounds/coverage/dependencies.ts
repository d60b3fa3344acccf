import { memoize } from '#shared/basics/memoize.ts';
import { firstLeads } from '#shared/format-kit/coverage/dead-ends.ts';
import { keyOf, settingsOf, type Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { worldMove } from '#shared/format-kit/coverage/moves.ts';
import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { typicalBiomeOf } from '#shared/world/world.ts';
import type {
  CompiledCondition,
  CompiledDimension,
  CompiledRegion,
  CompiledSound,
  Program,
} from '../engine/compile.ts';
import type { Condition } from '../fields/conditions.ts';
import { partsOfFeature } from '../fields/feature.ts';
import { regionsByReference } from '../model.ts';
import { FORMAT_ID } from '../names.ts';
import { pinsFor } from './candidates.ts';
import { blockEntriesOf, edgesOf, featureEdges, type Standpoint } from './edges.ts';
import { idLike, worldFor } from './fitting.ts';
import { inEachDimension, waysOf, type Way } from './ways.ts';

const MOST_WAYS_KNOWN = 200;
const MOST_WAYS_TRIED = 3;
/** They hold other definitions, or say nothing about what is heard. */
const NESTING_KEYS = ['name', 'stack', 'variants', 'sounds', 'sound-collections'];

const keyedSettingsOf = memoize((source: Condition) =>
  settingsOf(source, NESTING_KEYS).map(([key, value]) => ({ key, value, text: keyOf(key, value) })),
);

/** Gathers all that one sound depends on: its conditions, and the regions, categories and features that they name. */
class Gathering {
  readonly dependencies: Dependency[] = [];
  private ways: readonly Way[] | undefined;
  private readonly seen = new Set<unknown>();

  constructor(
    private readonly program: Program,
    private readonly region: CompiledRegion,
    private readonly sound: CompiledSound,
    private readonly standpointIn: (scenario: Scenario) => Standpoint,
  ) {
    this.addCondition(region.condition, `region ${region.id}`);
    this.addCondition(sound.condition, 'sound');
    for (const name of sound.categories) this.addCategory(name);
    for (const dimension of program.dimensions)
      if ((region.dimension ?? dimension.name) === dimension.name) this.addDimension(dimension);
    this.dependencies.push({ key: keyOf(program.engine.ruleSet, program.engine.settings) });
  }

  private isNew(part: unknown): boolean {
    return !this.seen.has(part) && Boolean(this.seen.add(part));
  }

  /** `through` is the condition that a way must pass for this one to count. */
  private addCondition(condition: CompiledCondition, place: string, through = condition.source): void {
    if (!this.isNew(condition)) return;
    const { source, regions = [], variants = [] } = condition;
    for (const { key, value, text } of keyedSettingsOf(source)) {
      const name = typeof value === 'string' ? value : undefined;
      const other = name !== undefined && key.endsWith('regions') ? this.regionNamed(name) : undefined;
      const approaches = (scenario: Scenario): Iterable<Move> => this.pinsThrough(through, key, other, scenario);
      const edges = (scenario: Scenario): Move[] => edgesOf(source, key, value, this.standpointIn(scenario));
      this.dependencies.push({ key: place + text, edges, approaches });
      if (name !== undefined && key.endsWith('features')) this.addFeature(name, approaches);
    }
    for (const [index, variant] of variants.entries()) this.addCondition(variant, `${place} ${index}`);
    for (const linked of regions.flatMap((index) => this.program.regions[index] ?? []))
      this.addCondition(linked.condition, `region ${linked.id}`);
  }

  private addCategory(name: string | undefined): void {
    const category = this.program.categories.find((known) => known.name === name);
    if (!category) return;
    this.addCondition(category.condition, `category ${name}`);
    this.addCategory(category.parent);
  }

  private addDimension(dimension: CompiledDimension): void {
    const { name, value, biomeSelector, typeSelectors } = dimension;
    const selectors = [...(biomeSelector ? [['biome', biomeSelector] as const] : []), ...typeSelectors];
    const skipped = ['name', 'stack', 'regions', ...selectors.map(([type]) => `${type}-selector`)];
    for (const [key, setting] of settingsOf(value, skipped)) {
      const isName = key.endsWith('dimension-names') && typeof setting === 'string';
      const edges = (scenario: Scenario): Move[] => {
        const present = this.standpointIn(scenario).world.dimension;
        const id = isName ? idLike(setting.toLowerCase()) : worldFor(dimension, this.program, present);
        if (id === undefined) return [];
        const unpin = { path: [FORMAT_ID, 'dimension'], value: undefined };
        return [{}, { biome: typicalBiomeOf(id) }].map((biome) => [...worldMove({ dimension: id, ...biome }), unpin]);
      };
      this.dependencies.push({ key: keyOf('dimension', name, key, setting), edges });
    }
    for (const [type, selector] of selectors) this.addCondition(selector, `dimension ${name} ${type}`);
  }

  private addFeature(name: string, approaches: Dependency['approaches']): void {
    const { engine } = this.program;
    for (const feature of engine.features.filter((known) => known.name === name && this.isNew(known))) {
      for (const [index, part] of partsOfFeature(feature.value).entries()) {
        const entries = blockEntriesOf(part, engine);
        const add = (what: unknown, entry = ''): void => {
          const edges = (): Move[] => featureEdges(feature, part, entry, engine);
          this.dependencies.push({ key: keyOf('feature', name, index, what), edges, approaches });
        };
        add(settingsOf(part, ['and', 'or', 'not', 'stack']), entries[0]);
        for (const entry of entries) add(entry, entry);
      }
    }
  }

  private regionNamed(name: string): CompiledRegion | undefined {
    const { engine, regions } = this.program;
    const named = regionsByReference(engine).get(name);
    return named && regions.find(({ id }) => id === named.id);
  }

  /**
   * For a name in `regions`, the way also leads through that region. For one in `bad-regions`, that region plays too.
   */
  private *pinsThrough(
    source: Condition,
    key: string,
    other: CompiledRegion | undefined,
    scenario: Scenario,
  ): Generator<Move> {
    const { program } = this;
    const needed = [source, ...(other && key === 'regions' ? [other.condition.source] : [])];
    const all = (this.ways ??= firstLeads(waysOf(program, this.region, this.sound), MOST_WAYS_KNOWN));
    const passing = all.filter(({ conditions }) => needed.every((one) => conditions.includes(one)));
    // A selector belongs to no single way, and a condition with `always` to none.
    const ways = (passing.length > 0 ? passing : all).slice(0, MOST_WAYS_TRIED);
    const rivals =
      other && key === 'bad-regions'
        ? other.sounds.flatMap((sound) => firstLeads(waysOf(program, other, sound), 1)).slice(0, MOST_WAYS_TRIED)
        : [{ conditions: [], dimension: undefined }];
    const { now } = this.standpointIn(scenario);
    for (const way of ways) {
      for (const rival of rivals) {
        const both = { ...way, conditions: [...way.conditions, ...rival.conditions] };
        for (const whole of inEachDimension(program, both)) yield pinsFor(whole, program, now);
      }
    }
  }
}

export const dependenciesOf = (...given: ConstructorParameters<typeof Gathering>): Dependency[] =>
  new Gathering(...given).dependencies;
