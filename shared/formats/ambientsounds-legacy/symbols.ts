import type { Symbols } from '#shared/pack/symbols.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { LegacyModel } from './model.ts';
import { REGION } from './names.ts';
import { loadEngine2 } from './version-2/load.ts';
import { loadEngine3 } from './version-3/load.ts';

export function symbolsOf({ file, version, game }: LegacyModel): Symbols {
  if (!file) return { definitions: [], references: [] };
  const regions =
    version === '2'
      ? (loadEngine2(file).reading.value?.regions ?? [])
      : loadEngine3(file, game).regions.map(({ value }) => value);
  return {
    definitions: regions.flatMap((region) =>
      region.name === undefined ? [] : { kind: REGION, name: region.name, location: locationOf(region, 'name') },
    ),
    references: (version === '2' ? loadEngine2(file) : loadEngine3(file, game)).reading.references,
  };
}
