import { asGameSees } from '#shared/pack/container/game-view.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isWritten } from '#shared/schema/origin.ts';
import { DEFAULT_SETTINGS, type Settings } from './fields/settings.ts';
import type { Version } from './names.ts';

// In the game the installed mod decides how an engine is read and played. Here its release is inferred from the packs.

/** How sounds fade and mute. `as6-early` is AmbientSounds 6.1.3, and `as6` the releases after it. */
export type RuleSet = 'as5' | 'as6-early' | 'as6';

export const RULE_SETS_OF_6 = ['as6', 'as6-early'] as const;
export const RELEASE_NAMES = { as6: '6.3', 'as6-early': '6.1.3' } as const;

/** The keys of engine.json that 6.1.3 does not know. */
export const LATER_KEYS = [
  'air-distance',
  'air-sky-distance',
  'air-sky-weight',
  'air-min',
  'air-max',
  'sky-distance',
  'sky-min-count',
  'sky-max-count',
] as const;

export const hasLaterKeys = (settings: Settings): boolean =>
  settings !== DEFAULT_SETTINGS && LATER_KEYS.some((key) => isWritten(settings, key));

export function ruleSetFor(version: Version, settings: Settings, wanted?: RuleSet): RuleSet {
  if (version === '5') return 'as5';
  const stated = /^\d+(\.\d+)?/.exec(settings.version ?? '')?.[0] ?? '0';
  return wanted ?? (hasLaterKeys(settings) || isAtLeast(stated, '3.2') ? 'as6' : 'as6-early');
}

const isVersion5Before = (game: string, stack: PackStack, version: Version): boolean =>
  version === '5' && !isAtLeast(asGameSees(stack).version, game);

/** The first releases of version 5 load `default-engine`, and know neither `engines` nor `biome-types`. */
export const isSingleEngine = (stack: PackStack, version: Version): boolean => isVersion5Before('1.19', stack, version);

/** Minecraft 1.20 did away with materials, and the mod with `m->`. */
export const hasMaterials = (stack: PackStack, version: Version): boolean => isVersion5Before('1.20', stack, version);
