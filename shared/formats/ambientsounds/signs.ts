import type { FormatSigns } from '#shared/format-kit/format.ts';
import { holdsAmbientSounds } from './load/layout.ts';
import { FORMAT_ID } from './names.ts';

export const AMBIENT_SOUNDS_SIGNS = {
  id: FORMAT_ID,
  sections: [FORMAT_ID],
  detect: holdsAmbientSounds,
} as const satisfies FormatSigns;
