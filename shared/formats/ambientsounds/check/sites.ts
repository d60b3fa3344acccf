import { memoize } from '#shared/basics/memoize.ts';
import type { CategoryValue, Condition, SoundValue } from '../fields/conditions.ts';
import { isSelectorKey } from '../fields/dimension.ts';
import { allRegionsOf, type Definitions, type Region } from '../model.ts';

/** A condition, and what it is part of. */
export interface Site {
  readonly condition: Condition;
  /** A variant has the role of its outermost condition. */
  readonly role: 'region' | 'sound' | 'selector' | 'category';
  readonly region?: Region | undefined;
}

export const withVariants: (condition: Condition) => readonly Condition[] = memoize((condition) => [
  condition,
  ...(condition.variants ?? []).flatMap(withVariants),
]);

/** Every condition of the engine, once. */
export function sitesOf(engine: Definitions): Site[] {
  const sites: Site[] = [];
  const add = (role: Site['role'], root: Condition | undefined, region?: Region): void => {
    for (const condition of root ? withVariants(root) : []) sites.push({ condition, role, region });
  };
  const regions = allRegionsOf(engine);
  const sounds = new Set(
    [...regions, ...engine.collections].flatMap((owner) => owner.sounds.map(({ value }) => value)),
  );
  const selectors = engine.dimensions.flatMap(({ value }) =>
    Object.keys(value)
      .filter(isSelectorKey)
      .map((key) => value[key]),
  );
  for (const region of regions) add('region', region.value, region);
  for (const sound of sounds) add('sound', sound);
  for (const selector of selectors) add('selector', selector);
  for (const { value } of engine.categories) add('category', value);
  return sites;
}

/** A sound's categories, in the order in which they pass on their settings: each category, then its parents. */
export function categoriesOf({ category = [] }: SoundValue, { categories }: Definitions): Condition[] {
  return [category].flat().flatMap((first) => {
    // A set also visits what is added while it is walked.
    const names = new Set([first]);
    const valueOf = (name: string): CategoryValue | undefined => categories.find((known) => known.name === name)?.value;
    for (const name of names) names.add(valueOf(name)?.parent ?? name);
    return [...names].flatMap((name) => valueOf(name) ?? []);
  });
}
