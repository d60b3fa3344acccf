import { byCodeUnit } from '#shared/basics/words.ts';
import type { FileAddress } from './location.ts';
import type { PackFile } from './pack-file.ts';
import type { Problem } from './problem.ts';

/** Something wrong with the folder or archive itself, which its files do not show. `path` need not be one of them. */
export interface FileProblem extends Pick<Problem, 'severity' | 'code' | 'message'> {
  readonly path: string;
}

export interface Pack {
  /** The folder's or archive's name, for display. */
  readonly name: string;
  /** By the path at which the game finds each file, which for an overlay is not the file's own `path`. */
  readonly files: ReadonlyMap<string, PackFile>;
  readonly fileProblems?: readonly FileProblem[];
  /** The game's own sounds, from its asset index. */
  readonly isGame?: boolean;
  /** Files that the game has, but that its launcher has not fetched to this computer. */
  readonly unfetchedPaths?: ReadonlySet<string>;
}

export function packOf(name: string, files: Iterable<PackFile>): Pack {
  return { name, files: new Map(Array.from(files, (file) => [file.path, file])) };
}

/** A copy with some files replaced or added, and those mapped to undefined taken out. */
export function packWith(pack: Pack, changes: Iterable<readonly [string, PackFile | undefined]>): Pack {
  const files = new Map(pack.files);
  for (const [path, file] of changes) {
    if (file) files.set(path, file);
    else files.delete(path);
  }
  return { ...pack, files };
}

/** The opened pack over its base packs, as one read-only view. */
export class PackStack {
  /** Lowest first, so the opened pack is last. */
  readonly packs: readonly Pack[];

  constructor(
    readonly own: Pack,
    readonly bases: readonly Pack[] = [],
  ) {
    this.packs = [...bases, own];
  }

  /** With the game linked, a `minecraft:` name that no pack has is known not to exist. */
  get game(): Pack | undefined {
    return this.bases.find(({ isGame }) => isGame);
  }

  /** The copy in the highest pack that has one. */
  top(path: string): PackFile | undefined {
    return this.own.files.get(path) ?? this.bases.findLast((pack) => pack.files.has(path))?.files.get(path);
  }

  /** One pack's copy, whether or not a higher pack hides it. */
  fileAt({ path, basePack }: FileAddress): PackFile | undefined {
    return (basePack === undefined ? this.own : this.bases.find(({ name }) => name === basePack))?.files.get(path);
  }

  /** Every pack's copy, lowest first. */
  copies(path: string): PackFile[] {
    return this.packs.map((pack) => pack.files.get(path)).filter((file) => file !== undefined);
  }

  /** The paths in any pack that start with `prefix`, in the game's order. */
  pathsUnder(prefix: string): string[] {
    const paths = new Set<string>();
    // Comparing a slice is several times quicker than `startsWith` where paths begin alike.
    for (const pack of this.packs)
      for (const path of pack.files.keys()) if (path.slice(0, prefix.length) === prefix) paths.add(path);
    return [...paths].sort(byCodeUnit);
  }
}
