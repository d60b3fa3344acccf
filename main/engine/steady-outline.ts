import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';

type Item = OutlineItem<ActionOffer>;

/** Its edits would be worked out from a text that is no longer there. */
function withoutActions({ actions: _actions, children, ...item }: Item): Item {
  return { ...item, ...(children && { children: children.map(withoutActions) }) };
}

/** Puts back, each in its old place, the items of files that do not parse, so that a half-typed line moves nothing. */
export function withItemsOfUnparsed(
  current: readonly Item[],
  lastGood: readonly Item[],
  unparsedPaths: ReadonlySet<string>,
): Item[] {
  const items = [...current];
  let nextIndex = 0;
  for (const earlier of lastGood) {
    const index = items[nextIndex]?.key === earlier.key ? nextIndex : items.findIndex(({ key }) => key === earlier.key);
    const item = items[index];
    if (item) {
      const children = earlier.children && withItemsOfUnparsed(item.children ?? [], earlier.children, unparsedPaths);
      if (children) items[index] = { ...item, children };
      nextIndex = index + 1;
    } else if (earlier.target && earlier.target.basePack === undefined && unparsedPaths.has(earlier.target.path)) {
      items.splice(nextIndex++, 0, withoutActions(earlier));
    }
  }
  return items;
}
