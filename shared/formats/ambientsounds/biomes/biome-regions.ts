import { InputError } from '#shared/basics/input-error.ts';
import type { Assignment, BiomeRegions } from '#shared/format-kit/biome-regions.ts';
import { biomesIn, type Biome } from '#shared/minecraft/linked-biomes.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { editorsFor } from '#shared/text/json/value.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { withVariants } from '../check/sites.ts';
import type { Condition } from '../fields/conditions.ts';
import { allRegionsOf, soundIdOf, type Engine, type Region } from '../model.ts';
import { Patcher, type Definition } from '../patch/patcher.ts';
import { BiomeRule, type RuleContext } from './biome-rule.ts';

const testsBiomes = (condition: Condition): boolean =>
  withVariants(condition).some((part) => part.biomes ?? part['bad-biomes']);

function selectorRegionsOf({ dimensions, settings }: Engine): Set<string> {
  return new Set(dimensions.flatMap(({ value }) => value[`${settings['default-biome-type']}-selector`]?.regions ?? []));
}

/** The rules of one engine, read when first asked for. Changes to them add up to one patch. */
class Rules {
  private readonly patcher: Patcher;
  private readonly context: RuleContext;
  private readonly definitions = new Map<BiomeRule, Definition>();
  /** By the loaded condition, so that the regions that share a collection's sound share its rule. */
  private readonly rules = new Map<Condition, BiomeRule>();

  constructor(
    stack: PackStack,
    private readonly engine: Engine,
  ) {
    this.patcher = new Patcher(stack, engine);
    this.context = { version: engine.version, biomes: biomesIn(stack), selectorRegions: selectorRegionsOf(engine) };
  }

  ofRegion(region: Region): BiomeRule {
    return this.ruleOf(region.value, () => this.patcher.region(region));
  }

  apply(assignment: Assignment): void {
    if (assignment.kind === 'like') for (const biome of assignment.biomes) this.liken(biome, assignment.like);
    else
      for (const biome of assignment.biomes)
        this.ofRegion(this.regionWithId(assignment.regionId))[assignment.kind](biome);
  }

  get files(): FileChange[] {
    for (const [rule, definition] of this.definitions)
      for (const editor of editorsFor(definition.jsonPath, definition.value ?? null, rule.json))
        this.patcher.edit(definition, editor);
    return this.patcher.files;
  }

  private liken(biome: Biome, model: Biome): void {
    const { engine, patcher } = this;
    for (const region of allRegionsOf(engine)) {
      const rule = this.ofRegion(region);
      rule.liken(biome, model);
      if (!rule.admits(model)) continue;
      for (const sound of region.sounds.filter(({ value }) => testsBiomes(value)))
        this.ruleOf(sound.value, () => patcher.sound(region, sound)).liken(biome, model);
    }
    for (const { name, value } of engine.categories.filter((category) => testsBiomes(category.value)))
      this.ruleOf(value, () => patcher.definition('category', name)).liken(biome, model);
  }

  private regionWithId(id: string): Region {
    const regions = allRegionsOf(this.engine);
    const region = regions.find((known) => known.id === id);
    if (region) return region;
    const meant = closestWord(
      id,
      regions.map((known) => known.id),
    );
    throw new InputError(`There is no region "${id}".${meant ? ` Did you mean "${meant}"?` : ''}`);
  }

  private ruleOf(condition: Condition, find: () => Definition): BiomeRule {
    const known = this.rules.get(condition);
    if (known) return known;
    const definition = find();
    const rule = new BiomeRule(definition.value ?? null, this.context);
    this.rules.set(condition, rule);
    this.definitions.set(rule, definition);
    return rule;
  }
}

export function biomeRegionsOf(stack: PackStack, engine: Engine): BiomeRegions {
  const regions = allRegionsOf(engine);
  const listing = regions.filter(({ value }) => testsBiomes(value));
  const owners = new Map(
    regions.flatMap((region) => region.sounds.map((sound) => [soundIdOf(region, sound), region.id])),
  );
  const unchanged = new Rules(stack, engine);
  return {
    listingRegionIds: listing.map(({ id }) => id),
    regionOf: (soundId) => owners.get(soundId),
    regionsListing: (biome) => listing.filter((region) => unchanged.ofRegion(region).lists(biome)).map(({ id }) => id),
    assign(assignments) {
      const rules = new Rules(stack, engine);
      for (const assignment of assignments) rules.apply(assignment);
      return rules.files;
    },
  };
}
