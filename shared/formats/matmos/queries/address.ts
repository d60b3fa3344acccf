import * as z from 'zod';
import type { FileAddress } from '#shared/pack/location.ts';
import { hasDatabase, type Expansion, type MatmosModel } from '../model.ts';

export const addressSchema = z.lazy(() => z.object({ path: z.string(), basePack: z.string().optional() }));

/** The expansion whose database this file is. */
export function expansionAt({ listings }: MatmosModel, { path, basePack }: FileAddress): Expansion | undefined {
  return listings
    .filter(hasDatabase)
    .findLast(({ database: { file } }) => file.path === path && file.basePack === basePack);
}
