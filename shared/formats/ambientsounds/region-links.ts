import type { Condition } from './fields/conditions.ts';
import type { Region } from './model.ts';

/** The regions that a list names. The mod drops unknown names, and a region's own name in its top-level lists. */
export function linkedRegions(
  condition: Condition,
  key: 'regions' | 'bad-regions',
  regions: ReadonlyMap<string, Region>,
  owner: Region | undefined,
): Region[] {
  const names = condition[key];
  if (!names) return [];
  const ownName = owner?.value === condition ? owner.name : undefined;
  return names
    .map((name) => (name === ownName ? undefined : regions.get(name)))
    .filter((region) => region !== undefined);
}
