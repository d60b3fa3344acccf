import * as z from 'zod';
import type { Change } from '#shared/pack/change.ts';
import type { BiomeOutcome } from '#shared/tools/biomes/assign.ts';
import type { BiomeTable } from '#shared/tools/biomes/row.ts';
import type { Suggestion } from '#shared/tools/biomes/suggest.ts';
import type { World } from '#shared/world/world.ts';
import { channel, nothing, payload } from './channel.ts';

const ids = z.array(z.string());
/** `extraIds` are pasted biomes, of mods that are not linked. */
const table = z.object({ extraIds: ids });
const request = z.object({ kind: z.enum(['like', 'add', 'remove']), biomeIds: ids, target: z.string() });

/** Answered by the engine. The window applies the changes. */
export const biomeChannels = {
  'biomes:table': channel(table, payload<BiomeTable>()),
  /** Those that the linked packs add, each with its dimension. */
  'biomes:linked': channel(nothing, payload<Pick<World, 'biome' | 'dimension'>[]>()),
  'biomes:suggest': channel(table, payload<Suggestion[]>()),
  'biomes:assign': channel(table.extend({ requests: z.array(request) }), payload<BiomeOutcome>()),
  /** Without a place, the studio guesses again. */
  'biomes:set-place': channel(z.object({ biomeIds: ids, place: z.string().optional() }), payload<Change>()),
};
