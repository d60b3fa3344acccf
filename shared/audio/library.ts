import type { Address, FileAddress } from '#shared/pack/location.ts';
import type { AudioTags } from './ogg-tags.ts';

/** A place that makes a file play. */
export interface AudioUser {
  /** As the outline calls it: "forest / birds". */
  readonly label: string;
  readonly address: Address;
}

/** An audio file of any pack in the stack. */
export interface AudioListing extends FileAddress {
  readonly sizeBytes: number;
  readonly revision: string;
  /** Read for the files of the opened pack only. */
  readonly tags: AudioTags;
  /** The path at which the game finds it. Absent if a higher pack hides it, or the game does not look there. */
  readonly gamePath?: string | undefined;
  /** By its `gamePath`. */
  readonly isPlayable: boolean;
  /** Those that name the file come first, then those that name their events. */
  readonly users: readonly AudioUser[];
  readonly isUnused: boolean;
  readonly isLooped: boolean;
  /** The highest that an entry of the opened pack gives it. Absent if there is no such entry. */
  readonly entryVolume?: number | undefined;
}
