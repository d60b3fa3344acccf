import type { ReadingSource } from '#shared/world/reading.ts';

/** Some readings and where they come from. Later layers win, key by key. */
export interface Layer<Readings> {
  readonly source: ReadingSource;
  readonly values: Partial<Readings>;
}

export function mergeLayers<Defaults extends object, Readings>(
  defaults: Defaults,
  layers: readonly Layer<Readings>[],
): Defaults & Partial<Readings> {
  const given = layers.flatMap(({ values }) => Object.entries(values)).filter(([, value]) => value !== undefined);
  return { ...defaults, ...(Object.fromEntries(given) as Partial<Readings>) };
}

/** The highest layer that sets any of these keys. */
export function sourceOf<Readings>(layers: readonly Layer<Readings>[], ...keys: (keyof Readings)[]): ReadingSource {
  return layers.findLast(({ values }) => keys.some((key) => values[key] !== undefined))?.source ?? 'default';
}
