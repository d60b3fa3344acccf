import { roundTo } from '#shared/basics/numbers.ts';
import { valuesAround, wholesNear } from '#shared/format-kit/coverage/dependencies.ts';
import { worldMove } from '#shared/format-kit/coverage/moves.ts';
import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import { biomesIn } from '#shared/minecraft/linked-biomes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { EYE_HEIGHT_BLOCKS, ticksAtSunHour, type World } from '#shared/world/world.ts';
import { parseBlockEntry } from '../block-entry.ts';
import type { Condition } from '../fields/conditions.ts';
import type { EntityTest } from '../fields/entity.ts';
import { BOUND_KEYS, partsOfFeature, type FeatureValue } from '../fields/feature.ts';
import type { Engine, Named } from '../model.ts';
import { FORMAT_ID } from '../names.ts';
import { biomePattern, matchesPattern } from '../patterns.ts';
import type { Range } from '../range.ts';
import { nearbyBiomeOf } from '../readings/nearby-biome.ts';
import type { Readings } from '../readings/section.ts';
import { featurePin, GAUGES } from './candidates.ts';
import { tellingHours, timeCurvesOf } from './contradictions.ts';
import { entitiesFor, idLike } from './fitting.ts';

// Moves to either side of the limits of one key of a condition.

/** Where the moves start from. */
export interface Standpoint {
  readonly stack: PackStack;
  readonly engine: Engine;
  readonly world: World;
  readonly now: Readings;
}

/** Far enough from a limit to survive the mod's 32-bit numbers. */
const FINE_STEP = 0.005;
const MOST_BIOMES_TRIED = 6;
/** Stands for a place's other blocks where a feature asks for a share. */
const ALL_BLOCKS = 1000;
const HEIGHT_READINGS = ['eyeY', 'averageHeight', 'minHeight', 'maxHeight'] as const;
const WEATHER_READINGS = {
  raining: 'raining',
  'overall-raining': 'worldRaining',
  snowing: 'snowing',
  storming: 'thundering',
} as const;

const pin = (readings: Partial<Record<keyof Readings, unknown>>): Move =>
  Object.entries(readings).map(([key, value]) => ({ path: [FORMAT_ID, key], value }));

/** Moves sliders, and takes out the pins that would override them. */
const slide = (change: Partial<World>, ...readings: (keyof Readings)[]): Move => [
  ...worldMove(change),
  ...readings.map((key) => ({ path: [FORMAT_ID, key], value: undefined })),
];

function gaugeEdges(key: keyof typeof GAUGES, range: Range): Move[] {
  const reading = GAUGES[key];
  const values = valuesAround(range, FINE_STEP).filter((value) => key === 'temperature' || value >= 0);
  const wholes = wholesNear(values);
  if (key === 'underwater') {
    const slid = wholes.map((underwater) => slide({ underwater }, reading));
    return [...slid, ...wholes.map((underwater) => pin({ underwater }))];
  }
  // The mod averages the light over the air pocket, so any value can occur.
  const possible = key.endsWith('light') ? [...new Set([...wholes, ...values])].filter((value) => value <= 15) : values;
  const slid = key === 'light' ? possible.filter(Number.isInteger).map((light) => slide({ light }, reading)) : [];
  return [...slid, ...possible.map((value) => pin({ [reading]: value }))];
}

function heightEdges(key: string, range: Range, { world, now }: Standpoint): Move[] {
  const values = valuesAround(range, FINE_STEP);
  const feet = wholesNear(values.map((value) => value - EYE_HEIGHT_BLOCKS));
  const over = (eyeY: number, groundY: number): Move => {
    const ground = roundTo(groundY, 4);
    return pin({ eyeY: roundTo(eyeY, 4), averageHeight: ground, minHeight: ground, maxHeight: ground });
  };
  if (key === 'absolute-height')
    return [
      ...feet.flatMap((y) => (y >= world.height ? [slide({ groundY: y - world.height }, ...HEIGHT_READINGS)] : [])),
      ...feet.map((y) => slide({ height: y - world.groundY }, ...HEIGHT_READINGS)),
      ...values.map((eyeY) => over(eyeY, now.averageHeight + eyeY - now.eyeY)),
    ];
  const rough = (value: number): Move[] =>
    key === 'relative-height'
      ? []
      : ['minHeight', 'maxHeight'].map((reading) => pin({ [reading]: roundTo(now.eyeY - value, 4) }));
  return [
    ...feet.map((height) => slide({ height }, ...HEIGHT_READINGS)),
    ...values.flatMap((value) => [over(now.eyeY, now.eyeY - value), ...rough(value)]),
  ];
}

const timeEdges = (hours: readonly number[]): Move[] =>
  hours.map((hour) => slide({ time: ticksAtSunHour(hour) }, 'hour'));

