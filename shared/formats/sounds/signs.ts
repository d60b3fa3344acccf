import type { FormatSigns } from '#shared/format-kit/format.ts';
import { isBedrockPack } from '#shared/pack/container/pack-meta.ts';

/** Loose enough to catch a pack that is laid out wrongly, so that the checks can say how. */
const SIGN_OF_A_PACK = /^assets\/|^([^/]+\/)?pack\.mcmeta$/i;

export const SOUNDS_SIGNS = {
  id: 'sounds',
  sections: ['sounds'],
  detect: ({ own, packs }) =>
    !isBedrockPack(own) && packs.some(({ files }) => [...files.keys()].some((path) => SIGN_OF_A_PACK.test(path))),
} as const satisfies FormatSigns;
