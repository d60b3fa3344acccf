import { byCodeUnit } from '#shared/basics/words.ts';
import { isBedrockPack, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { targetVersionOf } from '#shared/pack/container/versions.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { isPackRoot } from '#shared/pack/roots.ts';
import { withCaptionsFor } from '#shared/sound-events/export/captions.ts';
import { isPrivatePath, leftOutOf, type LeftOutFile } from './left-out.ts';

export interface ShippingOptions {
  /** The release that the pack is made right for. Without it, an existing pack.mcmeta is left alone. */
  readonly minecraft?: string | undefined;
  /** Also ships what the game never reads. */
  readonly hasAllFiles?: boolean | undefined;
}

export interface Shipment {
  /** In the order of the zip. */
  readonly files: PackFile[];
  readonly leftOut: LeftOutFile[];
}

/** With the pack.mcmeta and the captions that the release reads. A folder that is not a pack gets neither. */
export function packAsShipped(pack: Pack, minecraft: string | undefined): Pack {
  const retargeted = packForVersion(pack, minecraft);
  if (isBedrockPack(pack) || !isPackRoot(pack)) return pack;
  return withCaptionsFor(retargeted, minecraft ?? targetVersionOf(pack));
}

/** All that the game is given of a pack on disk, in a zip or as a folder. */
export function shipmentOf(pack: Pack, { minecraft, hasAllFiles }: ShippingOptions): Shipment {
  const leftOut = hasAllFiles ? [] : leftOutOf(pack);
  const leftOutPaths = new Set(leftOut.map(({ path }) => path));
  const rank = ({ path }: PackFile): number => (path === PACK_META_PATH ? 0 : 1);
  const files = [...packAsShipped(pack, minecraft).files.values()]
    .filter(({ path }) => !isPrivatePath(path) && !leftOutPaths.has(path))
    .sort((a, b) => rank(a) - rank(b) || byCodeUnit(a.path, b.path));
  return { files, leftOut };
}
