import type { Change } from './change.ts';

/** An outline item that audio can be dropped on, as the window knows it. */
export interface AudioOffer {
  /** A sentence on what becomes of the files: "Each becomes a sound of this region." */
  readonly outcome: string;
  /** The only namespace in which the mod would find the files. */
  readonly namespace?: string;
}

export interface AudioTarget extends AudioOffer {
  /** Every text edit that makes the sounds play there, their sound events included. The files come in the same step. */
  wire(sounds: readonly ImportedSound[]): AudioWiring;
}

export interface AudioWiring extends Omit<Change, 'title'> {
  /** A sentence on what the author would not expect. */
  readonly note?: string | undefined;
}

/** How a pack takes audio that is meant for no item of its outline. */
export interface AudioImport extends Pick<AudioTarget, 'wire'> {
  /** Where the files go, with `*` for the namespace. */
  readonly folderPattern: string;
  /** The name of the event that `wire` gives it. */
  eventOf(sound: ImportedSound): string;
}

export const audioFolderFor = (folderPattern: string, namespace: string): string =>
  folderPattern.replace('*', () => namespace);

/** A file that has just come into the pack. */
export interface ImportedSound {
  /** Legal for the game, without folders or extension. */
  readonly name: string;
  /** `namespace:name`. It names both the file and its sound event. */
  readonly id: string;
  readonly seconds: number;
  /** `namespace:name` of the event that it shares with other takes, in place of one of its own. */
  readonly takeOf?: string | undefined;
}
