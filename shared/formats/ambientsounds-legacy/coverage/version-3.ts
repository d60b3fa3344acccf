import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import type { World } from '#shared/world/world.ts';
import { boundsOf } from '../../ambientsounds/coverage/contradictions.ts';
import { valueWithin } from '../../ambientsounds/coverage/fitting.ts';
import { describeRange, type Range } from '../../ambientsounds/range.ts';
import { lowerCaseId } from '../patterns.ts';
import type { Readings } from '../readings/section.ts';
import { linkedRegions, type Engine3, type Region, type Sound } from '../version-3/load.ts';
import { GROWTH_KEYS, RANGE_KEYS, WEATHER_KEYS } from '../version-3/values.ts';
import type { Condition, DimensionValue, GrowthKey, Side } from '../version-3/values.ts';
import { biomeLeads, heightLead, nameLike, type Lead } from './leads.ts';

export function dimensionLead({ id, 'dimension-ids': ids, 'dimension-names': names }: DimensionValue): Lead {
  const [dimensionId, name] = [id ?? ids?.[0], names?.[0]];
  const dimensionName = name === undefined ? undefined : nameLike(name.toLowerCase());
  const isAnId = dimensionName !== undefined && /^[\w.-]+$/.test(dimensionName);
  const fitting = isAnId
    ? [...[NETHER, END].filter((real) => real.includes(dimensionName)), `modded:${dimensionName}`]
    : [];
  return { pins: { dimensionId, dimensionName }, sliders: fitting.map((dimension) => ({ dimension })) };
}

export function leadsOf(condition: Condition, now: Readings, world: World): Lead[] {
  const { biomes, blocks, outside, light, underwater, 'special-biomes': traits } = condition;
  const within = (near: number, ...ranges: (Range | undefined)[]): number | undefined =>
    ranges.some(Boolean)
      ? valueWithin(
          ranges.flatMap((range) => range ?? []),
          near,
        )
      : undefined;
  const y = within(now.y, condition['absolute-height']);
  const heights = [condition['relative-height'], condition['min-height-relative'], condition['max-height-relative']];
  const aboveGround = within(now.y - now.averageHeight, ...heights);
  const wantedTraits = {
    temperature: within(now.biomes[0]?.temperature ?? 0, traits?.temperature),
    topBlock: traits?.['top-block']?.map(lowerCaseId)[0],
    ...Object.fromEntries(
      Object.entries(GROWTH_KEYS).map(([key, trait]) => [trait, within(0, traits?.[key as GrowthKey])]),
    ),
  };
  const setTraits = Object.fromEntries(Object.entries(wantedTraits).filter(([, value]) => value !== undefined));
  const pins = {
    raining: condition.raining,
    overallRaining: condition['overall-raining'],
    snowing: condition.snowing,
    storming: condition.storming,
    night: condition.day === condition.night ? undefined : condition.night > condition.day,
    outside: outside === undefined ? undefined : Number(outside),
    light: within(now.light, light),
    underwater: within(now.underwater, underwater),
    materials: blocks?.materials?.slice(0, 1).map((name) => name.toLowerCase()),
  };
  const sliders = [
    ...(pins.light !== undefined && pins.light >= 0 && pins.light <= 15 ? [{ light: Math.round(pins.light) }] : []),
    ...(pins.underwater !== undefined && pins.underwater >= 0 ? [{ underwater: Math.ceil(pins.underwater) }] : []),
  ];
  return [
    { pins, sliders },
    ...((y ?? aboveGround) === undefined ? [] : [heightLead(now, world, { y, aboveGround })]),
    ...((biomes ?? traits) ? biomeLeads(now, setTraits, biomes) : []),
  ];
}

/** From every condition that the sound depends on. */
export function leadsFor3(engine: Engine3, region: Region, sound: Sound, now: Readings, world: World): Lead[] {
  const conditions = new Set<Condition>([region.value, sound.value]);
  const dimensions = new Set(region.dimension ? [region.dimension] : []);
  // A set's loop also visits what is added on the way.
  for (const condition of conditions) {
    for (const variant of condition.variants ?? []) conditions.add(variant);
    for (const { value, dimension } of linkedRegions(engine, condition, condition.regions)) {
      conditions.add(value);
      if (dimension) dimensions.add(dimension);
    }
  }
  return [
    ...Array.from(dimensions, dimensionLead),
    ...[...conditions].flatMap((condition) => leadsOf(condition, now, world)),
  ];
}

function conflictAmong(conditions: readonly Condition[]): string | undefined {
  for (const key of RANGE_KEYS) {
    const ranges = conditions.flatMap((condition) => condition[key] ?? []);
    const [low, high] = boundsOf(ranges);
    if (low > high) return `"${key}" has to be ${ranges.map(describeRange).join(' and also ')}`;
  }
  const key = WEATHER_KEYS.find((one) =>
    [true, false].every((state) => conditions.some((condition) => condition[one] === state)),
  );
  if (key) return `"${key}" has to be both on and off`;
  const isNever = conditions.some(({ day }) => day <= 0) && conditions.some(({ night }) => night <= 0);
  return isNever ? 'it is switched off both by day and by night' : undefined;
}

/** Why it cannot hold together with the conditions around it. Linked regions are assumed to be able to hold. */
function causeAgainst(
  engine: Engine3,
  condition: Condition,
  side: Side,
  around: readonly Condition[],
): string | undefined {
  if (condition.always !== undefined) return condition.always ? undefined : '"always" is off';
  if (condition.volume <= 0) return 'a volume that it depends on is 0';
  if (engine.game === '1.16' && condition['special-biomes']?.['trees-per-chunk'])
    return 'no biome meets "trees-per-chunk" in Minecraft 1.16';
  if (side === 'region' && condition.regions && linkedRegions(engine, condition, condition.regions).length === 0)
    return 'a list of regions that it needs has no usable entry';
  const all = [...around, condition];
  const causes = condition.variants?.map((variant) => causeAgainst(engine, variant, side, all));
  const ofVariants = causes?.every(Boolean) ? (causes[0] ?? 'its list of variants is empty') : undefined;
  return conflictAmong(all) ?? ofVariants;
}

/** Why the sound can never play, as a clause. */
export function causeAgainst3(engine: Engine3, { value, dimension }: Region, sound: Sound): string | undefined {
  if (value.name === undefined) return 'its region has no name';
  if (dimension?.['disable-all']) return `dimension ${dimension.name} is disabled`;
  return (
    causeAgainst(engine, value, 'region', []) ?? causeAgainst(engine, sound.value, 'sound', value.always ? [] : [value])
  );
}