/** Some biomes that the pattern matches, and one made up to fit it, as a mod might add. */
function biomeEdges(pattern: string, { stack, engine }: Standpoint): Move[] {
  const { isTag, regex } = biomePattern(pattern, engine.version);
  const matching = [...biomesIn(stack)].filter(([id, { tags }]) =>
    (isTag ? tags : [id]).some((name) => matchesPattern(regex, name)),
  );
  const madeUp = idLike(pattern);
  const imagined = isTag
    ? pin({ biomes: [{ ...nearbyBiomeOf('modded:biome', 0), tags: [madeUp] }] })
    : slide({ biome: madeUp }, 'biomes');
  return [
    ...matching.slice(0, MOST_BIOMES_TRIED).map(([biome]) => slide({ biome }, 'biomes')),
    ...(matchesPattern(regex, madeUp) ? [imagined] : []),
  ];
}

function entityEdges(test: EntityTest): Move[] {
  const narrowed = Object.entries(test).flatMap(([key, value]): object[] => {
    if (Array.isArray(value)) return value.map((one) => ({ [key]: [], [key.replace('bad-', '')]: [one] }));
    if (typeof value !== 'object') return [];
    const step = key === 'count' ? 1 : 0.1;
    return valuesAround(value as Range, step).map((exactly) => ({ [key]: { min: exactly, max: exactly } }));
  });
  const groups = [[], ...[{}, ...narrowed].map((change) => entitiesFor({ ...test, ...change }))];
  return groups.map((entities) => pin({ entities }));
}

/** `value` is the key's value, or one name of its list. */
export function edgesOf(condition: Condition, key: string, value: unknown, from: Standpoint): Move[] {
  if (key in GAUGES) return gaugeEdges(key as keyof typeof GAUGES, value as Range);
  if (key.includes('height')) return heightEdges(key, value as Range, from);
  if (key in WEATHER_READINGS) {
    const readings = Object.values(WEATHER_READINGS);
    const weathers = [0, 1, 2].map((level) => slide({ rain: Math.min(1, level), thunder: level === 2 }, ...readings));
    const reading = WEATHER_READINGS[key as keyof typeof WEATHER_READINGS];
    return [...weathers, pin({ [reading]: true }), pin({ [reading]: false })];
  }
  if (key === 'day' || key === 'night') return timeEdges([12, 0]);
  if (key === 'time') return timeEdges(tellingHours(timeCurvesOf([condition]).flat()));
  if (key === 'underwater-pitch') return [1, 8, 32].map((underwater) => slide({ underwater }, 'underwater'));
  if (key === 'entity') return entityEdges(value as EntityTest);
  if (key === 'biomes' || key === 'bad-biomes')
    return typeof value === 'string' ? biomeEdges(value, from) : [slide({ biome: 'minecraft:plains' }, 'biomes')];
  if (key !== 'features' && key !== 'bad-features') return [];
  const without = (condition[key] ?? []).map((name) => featurePin(name, 0));
  return typeof value === 'string' ? [[...without, featurePin(value, 1)], without] : [without];
}

function blockLike(entry: string, { version, hasMaterials }: Engine): object {
  const { filters = [] } = parseBlockEntry(entry, version, hasMaterials);
  const idsOf = (kind: string): string[] => filters.flatMap((one) => (one.kind === kind && 'id' in one ? one.id : []));
  const states = filters.flatMap((one) => (one.kind === 'state' ? [[one.name, one.value]] : []));
  return { id: idsOf('block')[0] ?? 'modded:block', tags: idsOf('tag'), properties: Object.fromEntries(states) };
}

const limitsOf = (part: FeatureValue): number[] =>
  BOUND_KEYS.flatMap((key) => (part[key] === undefined ? [] : part[key] * (key.endsWith('weight') ? ALL_BLOCKS : 1)));

export const blockEntriesOf = ({ groups = [] }: FeatureValue, { blockGroups }: Engine): string[] =>
  blockGroups.flatMap(({ name, value }) => (groups.includes(name) ? value : []));

/**
 * Surroundings with as many blocks of one entry as each limit of a part asks for, and plenty for the feature's other
 * parts.
 */
export function featureEdges(feature: Named<FeatureValue>, part: FeatureValue, entry: string, engine: Engine): Move[] {
  const parts = partsOfFeature(feature.value);
  const unwanted = parts.flatMap(({ not = [] }) => not.flatMap(partsOfFeature));
  const others = parts.flatMap((other) => {
    const [first] = other === part || unwanted.includes(other) ? [] : blockEntriesOf(other, engine);
    return first === undefined ? [] : { ...blockLike(first, engine), count: Math.max(0, ...limitsOf(other)) + 1 };
  });
  const room = others.reduce((left, { count }) => left - count, ALL_BLOCKS);
  const counts = wholesNear([room, ...limitsOf(part).flatMap((limit) => [limit, limit + 1, limit - 1])]);
  return counts
    .filter((count) => count >= 0)
    .map((count) => {
      const filler = { id: 'modded:other', count: Math.max(0, room - count) };
      const blocks = [{ ...blockLike(entry, engine), count }, ...others, filler];
      return [{ path: [FORMAT_ID, 'features', feature.name], value: undefined }, ...pin({ blocks })];
    });
}
