import {
  keyOf,
  settingsOf,
  valuesAround,
  wholesNear,
  type Dependency,
} from '#shared/format-kit/coverage/dependencies.ts';
import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import type { Range } from '../../ambientsounds/range.ts';
import { DEFAULT_BIOME, type Readings } from '../readings/section.ts';
import type { Condition as Condition2, Test } from '../version-2/condition.ts';
import type { Equation } from '../version-2/equation.ts';
import type { Engine2, Sound as Sound2 } from '../version-2/load.ts';
import { linkedRegions, type Engine3, type Region, type Sound as Sound3 } from '../version-3/load.ts';
import { GROWTH_KEYS, WEATHER_KEYS, type BiomeTraits, type Condition, type GrowthKey } from '../version-3/values.ts';
import { biomeLeads, heightLead, type Lead } from './leads.ts';
import { leadsOf as leadsOf2 } from './version-2.ts';
import { dimensionLead, leadsOf as leadsOf3 } from './version-3.ts';

type Leads = (now: Readings, world: World) => Lead[];

/** Turns leads into moves from a scenario. */
export type Follow = (leads: Leads) => (scenario: Scenario) => Move[];

const FINE_STEP = 0.005;
const WEATHERS: Lead[] = [0, 1, 2].map((level) => ({
  pins: { raining: level > 0, overallRaining: level > 0, storming: level === 2, snowing: false },
  sliders: [{ rain: Math.min(1, level), thunder: level === 2 }],
}));
const DAY_AND_NIGHT: Lead[] = [6000, 18_000].map((time) => ({ pins: { night: time > 12_000 }, sliders: [{ time }] }));

/** One lead with the pins of all. */
const allOf =
  (parts: readonly Leads[]): Leads =>
  (now, world) => {
    const firstPins = (part: Leads, here: Readings): object[] =>
      part(here, world)
        .toReversed()
        .map(({ pins }) => pins);
    let pins: Partial<Readings> = {};
    for (const part of parts)
      for (const more of firstPins(part, { ...now, ...pins }))
        pins = { ...pins, ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)) };
    return [{ pins }];
  };

function traitEdges(trait: string, values: readonly number[], now: Readings): Lead[] {
  return values.flatMap((value) => biomeLeads(now, { [trait]: value }));
}

function specialBiomeEdges(traits: BiomeTraits, now: Readings): Lead[] {
  return settingsOf(traits).flatMap(([key, value]) => {
    if (key === 'top-block') return biomeLeads(now, { topBlock: typeof value === 'string' ? value : 'modded:other' });
    if (key === 'temperature') return traitEdges(key, valuesAround(value as Range, FINE_STEP), now);
    return traitEdges(GROWTH_KEYS[key as GrowthKey], wholesNear(valuesAround(value as Range, 1)), now);
  });
}

function edgesOf3(key: string, value: unknown, now: Readings, world: World): Lead[] {
  const values = (): number[] => valuesAround(value as Range, FINE_STEP);
  if (key === 'absolute-height') return values().map((y) => heightLead(now, world, { y }));
  if (key.includes('height')) {
    const onRoughGround = (above: number): Lead[] =>
      key === 'relative-height' ? [] : [{ pins: { minHeight: now.y - above } }, { pins: { maxHeight: now.y - above } }];
    return values().flatMap((aboveGround) => [heightLead(now, world, { aboveGround }), ...onRoughGround(aboveGround)]);
  }
  if (key === 'light' || key === 'underwater')
    return wholesNear(values())
      .filter((level) => level >= 0 && (key !== 'light' || level <= 15))
      .map((level) => ({ pins: { [key]: level }, sliders: [{ [key]: level }] }));
  if (WEATHER_KEYS.some((one) => one === key)) return [...WEATHERS, { pins: { snowing: true } }];
  if (key === 'day' || key === 'night') return DAY_AND_NIGHT;
  if (key === 'outside') return [0, 1].map((outside) => ({ pins: { outside } }));
  if (key === 'special-biomes') return specialBiomeEdges(value as BiomeTraits, now);
  if (key === 'blocks')
    return settingsOf(value as object).map(([, name]) => ({ pins: { materials: [name].flat().map(String) } }));
  if (!key.endsWith('biomes')) return [];
  return biomeLeads(now, {}, [typeof value === 'string' ? value : DEFAULT_BIOME.name]);
}

