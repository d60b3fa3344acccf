import { attempt, InputError } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { respelling, rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf, locationOf, nodeOf } from '#shared/schema/origin.ts';
import { memoizeByVersion } from '../by-version.ts';
import type { Condition } from '../fields/conditions.ts';
import { CHANNELS, type Properties } from '../fields/properties.ts';
import { TEST_FIELDS } from '../fields/tests.ts';
import type { Engine } from '../model.ts';
import type { Version } from '../names.ts';
import { biomePattern, matchesPattern } from '../patterns.ts';
import type { Range } from '../range.ts';
import { curvesOf, DEGREES_PER_HOUR, HOURS_PER_DAY, writtenPointsOf } from '../time-curve.ts';
import type { Site } from './sites.ts';

const SKIPPED_BY_ALWAYS = [...Object.keys(TEST_FIELDS), 'variants'].filter(
  (key) => key !== 'always' && key !== 'volume',
);
const RANGE_KEYS = Object.entries(TEST_FIELDS).flatMap(([key, field]) =>
  'widget' in field && field.widget === 'range' ? key : [],
);

function* rangeProblems(key: string, range: Range): Generator<Problem> {
  const { min, max, fade } = range;
  if (fade !== undefined && fade < 0 && (min ?? max) !== undefined) {
    const message = `A fade below 0 is silent everywhere, so "${key}" never fits. Fades run inwards: write ${-fade}.`;
    yield error('empty-range', locationOf(range, 'fade'), message, rewrite(locationOf(range, 'fade'), -fade));
  }
  if (min === undefined || max === undefined) return;
  if (min > max) {
    yield error(
      'empty-range',
      locationOf(range, 'min'),
      `"${key}" has min ${min} above max ${max}, so it never fits. Swap the two.`,
    );
  } else if (min === max && fade) {
    yield error(
      'empty-range',
      locationOf(range, 'fade'),
      `A fade is silent at both limits, so "${key}" never fits. Remove "fade".`,
    );
  }
}

/** A pattern that is slow on any of the game's biomes is slowest on this one. */
const LONGEST_BIOME_ID = 'minecraft:windswept_gravelly_hills';

