import { roundTo } from '#shared/basics/numbers.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Move, Traits } from './search-space.ts';

/** A test or a setting that bears on a sound. Compare searches around those that only one of two packs has. */
export interface Dependency {
  /** Its place and its value, so that it is the same in two packs exactly if nobody changed it. */
  readonly key: string;
  /** Moves that put what it tests just inside and just outside its limits. Those of the sliders come first. */
  readonly edges?: ((scenario: Scenario) => Move[]) | undefined;
  /** Pins that meet all else that the sound needs for this one to count. */
  readonly approaches?: ((scenario: Scenario) => Iterable<Move>) | undefined;
}

export const keyOf = (...parts: unknown[]): string =>
  JSON.stringify(parts, (_, value: unknown) => (value instanceof Map || value instanceof Set ? [...value] : value));

const isTextList = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** The keys of a definition with their values. A list of names is there as an empty list, and then name by name. */
export function settingsOf(definition: object, skippedKeys: readonly string[] = []): [key: string, value: unknown][] {
  return Object.entries(definition).flatMap(([key, value]): [string, unknown][] => {
    if (value === undefined || skippedKeys.includes(key)) return [];
    return isTextList(value) ? [[key, []], ...value.map((name): [string, unknown] => [key, name])] : [[key, value]];
  });
}

interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** Runs inwards from each limit. */
  readonly fade?: number | undefined;
}

/** At each limit, a step to either side of it, and along its fade. */
export function valuesAround({ min, max, fade = 0 }: Limits, step: number): number[] {
  const around = (limit: number | undefined, inwards: number): number[] =>
    limit === undefined ? [] : [limit, limit - step, limit + step, limit + inwards, limit + inwards / 2];
  return [...new Set([...around(min, fade), ...around(max, -fade)].map((value) => roundTo(value, 4)))];
}

/** The whole numbers next to these values. */
export const wholesNear = (values: readonly number[]): number[] => [
  ...new Set(values.flatMap((value) => [Math.floor(value), Math.ceil(value)])),
];

function traitText(value: unknown): string {
  if (Array.isArray(value)) return value.map(traitText).join(', ');
  if (typeof value === 'number') return String(roundTo(value, 4));
  if (typeof value !== 'object' || value === null) return String(value ?? 'silence');
  const set = Object.entries(value).filter(([, part]) => part !== undefined);
  return set.map(([key, part]) => `${key} ${traitText(part)}`).join(', ');
}

/** Puts values into words. Those that are not set are left out. */
export function traitsOf(values: object): Traits {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, traitText(value)]])),
  );
}
