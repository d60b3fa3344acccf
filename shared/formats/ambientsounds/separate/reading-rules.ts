import {
  boundRules,
  roundestBetween,
  spanInWords,
  switchRules,
  type Rule,
  type Switch,
} from '#shared/format-kit/separate/separator.ts';
import { BLOCKS_NEAR_PREFIX } from '#shared/format-kit/separate/block-rules.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { clockTime } from '#shared/world/clock.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { exactPattern } from '../biomes/exact-patterns.ts';
import { readingOf, type Gauge as GaugeKey } from '../engine/range-tests.ts';
import type { Senses } from '../engine/senses.ts';
import type { Engine } from '../model.ts';
import type { Version } from '../names.ts';
import { HOURS_PER_DAY } from '../time-curve.ts';
import { eitherOf } from '../wording.ts';
import { appending, bounding, claiming, setting, type Amendment } from './amendments.ts';

export interface Question {
  readonly engine: Engine;
  sense(scenario: Scenario): Senses;
  readonly plays: readonly Scenario[];
  readonly silent: readonly Scenario[];
}

type RangeKey = GaugeKey | 'relative-height';

export const RANGES: Readonly<Record<RangeKey, readonly [label: string, fairGap: number, trust: number]>> = {
  'sky-light': ['sky light', 3, 0.95],
  light: ['light', 3, 0.85],
  'block-light': ['block light', 3, 0.85],
  underwater: ['the depth under water', 1, 0.95],
  'relative-height': ['the height above the ground', 10, 0.85],
  'min-height-relative': ['min height relative', 10, 0.4],
  'max-height-relative': ['max height relative', 10, 0.4],
  'absolute-height': ['the eye height (Y)', 24, 0.7],
  air: ['air (how open it is)', 0.25, 0.6],
  sky: ['sky (how much of it is in view)', 0.25, 0.8],
  temperature: ['the temperature', 0.3, 0.6],
};
const LATER_RANGES: readonly string[] = ['block-light', 'sky'];
const LATER_CAVEAT = 'AmbientSounds 6.1.3 and earlier ignore this condition.';
const LATER_DOUBT = 0.1;

export const rangeReadingOf = (key: RangeKey, senses: Senses, version: Version): number =>
  key === 'relative-height' ? senses.now.eyeY - senses.ground.averageHeight : readingOf(key, senses, version);

function rangeRules({ engine, sense, plays, silent }: Question): Rule<Amendment>[] {
  return (Object.keys(RANGES) as RangeKey[]).flatMap((key) => {
    const [label, fairGap, trust] = RANGES[key];
    if (LATER_RANGES.includes(key) && engine.version === '5') return [];
    const isDoubtful = LATER_RANGES.includes(key) && engine.ruleSet === 'as6-early';
    const read = (place: Scenario): number => rangeReadingOf(key, sense(place), engine.version);
    return boundRules({ label, fairGap, trust: isDoubtful ? LATER_DOUBT : trust, read }, plays, silent).map((rule) => ({
      ...rule,
      caveat: isDoubtful ? LATER_CAVEAT : undefined,
      test: bounding(key, rule.test),
    }));
  });
}

const WEATHERS: readonly (readonly [key: string, label: string, read: (senses: Senses) => boolean, trust: number])[] = [
  ['overall-raining', 'it rains nearby', ({ slow }) => slow.rainVolume > 0, 0.88],
  ['raining', 'rain falls on the player', ({ isRaining }) => isRaining, 0.85],
  ['snowing', 'it snows', ({ now }) => now.snowing, 0.85],
  ['storming', 'there is a thunderstorm', ({ isStorming }) => isStorming, 0.8],
];

function skyRules({ sense, plays, silent }: Question): Rule<Amendment>[] {
  const night: Switch = {
    label: 'day or night',
    states: ['day', 'night'],
    words: ['only by day', 'only at night'],
    trust: 0.9,
    read: (place) => sense(place).isNight,
  };
  return [
    ...switchRules(night, plays, silent).map((rule) => ({ ...rule, test: setting(rule.test ? 'day' : 'night', 0) })),
    ...WEATHERS.flatMap(([key, label, read, trust]) =>
      switchRules(
        {
          label,
          states: ['no', 'yes'],
          words: [`not while ${label}`, `only while ${label}`],
          trust,
          read: (place) => read(sense(place)),
        },
        plays,
        silent,
      ).map((rule) => ({ ...rule, test: setting(key, rule.test) })),
    ),
  ];
}

const HOUR = { trust: 0.6, fairGap: 2, leastGap: 0.05 };