export function dependenciesIn3(engine: Engine3, region: Region, sound: Sound3, follow: Follow): Dependency[] {
  const dependencies: Dependency[] = [];
  const seen = new Set<Condition>();
  const leadsOf = (condition: Condition): Leads => {
    return (now, world) => leadsOf3(condition, now, world);
  };
  function add(condition: Condition, place: string, trail: readonly Leads[]): void {
    if (seen.has(condition)) return;
    seen.add(condition);
    const here = [...trail, leadsOf(condition)];
    for (const [key, value] of settingsOf(condition, ['name', 'variants', 'sounds'])) {
      const rivals = key === 'bad-regions' ? linkedRegions(engine, condition, [String(value)]) : [];
      const edges = follow((now, world) => edgesOf3(key, value, now, world));
      const approaches = follow(allOf([...here, ...rivals.map((rival) => leadsOf(rival.value))]));
      dependencies.push({ key: keyOf(place, key, value), edges, approaches });
    }
    for (const [index, variant] of (condition.variants ?? []).entries()) add(variant, `${place} ${index}`, here);
    for (const linked of linkedRegions(engine, condition, condition.regions)) add(linked.value, linked.name, here);
  }
  add(region.value, region.name, [leadsOf(sound.value)]);
  add(sound.value, '', [leadsOf(region.value)]);
  for (const dimension of region.dimension ? [region.dimension] : engine.dimensions) {
    const edges = follow(() => [dimensionLead(dimension)]);
    for (const [key, value] of settingsOf(dimension, ['regions', 'biome-selector']))
      dependencies.push({ key: keyOf(dimension.name, key, value), edges });
    const selector = dimension['biome-selector'];
    if (selector) add(selector, `dimension ${dimension.name}`, [leadsOf(sound.value), leadsOf(region.value)]);
  }
  return dependencies;
}

function edgesOf2(test: Test, now: Readings, world: World): Lead[] {
  const around = (equation: Equation = [], step: number, fade = 0): number[] =>
    equation.flatMap(({ limit }) => valuesAround({ min: limit, max: limit, fade }, step));
  switch (test.key) {
    case 'isRaining':
    case 'isStorming':
      return WEATHERS;
    case 'underwater':
    case 'underwater-pitch':
      return [0, 1, 16].map((underwater) => ({ pins: { underwater }, sliders: [{ underwater }] }));
    case 'biomes':
    case 'bad-biomes':
      return (test.patterns.length > 0 ? test.patterns : [DEFAULT_BIOME.name]).flatMap((one) =>
        biomeLeads(now, {}, [one]),
      );
    case 'temperature':
    case 'treesPerChunk':
      return traitEdges(test.key, around(test.equation, test.key === 'temperature' ? FINE_STEP : 1), now);
    case 'bad-dimensions':
      return leadsOf2({ ...test, key: 'dimensions' }, now, world);
    case 'position':
      return [
        ...around(test.absolute, FINE_STEP, test.fade).map((y) => heightLead(now, world, { y })),
        ...around(test.relative, FINE_STEP, test.fade).map((aboveGround) => heightLead(now, world, { aboveGround })),
      ];
    default:
      return leadsOf2(test, now, world);
  }
}

/** A list of biomes as an empty one, and then pattern by pattern. */
const partsOf = (test: Test): Test[] =>
  'patterns' in test ? [[], ...test.patterns.map((one) => [one])].map((patterns) => ({ ...test, patterns })) : [test];

const leadsToPass =
  (test: Test): Leads =>
  (now, world) =>
    leadsOf2(test, now, world);

/** The test, or for `regions` those of the first region's first variant. */
function needsOf(engine: Engine2, test: Test): Test[] {
  if (test.key !== 'regions') return [test];
  const firstOf = (condition: Condition2 | undefined): readonly Test[] => {
    if (!condition) return [];
    if ('options' in condition) return firstOf(condition.options[0]);
    return condition.tests.flatMap((one) => (one.key === 'variants' ? firstOf(one.condition) : one));
  };
  return [...firstOf(engine.regions.get(test.names[0] ?? '')?.condition)];
}

export function dependenciesIn2(engine: Engine2, { selector, value }: Sound2, follow: Follow): Dependency[] {
  const dependencies: Dependency[] = [];
  const seen = new Set<Condition2>();
  function add(condition: Condition2 | undefined, place: string, trail: readonly Leads[]): void {
    if (!condition || seen.has(condition)) return;
    seen.add(condition);
    if ('options' in condition) {
      for (const [index, option] of condition.options.entries()) add(option, `${place} ${index}`, trail);
      return;
    }
    const here = [...trail, ...condition.tests.flatMap((test) => needsOf(engine, test)).map(leadsToPass)];
    const approaches = follow(allOf(here));
    const levels = settingsOf(condition.source).filter(([, setting]) => typeof setting === 'number');
    dependencies.push({ key: keyOf(place, levels), edges: follow(() => DAY_AND_NIGHT), approaches });
    for (const test of condition.tests.flatMap(partsOf)) {
      if (test.key === 'variants') add(test.condition, `${place} variants`, here);
      else
        dependencies.push({ key: keyOf(place, test), edges: follow((...from) => edgesOf2(test, ...from)), approaches });
      if ('names' in test) for (const name of test.names) add(engine.regions.get(name)?.condition, name, here);
    }
  }
  dependencies.push({ key: keyOf({ ...value, selector: undefined }), edges: follow(() => DAY_AND_NIGHT) });
  add(selector, '', []);
  for (const { name, biomeSelector } of engine.dimensions) add(biomeSelector, `dimension ${name}`, []);
  return dependencies;
}
