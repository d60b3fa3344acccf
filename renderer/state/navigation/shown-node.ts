import type { FileAddress } from '#shared/pack/location.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { keyOf } from '../documents/store.ts';
import { activeTabOf, type Tabs } from './tabs.ts';
import type { TreeNode } from './tree-rows.ts';

const placeOf = (target: FileAddress & { readonly jsonPath?: JsonPath }): string =>
  `${keyOf(target)}\n${target.jsonPath ?? []}`;

/** The file and the item in it that the editor shows. */
export function shownPlaceIn(tabs: Tabs): string | undefined {
  const tab = activeTabOf(tabs);
  return tab?.kind === 'file' ? placeOf(tab) : undefined;
}

export const standsFor = ({ target }: Pick<TreeNode, 'target'>, place: string | undefined): boolean =>
  target !== undefined && placeOf(target) === place;

/** From the top down to the node of that place. Empty if there is none. */
export function trailTo(nodes: readonly TreeNode[], place: string | undefined): TreeNode[] {
  for (const node of nodes) {
    if (standsFor(node, place)) return [node];
    const below = trailTo(node.children ?? [], place);
    if (below.length > 0) return [node, ...below];
  }
  return [];
}
