import { memoize } from '#shared/basics/memoize.ts';
import type { FormatSigns } from '#shared/format-kit/format.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { FORMAT_ID, isEsfPath } from './names.ts';

export const esfPathsIn = memoize((pack: Pack): string[] =>
  [...pack.files.keys()].filter((path) => path.startsWith('assets/') && isEsfPath(path)),
);

export const ESF_SIGNS = {
  id: FORMAT_ID,
  sections: [FORMAT_ID],
  detect: ({ packs }) => packs.some((pack) => esfPathsIn(pack).length > 0),
} as const satisfies FormatSigns;
