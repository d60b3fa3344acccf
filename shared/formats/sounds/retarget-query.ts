import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { targetVersionOf } from '#shared/pack/container/versions.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { editBetween } from '#shared/text/text-edit.ts';

/** What it takes to make the pack one for another release. */
export interface Retargeting {
  /** Undefined if pack.mcmeta already allows that release, is missing, or is too broken to edit. */
  readonly change: Change | undefined;
  /** After the change, pack.mcmeta names this very release, and not just a range around it. */
  readonly isInPackMeta: boolean;
}

const input = z.lazy(() => z.object({ version: z.string() }));

export const retargetQuery: Query<Registry, typeof input, Retargeting> = {
  input,
  run({ stack: { source } }, { version }) {
    const retargeted = packForVersion(source.own, version);
    const [before, after] = [source.own, retargeted].map(({ files }) => files.get(PACK_META_PATH));
    if (!before || !after) return { change: undefined, isInPackMeta: false };
    const edit = editBetween(contentOf(before).text, contentOf(after).text);
    return {
      change: before === after ? undefined : editChange(`Make the pack for Minecraft ${version}`, before, [edit]),
      isInPackMeta: targetVersionOf(retargeted) === version,
    };
  },
};
