import { memoize } from '#shared/basics/memoize.ts';
import type { Analysis } from '#shared/ipc/engine.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';

export interface PlacedItem {
  readonly formatId: string;
  readonly item: OutlineItem<ActionOffer>;
  /** From the top down. */
  readonly parents: readonly OutlineItem<ActionOffer>[];
}

function withAllBelow(placed: PlacedItem): PlacedItem[] {
  const { formatId, item } = placed;
  const parents = [...placed.parents, item];
  return [placed, ...(item.children ?? []).flatMap((child) => withAllBelow({ formatId, item: child, parents }))];
}

/** Every item of every format, in the order of the outline. */
export const itemsIn = memoize((outlines: Analysis['outlines']): PlacedItem[] =>
  Object.entries(outlines).flatMap(([formatId, items]) =>
    items.flatMap((item) => withAllBelow({ formatId, item, parents: [] })),
  ),
);

export const keysTo = ({ item, parents }: PlacedItem): string[] => [...parents, item].map(({ key }) => key);
