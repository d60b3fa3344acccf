import type { LucideIcon } from 'lucide-react';
import type { SoundAddress } from '#shared/ipc/why.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import { matcherFor } from '#renderer/ui/matching.ts';
import type { MenuItem } from '#renderer/ui/menu.tsx';

export interface TreeNode {
  /** Unique in the tree. */
  readonly id: string;
  readonly label: string;
  readonly icon?: LucideIcon | undefined;
  readonly target?: OutlineItem['target'];
  readonly sound?: SoundAddress | undefined;
  /** Present, even if empty, on a heading or a folder. */
  readonly children?: readonly TreeNode[] | undefined;
  /** It stands among headings, and is not indented as if it were under one. */
  readonly isOutdented?: boolean;
  readonly startsOpen: boolean;
  /** The opened pack adds or changes it, among items of base packs. */
  readonly isMarkedMine?: boolean | undefined;
  menu(): TreeMenuItem[];
}

export interface TreeMenuItem extends MenuItem {
  /** An `add` also gets a button on the row, a `delete` the Delete key, and a `rename` F2. */
  readonly role?: string;
}

export interface TreeRow {
  readonly node: TreeNode;
  readonly depth: number;
  readonly isOpen: boolean;
}

/** The rows on show. A filter keeps what matches, with all that lies above and below it. */
export function rowsOf(nodes: readonly TreeNode[], toggled: ReadonlyMap<string, boolean>, filter: string): TreeRow[] {
  const matches = matcherFor(filter);
  const visit = (node: TreeNode, depth: number, isKept: boolean): TreeRow[] => {
    const children = node.children ?? [];
    if (!isKept && !matches(node.label)) {
      const below = children.flatMap((child) => visit(child, depth + 1, false));
      return below.length === 0 ? [] : [{ node, depth, isOpen: true }, ...below];
    }
    const isOpen = children.length > 0 && (toggled.get(node.id) ?? node.startsOpen);
    return [{ node, depth, isOpen }, ...(isOpen ? children.flatMap((child) => visit(child, depth + 1, true)) : [])];
  };
  return nodes.flatMap((node) => visit(node, 0, false));
}