/** For each gap between hours at which it should play, a rule that silences it around the unwanted hours there. */
function hourRules({ engine, sense, plays, silent }: Question): Rule<Amendment>[] {
  if (engine.version === '5') return [];
  const hourOf = (place: Scenario): number => sense(place).now.hour;
  const onClock = (hour: number): number => Number((hour % HOURS_PER_DAY).toFixed(4));
  const hours = [...new Set(plays.map(hourOf))].sort((a, b) => a - b);
  return hours.flatMap((from, index) => {
    const to = hours[index + 1] ?? (hours[0] as number) + HOURS_PER_DAY;
    const after = (place: Scenario): number => hourOf(place) + (hourOf(place) < from ? HOURS_PER_DAY : 0);
    const stops = silent.filter((place) => after(place) > from + HOUR.leastGap && after(place) < to - HOUR.leastGap);
    if (stops.length === 0) return [];
    const [first, last] = [Math.min(...stops.map(after)), Math.max(...stops.map(after))];
    const [start, end] = [roundestBetween(from, first), roundestBetween(last, to)];
    const points: [number, number][] = [
      [onClock(roundestBetween(from, start)), 1],
      [onClock(start), 0],
      [onClock(end), 0],
      [onClock(roundestBetween(end, to)), 1],
    ];
    const midnight = points.find(([hour]) => hour === 0);
    if (midnight) points.push([HOURS_PER_DAY, midnight[1]]);
    const gap = Math.min(first - from, to - last);
    const times = (places: readonly Scenario[]): string => [...new Set(places.map(hourOf).map(clockTime))].join(', ');
    return {
      words: `not from ${clockTime(onClock(start))} to ${clockTime(onClock(end))}`,
      contrast: { label: 'time of day', plays: times(plays), silent: times(stops) },
      margin: (HOUR.trust * gap) / (gap + HOUR.fairGap),
      stops,
      test: claiming('time', new Map(points.sort((a, b) => a[0] - b[0]).map(([hour, value]) => [String(hour), value]))),
    };
  });
}

/** A feature that an earlier edit made is used again, rather than made twice. */
const FEATURE_TRUST = { made: 1, unwanted: 0.7, wanted: 0.6 };

function featureRules({ engine, sense, plays, silent }: Question): Rule<Amendment>[] {
  return [...new Set(engine.features.map(({ name }) => name))].flatMap((name) => {
    const strengthAt = (place: Scenario): number => sense(place).slow.features.get(name) ?? 0;
    const kept = plays.map(strengthAt);
    // A feature multiplies the volume, so a weak one would turn the sound down.
    const isWanted = Math.min(...kept) >= 1;
    const stops = silent.filter((place) => strengthAt(place) > 0 !== isWanted);
    if (stops.length === 0 || (!isWanted && Math.max(...kept) > 0)) return [];
    const trust = name.startsWith(BLOCKS_NEAR_PREFIX) ? FEATURE_TRUST.made : FEATURE_TRUST.unwanted;
    return {
      words: `${isWanted ? 'only' : 'not'} near the feature ${name}`,
      contrast: { label: `feature ${name}`, plays: spanInWords(kept), silent: spanInWords(stops.map(strengthAt)) },
      margin: isWanted ? FEATURE_TRUST.wanted : trust * Math.min(1, ...stops.map(strengthAt)),
      stops,
      test: isWanted ? claiming('features', [name]) : appending('bad-features', [name]),
    };
  });
}

/** Among real blocks, a house is in whatever biome it happens to be in. On the sliders the biome was chosen. */
const BIOME_TRUST = { chosen: 0.8, met: 0.35, wanted: 0.25 };

function biomeRules({ sense, plays, silent }: Question): Rule<Amendment>[] {
  const idsAt = (place: Scenario): string[] => sense(place).slow.biomes.map(({ biome }) => biome.id);
  const namesOf = (ids: readonly string[]): string => eitherOf([...new Set(ids)].map(withoutMinecraft)) || 'none';
  const ownIds = (places: readonly Scenario[], others: readonly Scenario[]): (string | undefined)[] => {
    const shared = new Set(others.flatMap(idsAt));
    return places.map((place) => idsAt(place).find((id) => !shared.has(id)));
  };
  const ruleFor = (ids: readonly string[], isWanted: boolean, margin: number): Rule<Amendment>[] => {
    const stops = silent.filter((place) => idsAt(place).some((id) => ids.includes(id)) !== isWanted);
    if (ids.length === 0 || stops.length === 0) return [];
    const patterns = [...new Set(ids)].map(exactPattern);
    const contrast = {
      label: 'biomes nearby',
      plays: namesOf(plays.flatMap(idsAt)),
      silent: namesOf(stops.flatMap(idsAt)),
    };
    const test = isWanted ? claiming('biomes', patterns) : appending('bad-biomes', patterns);
    return [{ words: `${isWanted ? 'only' : 'not'} in or near ${namesOf(ids)}`, contrast, margin, stops, test }];
  };
  const isChosen = silent.every(({ place, scene }) => !place && !scene);
  const unwanted = ownIds(silent, plays).filter((id) => id !== undefined);
  const wanted = plays.map((place) => idsAt(place)[0]);
  return [
    ...ruleFor(unwanted, false, isChosen ? BIOME_TRUST.chosen : BIOME_TRUST.met),
    ...(wanted.every((id) => id !== undefined) ? ruleFor(wanted, true, BIOME_TRUST.wanted) : []),
  ];
}

/** The rules that need no new definition. */
export const readingRules = (question: Question): Rule<Amendment>[] =>
  [rangeRules, skyRules, hourRules, featureRules, biomeRules].flatMap((rulesOf) => rulesOf(question));
