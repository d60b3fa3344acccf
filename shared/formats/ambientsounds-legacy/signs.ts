import type { FormatSigns } from '#shared/format-kit/format.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { holdsAmbientSounds } from '../ambientsounds/load/layout.ts';
import { ENGINE_PATH, FORMAT_ID, sectionNameOf, VERSIONS } from './names.ts';

export const holdsLegacyEngine = (stack: PackStack): boolean =>
  stack.top(ENGINE_PATH) !== undefined && !holdsAmbientSounds(stack);

export const LEGACY_SIGNS = {
  id: FORMAT_ID,
  sections: VERSIONS.map(sectionNameOf),
  detect: holdsLegacyEngine,
} as const satisfies FormatSigns;
