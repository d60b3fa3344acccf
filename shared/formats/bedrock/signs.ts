import type { FormatSigns } from '#shared/format-kit/format.ts';
import { isBedrockPack } from '#shared/pack/container/pack-meta.ts';
import { FORMAT_ID } from './names.ts';

export const BEDROCK_SIGNS = {
  id: FORMAT_ID,
  sections: ['sounds'],
  detect: ({ own }) => isBedrockPack(own),
} as const satisfies FormatSigns;
