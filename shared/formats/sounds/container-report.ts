import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import { filterOf } from '#shared/pack/container/filter.ts';
import { overlayDirectoriesOf, overlaysOf } from '#shared/pack/container/overlays.ts';
import type { Registry } from '#shared/sound-events/registry.ts';

export interface OverlayReport {
  readonly directory: string;
  readonly isActive: boolean;
  readonly fileCount: number;
}

/** What the overlays and the filter of pack.mcmeta come to. */
export interface ContainerReport {
  readonly version: string;
  readonly overlays: readonly OverlayReport[];
  readonly hasBases: boolean;
  /** Of the base packs' files, with the first few of their paths. */
  readonly hiddenCount: number;
  readonly hiddenPaths: readonly string[];
}

const MOST_PATHS = 5;
const input = z.null();

export const containerQuery: Query<Registry, typeof input, ContainerReport> = {
  input,
  run({ stack: { source, version } }) {
    const { own, bases } = source;
    const active = overlaysOf(own, version).directories;
    const hides = filterOf(own, version);
    const hidden = hides ? bases.flatMap(({ files }) => [...files.keys()].filter(hides)) : [];
    return {
      version,
      overlays: overlayDirectoriesOf(own).map((directory) => ({
        directory,
        isActive: active.includes(directory),
        fileCount: [...own.files.keys()].filter((path) => path.startsWith(`${directory}/assets/`)).length,
      })),
      hasBases: bases.length > 0,
      hiddenCount: hidden.length,
      hiddenPaths: hidden.slice(0, MOST_PATHS),
    };
  },
};
