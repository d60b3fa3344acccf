import type { Condition } from '../fields/conditions.ts';
import { isSelectorKey } from '../fields/dimension.ts';
import { allRegionsOf, type Engine, type Region } from '../model.ts';

/** A condition, and what it is part of. */
export interface Site {
  readonly condition: Condition;
  /** Of the outermost condition, for a variant. */
  readonly role: 'region' | 'sound' | 'selector' | 'category';
  readonly region?: Region | undefined;
}

export function withVariants(condition: Condition): Condition[] {
  return [condition, ...(condition.variants ?? []).flatMap(withVariants)];
}

/** Every condition of the engine, once. */
export function sitesOf(engine: Engine): Site[] {
  const sites = (role: Site['role'], root: Condition | undefined, region?: Region): Site[] =>
    root ? withVariants(root).map((condition) => ({ condition, role, region })) : [];
  const regions = allRegionsOf(engine);
  const sounds = new Set(
    [...regions, ...engine.collections].flatMap((owner) => owner.sounds.map(({ value }) => value)),
  );
  const selectors = engine.dimensions.flatMap(({ value }) =>
    Object.keys(value)
      .filter(isSelectorKey)
      .map((key) => value[key]),
  );
  return [
    ...regions.flatMap((region) => sites('region', region.value, region)),
    ...[...sounds].flatMap((sound) => sites('sound', sound)),
    ...selectors.flatMap((selector) => sites('selector', selector)),
    ...engine.categories.flatMap(({ value }) => sites('category', value)),
  ];
}
