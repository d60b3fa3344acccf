import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import { biomesIn } from '#shared/minecraft/linked-biomes.ts';
import type { AmbientModel } from '../model.ts';
import { biomesMatching } from '../patterns.ts';

const input = z.lazy(() => z.object({ patterns: z.array(z.string()) }));

/** For each pattern, the ids of the biomes that it matches, of the game and the linked packs. */
export const biomeMatchesQuery: Query<AmbientModel, typeof input, [pattern: string, ids: string[]][]> = {
  input,
  run: ({ stack, version }, { patterns }) =>
    patterns.map((pattern) => [pattern, biomesMatching(biomesIn(stack), pattern, version)]),
};
