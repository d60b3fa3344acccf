import { editChange } from '#shared/pack/change.ts';
import { fullRangeOf, majorRangeOf } from '#shared/pack/container/format-range.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { metaSectionOf, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { formatEdits } from '#shared/pack/container/retarget.ts';
import {
  gameVersionOf,
  isAtLeast,
  NEWEST_VERSION,
  requireGameVersion,
  targetVersionOf,
} from '#shared/pack/container/versions.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { childOf, type JsonNode } from '#shared/text/json/tree.ts';
import { warning } from './problems.ts';

/** The first and the last release of Minecraft for which each mod was made. */
const MOD_GAMES = {
  'AmbientSounds 2': ['1.10.2', '1.12.2'],
  'AmbientSounds 3': ['1.12.2', '1.16.5'],
  'AmbientSounds 5': ['1.17', '1.20.6'],
  'AmbientSounds 6': ['1.20.1', NEWEST_VERSION],
  'Entity Sound Features': ['1.20', NEWEST_VERSION],
  MAtmos: ['1.6.1', '1.12.2'],
} as const;

export type Mod = keyof typeof MOD_GAMES;

export const firstGameOf = (mod: Mod): string => MOD_GAMES[mod][0];

/** Whether pack.mcmeta offers the pack to a range of releases, of which some have the mod. */
function rangeReaches(section: JsonNode | undefined, mod: Mod): boolean {
  const [first, last] = MOD_GAMES[mod];
  return [majorRangeOf(childOf(section, 'supported_formats')), fullRangeOf(section)].some(
    (range) =>
      range &&
      range.max.major >= requireGameVersion(first).format &&
      range.min.major <= requireGameVersion(last).format,
  );
}

/**
 * Warns if the mod does not exist for the release that the pack is for. `modFile` is any that the opened pack has for
 * the mod.
 */
export function checkModExists(stack: PackStack, mod: Mod, modFile: PackFile | undefined): Problem[] {
  const { version, own } = asGameSees(stack);
  const [first, last] = MOD_GAMES[mod];
  const isTooOld = !isAtLeast(gameVersionOf(version)?.last ?? version, first);
  const isTooNew = last !== NEWEST_VERSION && !isAtLeast(last, version);
  if (!modFile || !(isTooOld || isTooNew)) return [];

  const [meta, section] = [own.files.get(PACK_META_PATH), metaSectionOf(own, 'pack')];
  const stated = [childOf(section, 'pack_format'), childOf(section, 'min_format')].find(
    (node) => node?.kind === 'number' || node?.kind === 'array',
  );
  const isPacksOwnAim = gameVersionOf(version) === gameVersionOf(targetVersionOf(own));
  // A pack that names no release is only assumed to be for the newest.
  if (isPacksOwnAim && (stated ? rangeReaches(section, mod) : version === NEWEST_VERSION)) return [];

  const nearest = isTooOld ? first : last;
  const message = `${mod} does not exist for Minecraft ${version}, so nothing there plays this pack. Make the pack for ${nearest}, the ${isTooOld ? 'first' : 'last'} release that has the mod.`;
  const fix =
    meta && stated && isPacksOwnAim
      ? editChange(`Make the pack for ${nearest}`, meta, formatEdits(jsonOf(meta), requireGameVersion(nearest)))
      : undefined;
  return [warning('mod-not-for-target', meta ? locate(meta, stated) : locate(modFile), message, fix)];
}
