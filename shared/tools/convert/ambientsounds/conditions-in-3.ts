import { roundTo } from '#shared/basics/numbers.ts';
import {
  casesOf,
  type AllOf,
  type Condition,
  type Test,
} from '#shared/formats/ambientsounds-legacy/version-2/condition.ts';
import type { Equation } from '#shared/formats/ambientsounds-legacy/version-2/equation.ts';
import type { DimensionEntries } from './dimensions-in-3.ts';
import type { Json } from './job.ts';
import type { AmbientNotes } from './wording.ts';

const NUDGE = 0.0001;

/** Limits are inclusive now. `inwards` moves a strict one, by a step of 1 or -1, to the first value that passes. */
function limitsOf(equation: Equation, inwards: (limit: number, direction: 1 | -1) => number): Json {
  const side = (sign: '>' | '<', direction: 1 | -1): number[] =>
    equation
      .filter(({ operator }) => operator.startsWith(sign) || operator === '=')
      .map(({ operator, limit }) => (operator === sign ? inwards(limit, direction) : limit));
  const [lows, highs] = [side('>', 1), side('<', -1)];
  return {
    min: lows.length > 0 ? Math.max(...lows) : undefined,
    max: highs.length > 0 ? Math.min(...highs) : undefined,
  };
}

const nudged = (limit: number, direction: number): number => roundTo(limit + direction * NUDGE, 8);
/** No 32-bit temperature equals a limit such as 0.8, so that one can stay. */
const temperatureStep = (limit: number, direction: number): number =>
  Math.fround(limit) === limit ? nudged(limit, direction) : limit;
const treeStep = (limit: number, direction: number): number =>
  direction > 0 ? Math.floor(limit) + 1 : Math.ceil(limit) - 1;

function heightKeys({ relative, absolute, fade }: Test & { key: 'position' }, notes: AmbientNotes): Json {
  if (absolute && fade > 0) notes.add('absolute-fade');
  return {
    // A fade is silent at its limits anyway.
    'relative-height':
      relative && (fade > 0 ? { ...limitsOf(relative, (limit) => limit), fade } : limitsOf(relative, nudged)),
    'absolute-height': absolute && limitsOf(absolute, nudged),
  };
}

function traitOf(test: Test): Json | undefined {
  if (test.key === 'top-block') return { 'top-block': [test.block] };
  if (test.key === 'temperature') return { temperature: limitsOf(test.equation, temperatureStep) };
  return test.key === 'treesPerChunk' ? { 'trees-per-chunk': limitsOf(test.equation, treeStep) } : undefined;
}

function plainKeys(test: Test, notes: AmbientNotes): Json {
  if (test.key === 'bad-biomes') notes.add('bad-biomes');
  if ('patterns' in test) return { [test.key]: test.patterns };
  if (test.key === 'isRaining') return { raining: test.isWanted };
  if (test.key === 'isStorming') return { storming: test.isWanted };
  if (test.key === 'underwater') return { underwater: test.isWanted ? { min: 1 } : { max: 0 } };
  if (test.key === 'underwater-pitch') return { underwater: { min: 1 } };
  return test.key === 'position' ? heightKeys(test, notes) : {};
}

/** What a condition is being written for. */
export interface Use {
  readonly owner: string;
  readonly notes: AmbientNotes;
  /** Other regions name it. They would not hear the volume of its variants, so those become regions too. */
  readonly isLinked: boolean;
}

/** Writes the conditions of AmbientSounds 2 as those of version 3. */
export class ConditionWriter {
  /** Regions that stand for the alternatives of another. */
  readonly helpers: (Json & { readonly name: string })[] = [];
  /** The regions that some `bad-regions` names, and that must therefore count as playing. */
  readonly blockers = new Set<string>();

  constructor(
    private readonly regionNames: ReadonlySet<string>,
    private readonly dimensions: DimensionEntries,
    private readonly regionNameFor: (wanted: string) => string,
  ) {}

  write(condition: Condition, use: Use): Json {
    if ('tests' in condition) return this.allOf(condition, use);
    const cases = casesOf(condition);
    if (cases.length === 0) return { always: false };
    const [only] = cases;
    return only && cases.length === 1
      ? this.allOf(only, use)
      : { [use.isLinked ? 'regions' : 'variants']: this.anyOf(cases, use) };
  }

  private anyOf(cases: readonly AllOf[], use: Use): (Json | string)[] {
    if (cases.length > 1) use.notes.add('loudest-wins');
    return cases.map((option, index) => {
      const json = this.allOf(option, use);
      if (!use.isLinked) return json;
      const name = this.regionNameFor(`${use.owner}-${index + 1}`);
      this.helpers.push({ name, ...json });
      return name;
    });
  }

  private allOf({ tests }: AllOf, use: Use): Json {
    const { notes } = use;
    const json: Json = {};
    const traits: Json = {};
    const links: (Json | string)[][] = [];
    const gates: string[][] = [];
    for (const test of tests) {
      if (test.key === 'always' && !test.isWanted) return { always: false };
      Object.assign(json, plainKeys(test, notes));
      Object.assign(traits, traitOf(test));
      const names = 'names' in test ? test.names.filter((name) => this.regionNames.has(name)) : [];
      if (test.key === 'regions') links.push(names);
      if (test.key === 'regions' && names.length > 1) notes.add('loudest-wins');
      if (test.key === 'bad-regions' && names.length > 0) {
        json['bad-regions'] = names;
        for (const name of names) this.blockers.add(name);
        notes.add('bad-regions');
      }
      if ('worlds' in test) gates.push(this.dimensions.regionsFor(test.worlds, test.key === 'dimensions'));
      if (test.key !== 'variants') continue;
      const options = this.anyOf(casesOf(test.condition), use);
      if (use.isLinked || options.length === 0) links.push(options);
      else json.variants = options;
    }
    const hasTraits = Object.keys(traits).length > 0;
    if (hasTraits) json['special-biomes'] = traits;
    if (Object.keys(traits).length + Number('biomes' in json) + (hasTraits || 'biomes' in json ? links.length : 0) > 1)
      notes.add('one-biome');

    // An object has room for one list of regions. Each further one must hold too, so it goes into a lone variant.
    const [regions, ...more] = [...links, ...gates];
    if ([regions, ...more].some((list) => list?.length === 0)) return { always: false };
    for (const list of more) json.variants = [{ regions: list, variants: json.variants }];
    return { regions, ...json };
  }
}
