import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { GameView } from '#shared/pack/container/game-view.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { shipmentOf } from '#shared/project/export/shipment.ts';
import type { Project } from '#shared/project/project.ts';

export interface FileDifferences {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly string[];
}

const BYTES_AT_A_TIME = 1 << 20;

/** Remembers its answers, since one recording may be in many events. */
export class ContentComparer {
  private readonly known = new Map<PackFile, readonly [PackFile, boolean]>();

  *isSame(a: PackFile | undefined, b: PackFile | undefined): Work<boolean> {
    if (a === b) return true;
    if (!a || !b || a.sizeBytes !== b.sizeBytes) return false;
    const [other, answer = false] = this.known.get(a) ?? [];
    if (other === b) return answer;
    let isSame = true;
    for (let start = 0; isSame && start < a.sizeBytes; start += BYTES_AT_A_TIME) {
      const end = Math.min(a.sizeBytes, start + BYTES_AT_A_TIME);
      const [ours, theirs] = [a.read(start, end), b.read(start, end)];
      for (let index = 0; isSame && index < ours.length; index++) isSame = ours[index] === theirs[index];
      yield;
    }
    this.known.set(a, [b, isSame]);
    return isSame;
  }
}

function shippedFilesOf({ stack }: Project): Map<string, PackFile> {
  const { own } = stack instanceof GameView ? stack.source : stack;
  return new Map(shipmentOf(own, {}).files.map((file) => [file.path, file]));
}

/** Of the files that an export would hold, so that a folder equals its zip. */
export function* fileDifferences(before: Project, after: Project, contents: ContentComparer): Work<FileDifferences> {
  const [old, now] = [shippedFilesOf(before), shippedFilesOf(after)];
  const changed: string[] = [];
  for (const [path, file] of now)
    if (old.has(path) && !(yield* contents.isSame(old.get(path), file))) changed.push(path);
  return {
    added: [...now.keys()].filter((path) => !old.has(path)).sort(byCodeUnit),
    removed: [...old.keys()].filter((path) => !now.has(path)).sort(byCodeUnit),
    changed: changed.sort(byCodeUnit),
  };
}
