import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { isMap, type JsonMap } from '#shared/text/json/value.ts';
import { exactPattern } from '../biomes/exact-patterns.ts';
import type { CompiledCondition } from '../engine/compile.ts';
import type { Senses } from '../engine/senses.ts';
import type { Version } from '../names.ts';
import { eitherOf } from '../wording.ts';
import { withItems, withKey, withoutKey } from './amendments.ts';
import { rangeReadingOf, RANGES } from './reading-rules.ts';

/** Lets a condition hold where it fails now. */
export interface Relaxation {
  /** Completes "Play it". */
  readonly words: string;
  relax(condition: JsonMap): JsonMap;
}

const isRangeKey = (key: string): key is keyof typeof RANGES => Object.hasOwn(RANGES, key);

/** A widened range reaches past the places by this share of the reading's fair gap. */
const ROOM_SHARE = 0.3;

function widening(key: keyof typeof RANGES, { source }: CompiledCondition, readings: readonly number[]): Relaxation {
  const [[label, fairGap], { min, max, fade = 0 } = {}] = [RANGES[key], source[key]];
  const room = fade + fairGap * ROOM_SHARE;
  const round = (value: number): number => Number(value.toFixed(fairGap < 1 ? 2 : 0));
  const [lowest, highest] = [Math.min(...readings), Math.max(...readings)];
  const bounds = [
    ...(min !== undefined && lowest <= min
      ? [['min', round(lowest - room - fairGap * ROOM_SHARE), 'down'] as const]
      : []),
    ...(max !== undefined && highest >= max
      ? [['max', round(highest + room + fairGap * ROOM_SHARE), 'up'] as const]
      : []),
  ];
  return {
    words: `also where ${label} is ${bounds.map(([, limit, way]) => `${way} to ${limit}`).join(' or ')}`,
    relax(condition) {
      const range = condition.get(key);
      if (!isMap(range)) return condition;
      return withKey(condition, key, new Map([...range, ...bounds.map(([side, limit]) => [side, limit] as const)]));
    },
  };
}

/** For the condition's own tests. The regions that it follows and its variants are left as they are. */
export function relaxationsOf(condition: CompiledCondition, places: readonly Senses[], version: Version): Relaxation[] {
  const relaxations = condition.tests.flatMap((test): Relaxation[] => {
    const failing = places.filter((senses) => !(test.factor(senses) > 0));
    if (!failing[0]) return [];
    const { key } = test.describe(failing[0]);
    if (isRangeKey(key))
      return [
        widening(
          key,
          condition,
          failing.map((senses) => rangeReadingOf(key, senses, version)),
        ),
      ];
    const words = { day: 'also by day', night: 'also at night' }[key] ?? `without its condition "${key}"`;
    return [{ words, relax: (written) => withoutKey(written, key) }];
  });
  const strangers = places.filter((senses) => condition.source.biomes && !condition.biomes?.evaluate(senses));
  const ids = [...new Set(strangers.flatMap(({ slow }) => slow.biomes[0]?.biome.id ?? []))];
  if (ids.length === 0) return relaxations;
  const words = `also in ${eitherOf(ids.map(withoutMinecraft), 'and')}`;
  return [...relaxations, { words, relax: (written) => withItems(written, 'biomes', ids.map(exactPattern)) }];
}
