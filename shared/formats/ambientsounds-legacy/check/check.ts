import { checkModExists } from '#shared/format-kit/mod-games.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { LegacyModel } from '../model.ts';
import { loadEngine2 } from '../version-2/load.ts';
import { loadEngine3 } from '../version-3/load.ts';
import { checkEvents } from './events.ts';
import { checkEngine2 } from './version-2.ts';
import { checkEngine3 } from './version-3.ts';

export function checkModel({ stack, file, version, game }: LegacyModel): Problem[] {
  if (!file || file.basePack !== undefined) return [];
  const { problems, reading } = version === '2' ? loadEngine2(file) : loadEngine3(file, game);
  return [
    ...problems,
    ...checkModExists(stack, `AmbientSounds ${version}`, file),
    ...reading.warnings,
    ...checkEvents(stack, reading.references, version),
    ...(version === '2' ? checkEngine2(loadEngine2(file)) : checkEngine3(loadEngine3(file, game))),
  ];
}
