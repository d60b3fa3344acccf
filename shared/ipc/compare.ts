import * as z from 'zod';
import type { PackComparison } from '#shared/tools/compare/compare.ts';
import { channel, nothing, payload } from './channel.ts';

/**
 * What the opened pack is compared with: its files on disk, its base packs alone, or the other pack that was chosen.
 */
export const baseline = z.enum(['saved', 'bases', 'other']);
export type Baseline = z.output<typeof baseline>;

export interface OtherPack {
  /** Of the pack that was chosen, or else of the last export. */
  readonly name: string | undefined;
  readonly hasExport: boolean;
}

export const compareChannels = {
  'compare:other': channel(nothing, payload<OtherPack>()),
  /** Takes the last export as the other pack, or asks for one in a dialog. False if cancelled. */
  'compare:choose': channel(z.object({ kind: z.enum(['export', 'archive', 'folder']) }), payload<boolean>()),
};

export const compareEngineChannels = {
  /** Drafts included. Undefined if a newer request or `compare:cancel` overtook it. */
  'compare:run': channel(z.object({ baseline }), payload<PackComparison | undefined>()),
  'compare:cancel': channel(nothing),
};