function* biomeProblems(condition: Condition, key: 'biomes' | 'bad-biomes', version: Version): Generator<Problem> {
  const patterns = condition[key] ?? [];
  const isHopeless = (pattern: string): boolean =>
    (/^[\w #:/.*-]*$/.test(pattern) && /[A-Z ]/.test(pattern)) || (version === '5' && pattern.startsWith('#'));
  const neverFits = key === 'biomes' && patterns.every(isHopeless);
  for (const [index, pattern] of patterns.entries()) {
    const location = locationOf(patterns, index);
    if (location.file.basePack !== undefined) continue;
    const { regex } = biomePattern(pattern, version);
    const trial = attempt(() => matchesPattern(regex, LONGEST_BIOME_ID));
    if (trial instanceof InputError) yield error('slow-pattern', location, trial.message);
    else if ('error' in regex) {
      yield error(
        'invalid-pattern',
        location,
        `"${pattern}" is not a valid pattern: ${regex.error}. The game crashes when it tries it.`,
      );
    } else if (isHopeless(pattern)) {
      const isTag = version === '5' && pattern.startsWith('#');
      const cause = isTag ? 'version 5 does not know biome tags' : 'biome ids have no uppercase letters or spaces';
      const fix = isTag ? undefined : rewrite(location, pattern.trim().toLowerCase().replaceAll(' ', '_'));
      const message = `"${pattern}" matches no biome, because ${cause}.${neverFits ? ' So this never plays.' : ''}`;
      yield (neverFits ? error : warning)('unmatchable-biome', location, message, fix);
    }
  }
}

function* ineffectiveSettings({ condition, role }: Site, engine: Engine): Generator<Problem> {
  const at = (key: string): Problem['location'] => keyLocationOf(condition, key);
  if (condition.pitch !== 1 && isWritten(condition, 'pitch')) {
    if (role !== 'sound')
      yield warning(
        'pitch-not-inherited',
        at('pitch'),
        `"pitch" has no effect on a ${role}: each sound resets it to 1. Set it on the sounds.`,
      );
    else if (condition.variants?.every((variant) => variant.pitch !== undefined && !isWritten(variant, 'pitch'))) {
      yield warning(
        'pitch-not-inherited',
        at('pitch'),
        'Each variant resets this pitch to 1. Set it on the variants, or give them "pitch": null.',
      );
    }
  }
  if (
    condition['mute-priority'] !== undefined &&
    condition.mute === undefined &&
    !inheritsMute(condition, role, engine)
  ) {
    yield warning(
      'priority-without-mute',
      at('mute-priority'),
      '"mute-priority" protects only sounds that mute others. Add a small "mute", such as 0.01.',
    );
  }
  for (const key of condition.always === undefined ? [] : SKIPPED_BY_ALWAYS) {
    if (isWritten(condition, key))
      yield warning(
        'ignored-beside-always',
        at(key),
        `The game skips "${key}" because "always" is set. Remove one of them.`,
      );
  }
  const key = engine.version === '6' ? 'channel' : 'category';
  const channel = condition[key];
  if (typeof channel === 'string' && !Object.hasOwn(CHANNELS, channel)) {
    const location = locationOf(condition, key);
    const { question = `Use one of ${Object.keys(CHANNELS).join(', ')}.`, fix } = respelling(
      location,
      channel,
      Object.keys(CHANNELS),
    );
    yield warning(
      'unknown-channel',
      location,
      `"${channel}" is not a volume slider, so the game uses ambient. ${question}`,
      fix,
    );
  }
}

/** Whether a sound that gets this condition's settings may get a `mute` from its region or from itself. */
function inheritsMute(condition: Condition, role: Site['role'], engine: Engine): boolean {
  if (role === 'category' || condition.variants?.some(({ mute }) => mute !== undefined)) return true;
  return [...engine.regions, ...engine.dimensions.flatMap(({ regions }) => regions)].some(({ value, sounds }) => {
    const family = [value, ...sounds.map((sound) => sound.value)].flatMap((member) => [
      member,
      ...(member.variants ?? []),
    ]);
    return family.includes(condition) && family.some(({ mute }) => mute !== undefined);
  });
}

function* pointProblems(time: object): Generator<Problem> {
  for (const { key, hour, value, isAngle } of writtenPointsOf(nodeOf(time))) {
    if (value < 0 || value > 1) {
      const effect =
        value < 0
          ? 'Below 0 it is silent, and so is part of the slope on each side.'
          : 'Above 1 it overrides "volume", and stops at full volume.';
      const location = locationOf(time, key);
      yield warning(
        'out-of-range',
        location,
        `The volume at ${key} should be from 0 to 1. ${effect}`,
        rewrite(location, clamp(value, 0, 1)),
      );
    }
    if (hour < 0 || hour > HOURS_PER_DAY) {
      const span = isAngle ? `${HOURS_PER_DAY * DEGREES_PER_HOUR} degrees` : `${HOURS_PER_DAY} hours`;
      yield warning(
        'out-of-range',
        keyLocationOf(time, key),
        `The day runs from 0 to ${span}, so it never reaches ${key}.`,
      );
    }
  }
}

function* timeProblems({ time }: Condition): Generator<Problem> {
  if (!(time instanceof Map)) return;
  const points = curvesOf(nodeOf(time)).flatMap((curve) => curve.points);
  const odd = points.flatMap(({ hour, value }) => [hour, value]).find((figure) => !Number.isFinite(figure));
  if (odd !== undefined) {
    yield warning('odd-number', locationOf(time), `The game reads a point as ${odd}. Write an ordinary number.`);
    return;
  }
  yield* pointProblems(time);
  const hours = points.map(({ hour }) => hour);
  if (hours.every((hour, index) => hour >= (hours[index - 1] ?? -Infinity))) return;
  yield warning(
    'time-out-of-order',
    locationOf(time),
    'The game does not sort these points, and skips those that go back in time. Write the hours in rising order.',
  );
}

/** A rate below 0 is already out of its field's range. */
export function* checkFadeRates(owner: Properties): Generator<Problem> {
  for (const key of ['fade-volume', 'fade-in-volume', 'fade-out-volume'] as const) {
    if (owner[key] !== 0) continue;
    const effect = key === 'fade-out-volume' ? 'falls, so a sound never stops' : 'rises, so nothing is heard';
    yield warning(
      'zero-fade',
      locationOf(owner, key),
      `With "${key}" at 0 the volume never ${effect}. For no fade, write 1.`,
      rewrite(locationOf(owner, key), 1),
    );
  }
}

/** Checks that need only one condition. */
function* valueProblems(condition: Condition, version: Version): Generator<Problem> {
  yield* checkFadeRates(condition);
  if (condition.always !== undefined) return;
  for (const [key, value] of Object.entries(condition)) if (RANGE_KEYS.includes(key)) yield* rangeProblems(key, value);
  for (const [key, value] of Object.entries(condition.entity ?? {}))
    if (!Array.isArray(value)) yield* rangeProblems(key, value as Range);
  for (const key of ['biomes', 'features', 'regions', 'variants', 'time'] as const) {
    const list = condition[key];
    if (!Array.isArray(list) || list.length > 0) continue;
    yield error(
      'empty-list',
      locationOf(condition, key),
      `An empty "${key}" never fits, so this never plays. Add an item, or remove the key.`,
    );
  }
  yield* biomeProblems(condition, 'biomes', version);
  yield* biomeProblems(condition, 'bad-biomes', version);
  yield* timeProblems(condition);
}

const valueProblemsOf = memoizeByVersion((condition: Condition, version) => [...valueProblems(condition, version)]);

export function checkCondition(site: Site, engine: Engine): Problem[] {
  // Under the later rules the loader has already failed on an invalid pattern.
  const isNews = ({ code }: Problem): boolean => code !== 'invalid-pattern' || engine.ruleSet !== 'as6';
  return [...ineffectiveSettings(site, engine), ...valueProblemsOf[engine.version](site.condition).filter(isNews)];
}
