import type { PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { isTextPath } from '#shared/pack/paths.ts';
import type { ReportedProblem } from '#shared/pack/problem.ts';

export interface Playable {
  readonly stack: PackStack;
  readonly stalePaths: readonly string[];
}

/** Remembers each file as it last was unbroken, so that the preview does not fall silent over half a typed line. */
export class LastGoodFiles {
  private files: ReadonlyMap<string, PackFile> = new Map();

  /** Takes note of a state of the pack, and gives it back with the broken files replaced where it can. */
  repair(stack: PackStack, problems: readonly ReportedProblem[]): Playable {
    // Only text stays in memory once read. An old audio file would read the new bytes.
    const broken = new Set(problems.flatMap(({ file, breaksFile }) => (breaksFile && isTextPath(file) ? file : [])));
    const lastGood = [...broken].map((path) => [path, this.files.get(path)] as const);
    this.files = packWith(stack.own, lastGood).files;
    const standIns = lastGood.filter(([path, file]) => file && file !== stack.own.files.get(path));
    if (standIns.length === 0) return { stack, stalePaths: [] };
    return {
      stack: new PackStack(packWith(stack.own, standIns), stack.bases),
      stalePaths: standIns.map(([path]) => path),
    };
  }
}
