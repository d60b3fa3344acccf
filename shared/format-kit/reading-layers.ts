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
  const merged: Partial<Readings> = { ...defaults };
  for (const { values } of layers) for (const key in values) if (values[key] !== undefined) merged[key] = values[key];
  return merged as Defaults & Partial<Readings>;
}

/** The highest layer that sets any of these keys. */
export function sourceOf<Readings>(layers: readonly Layer<Readings>[], ...keys: (keyof Readings)[]): ReadingSource {
  return layers.findLast(({ values }) => keys.some((key) => values[key] !== undefined))?.source ?? 'default';
}
