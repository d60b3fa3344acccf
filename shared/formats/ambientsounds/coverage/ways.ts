import { firstLeads, MOST_CHOICES, type DeadEnd } from '#shared/format-kit/coverage/dead-ends.ts';
import type { CompiledCondition, CompiledRegion, CompiledSound, Program } from '../engine/compile.ts';
import type { Condition } from '../fields/conditions.ts';
import { contradictionIn } from './contradictions.ts';

/** One choice among all the regions and variants that a sound depends on: conditions that must hold together. */
export interface Way {
  readonly conditions: readonly Condition[];
  /** The engine's name for it. Undefined where any is accepted. */
  readonly dimension: string | undefined;
}

interface Demand {
  /** Any one is enough. */
  readonly options: readonly (CompiledCondition | CompiledRegion)[];
  readonly what: 'regions' | 'variants';
  /** The regions that led here. */
  readonly trail: readonly CompiledRegion[];
}

class Walk {
  private choices = 0;

  constructor(private readonly program: Program) {}

  *from(way: Way, [demand, ...later]: readonly Demand[]): Generator<Way | DeadEnd> {
    if (!demand) return yield way;
    if (demand.options.length === 0) yield { cause: `a list of ${demand.what} that it needs has no usable entry` };
    for (const option of demand.options) {
      if (++this.choices > MOST_CHOICES) return yield { cause: undefined };
      yield* 'sounds' in option ? this.enter(way, option, demand, later) : this.meet(way, option, demand.trail, later);
    }
  }

  private *enter(way: Way, region: CompiledRegion, { trail }: Demand, later: Demand[]): Generator<Way | DeadEnd> {
    const { id, dimension = way.dimension, condition } = region;
    if (trail.includes(region)) yield { cause: `region ${id} is part of its own conditions` };
    else if (way.dimension !== undefined && dimension !== way.dimension)
      yield { cause: `it needs to be in dimensions ${way.dimension} and ${dimension} at once` };
    else yield* this.meet({ ...way, dimension }, condition, [...trail, region], later);
  }

  private *meet(
    way: Way,
    condition: CompiledCondition,
    trail: Demand['trail'],
    later: Demand[],
  ): Generator<Way | DeadEnd> {
    const { source, regions, variants } = condition;
    const longer = source.always ? way : { ...way, conditions: [...way.conditions, source] };
    const cause = condition.volume > 0 ? contradictionIn(longer, this.program) : 'a volume that it depends on is 0';
    if (cause !== undefined) return yield { cause };
    const demands: Demand[] = [];
    if (regions)
      demands.push({ what: 'regions', trail, options: regions.flatMap((at) => this.program.regions[at] ?? []) });
    if (variants) demands.push({ what: 'variants', trail, options: variants });
    yield* this.from(longer, source.always ? later : [...demands, ...later]);
  }
}

const demandOf = (only: CompiledCondition | CompiledRegion): Demand => ({
  options: [only],
  what: 'regions',
  trail: [],
});

/** Includes every way in which the sound could play. Some may not work, since some conditions are not followed. */
export function* waysOf(program: Program, region: CompiledRegion, sound: CompiledSound): Generator<Way | DeadEnd> {
  const demands = [demandOf(region), demandOf(sound.condition)];
  for (const name of sound.categories) {
    const category = program.categories.find((known) => known.name === name);
    if (!category) return yield { cause: `its category ${name} has a parent that does not exist` };
    demands.push(demandOf(category.condition));
  }
  yield* new Walk(program).from({ conditions: [], dimension: undefined }, demands);
}

/** The same way in one dimension, with what its selectors ask before any biome is detected there. */
function withSelectors(program: Program, way: Way, dimensionName: string): Generator<Way | DeadEnd> {
  const dimension = program.dimensions.find(({ name }) => name === dimensionName);
  const biomeTests = way.conditions.filter((condition) => condition.biomes ?? condition['overall-raining']);
  const types = biomeTests.map((test) => test['biome-type'] ?? program.engine.settings['default-biome-type']);
  const selectors = [
    ...(biomeTests.length > 0 && dimension?.biomeSelector ? [dimension.biomeSelector] : []),
    ...(dimension?.typeSelectors ?? []).flatMap(([type, selector]) => (types.includes(type) ? selector : [])),
  ];
  return new Walk(program).from({ ...way, dimension: dimensionName }, selectors.map(demandOf));
}

/** The way with the selectors of each dimension that it can be in. */
export const inEachDimension = (program: Program, way: Way): Way[] =>
  program.dimensions.flatMap(({ name }) =>
    (way.dimension ?? name) === name ? firstLeads(withSelectors(program, way, name), 2) : [],
  );
