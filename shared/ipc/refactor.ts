import * as z from 'zod';
import type { Change } from '#shared/pack/change.ts';
import type { SymbolId } from '#shared/tools/refactor/mentions.ts';
import type { Hit, SearchResult } from '#shared/tools/refactor/search.ts';
import { channel, fileAddress, payload } from './channel.ts';

const symbol = z.object({ kind: z.string(), name: z.string(), scope: z.string().optional() });
const jsonPath = z.array(z.union([z.string(), z.int()])).readonly();
const place = fileAddress.extend({
  offset: z.int().optional(),
  jsonPath: jsonPath.optional(),
  shownText: z.string().optional(),
});
const token = z.object({ path: z.string(), jsonPath, part: z.enum(['key', 'value']) });

export interface SymbolReport {
  readonly symbol: SymbolId;
  /** The part that a rename changes. */
  readonly ownName: string;
  /** Lowest pack first. */
  readonly definitions: readonly Hit[];
  readonly references: readonly Hit[];
}

/** Answered by the engine. */
export const refactorChannels = {
  'symbol:at': channel(place, payload<SymbolId | undefined>()),
  'symbol:report': channel(symbol, payload<SymbolReport>()),
  'symbol:rename': channel(z.object({ symbol, newName: z.string().min(1) }), payload<Change>()),
  /** Undefined if no more than the token is to change. */
  'symbol:respell': channel(z.object({ token, newName: z.string().min(1) }), payload<Change | undefined>()),
  'symbol:move-file': channel(z.object({ path: z.string(), to: z.string() }), payload<Change>()),
  /** Undefined if a newer search overtook it. */
  'pack:search': channel(z.object({ text: z.string().max(1000) }), payload<SearchResult | undefined>()),
};
