import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { GameView } from '#shared/pack/container/game-view.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { withCredits } from '#shared/project/export/credits.ts';
import { pagesOf } from '#shared/audio/ogg-pages.ts';
import { shipmentOf } from '#shared/project/export/shipment.ts';
import type { Project } from '#shared/project/project.ts';

export interface FileDifferences {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly string[];
}

const BYTES_AT_A_TIME = 1 << 20;
const VORBIS_HEADER_PACKETS = 3;

function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/**
 * The first page, which has the sample rate, and those that hold sound. The tags lie between. Undefined means damage.
 */
function* audioPartsOf(file: PackFile): Generator<Uint8Array | undefined, void> {
  let packetCount = 0;
  for (const page of pagesOf(file)) {
    if (typeof page === 'string') return yield undefined;
    if (page.beginsStream || packetCount >= VORBIS_HEADER_PACKETS) yield page.body;
    packetCount += page.finishedPackets;
  }
}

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
      isSame = isSameBytes(a.read(start, end), b.read(start, end));
      yield;
    }
    this.known.set(a, [b, isSame]);
    return isSame;
  }

  /** Two Ogg files that differ only in their tags sound the same. */
  *soundsSame(a: PackFile | undefined, b: PackFile | undefined): Work<boolean> {
    if (yield* this.isSame(a, b)) return true;
    if (!a || !b) return false;
    const theirs = audioPartsOf(b);
    for (const part of audioPartsOf(a)) {
      const { value } = theirs.next();
      if (!part || !value || !isSameBytes(part, value)) return false;
      yield;
    }
    return theirs.next().done === true;
  }
}

function shippedFilesOf({ stack }: Project): Map<string, PackFile> {
  const { own } = stack instanceof GameView ? stack.source : stack;
  return new Map(withCredits(shipmentOf(own, {}).files).map((file) => [file.path, file]));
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
