import * as z from 'zod';
import type { ModIdentity } from '#shared/pack/container/mod-identity.ts';
import { channel, nothing, payload } from './channel.ts';
import type { PackLocation } from './workspace.ts';

export interface FoundPack extends PackLocation {
  readonly mod: ModIdentity;
  /** It holds an engine of AmbientSounds. */
  readonly isEngine: boolean;
  readonly biomeCount: number;
  /** The release that it is built for. */
  readonly minecraft: string | undefined;
}

/** What a patch would lie on. */
export interface Modpack {
  readonly name: string;
  /** For the patch: a folder name that is free. */
  readonly suggestedName: string;
  /** Lowest first. */
  readonly packs: readonly FoundPack[];
  /** The names of jars that could not be opened. */
  readonly unreadable: readonly string[];
  readonly minecraft: string | undefined;
}

const source = z.discriminatedUnion('from', [
  z.object({ from: z.literal('instance'), path: z.string() }),
  /** `folder` and `jar` ask with a dialog. `another-jar` adds to what was picked before. */
  z.object({ from: z.enum(['folder', 'jar', 'another-jar', 'opened-pack']) }),
]);

export type ModpackSource = z.output<typeof source>;

export const modpackChannels = {
  /** The launchers' instances that have mods, those with AmbientSounds first. */
  'modpack:instances': channel(
    nothing,
    payload<(PackLocation & { readonly modCount: number; readonly hasAmbientSounds: boolean })[]>(),
  ),
  /** Undefined if cancelled. */
  'modpack:pick': channel(source, payload<Modpack | undefined>()),
  /** Makes and opens an empty patch over what was picked last. */
  'modpack:create': channel(z.object({ name: z.string(), minecraft: z.string() })),
  /** Links what was picked last under the open pack, in place of other versions of those mods. */
  'modpack:link': channel(nothing),
};
