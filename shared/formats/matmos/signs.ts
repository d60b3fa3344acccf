import type { FormatSigns } from '#shared/format-kit/format.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { EXPANSIONS_PATH, FORMAT_ID, PACK_INFO_PATH } from './names.ts';
import { xmlDatabasesIn } from './xml/find.ts';

export const holdsMatmos = ({ files }: Pack): boolean => files.has(PACK_INFO_PATH) || files.has(EXPANSIONS_PATH);

export const MATMOS_SIGNS = {
  id: FORMAT_ID,
  sections: [FORMAT_ID],
  detect: ({ packs, own }) => packs.some(holdsMatmos) || xmlDatabasesIn(own).length > 0,
} as const satisfies FormatSigns;
