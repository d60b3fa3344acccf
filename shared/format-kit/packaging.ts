import type { Change } from '#shared/pack/change.ts';

/** An edit that is worth making before each export. */
export interface Preparation {
  /** A sentence or two on why, which also tells how to do it by hand. */
  readonly reason: string;
  readonly change: Change;
  /** The pack's version once the change is made. */
  readonly version: string;
}

/** The archive that the game takes. */
export interface Packaging {
  /** Without the dot. */
  readonly extension: string;
  /** What exporting does, for the author. */
  readonly description: string;
  /** It is made for a release of Java Edition, which the author chooses. */
  readonly hasGameVersion: boolean;
  readonly preparation?: Preparation | undefined;
}

export const RESOURCE_PACK_ZIP: Packaging = {
  extension: 'zip',
  description:
    "Makes a zip for the game's resourcepacks folder. Your files go in unchanged, and pack.mcmeta and captions are set for the game version.",
  hasGameVersion: true,
};
