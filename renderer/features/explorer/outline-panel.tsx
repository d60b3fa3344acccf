import { ListTree, UserPen } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import type { TreeNode } from '#renderer/state/navigation/tree-rows.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { OUTLINE_ICONS } from '#renderer/ui/icons.ts';
import { outlineMenu } from './outline-actions.tsx';
import { Tree } from './tree.tsx';

/** A longer heading starts closed, so that those after it stay in sight. */
const MAX_ITEMS_OPEN = 40;

function nodeOf(formatId: string, item: OutlineItem<ActionOffer>, parentKeys: readonly string[]): TreeNode {
  const keys = [...parentKeys, item.key];
  const { label, target, soundId, children } = item;
  const isFirstLevel = parentKeys.length === 0 && !target;
  return {
    id: [formatId, ...keys].join('\n'),
    label,
    icon: children && !target ? undefined : OUTLINE_ICONS[item.icon],
    isOutdented: item.icon === 'settings' && !children,
    target,
    sound: soundId === undefined ? undefined : { formatId, soundId },
    children: children?.map((child) => nodeOf(formatId, child, keys)),
    startsOpen: isFirstLevel && (children?.length ?? 0) <= MAX_ITEMS_OPEN,
    menu: () => outlineMenu(formatId, keys, item),
  };
}

const isInherited = ({ target }: TreeNode): boolean => target?.basePack !== undefined;
const holdsInherited = (node: TreeNode): boolean => isInherited(node) || (node.children ?? []).some(holdsInherited);

function withMineMarked(node: TreeNode): TreeNode {
  return { ...node, isMarkedMine: node.target && !isInherited(node), children: node.children?.map(withMineMarked) };
}

/** What the opened pack adds or changes, with the headings and items that lead to it. */
function onlyMine(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => {
    const children = node.children && onlyMine(node.children);
    return node.isMarkedMine || children?.length ? { ...node, children, startsOpen: true } : [];
  });
}

const useOutlineFilter = create(() => ({ isMineOnly: false }));

export const resetOutlineFilter = (): void => useOutlineFilter.setState({ isMineOnly: false });

/** For a pack over base packs. */
function LayeredOutline({ nodes }: { nodes: readonly TreeNode[] }): ReactNode {
  const { isMineOnly } = useOutlineFilter();
  const shown = useMemo(
    () => (isMineOnly ? onlyMine(nodes.map(withMineMarked)) : nodes.map(withMineMarked)),
    [nodes, isMineOnly],
  );
  const toggle = (
    <IconButton
      icon={UserPen}
      label="Only my changes"
      aria-pressed={isMineOnly}
      onClick={() => useOutlineFilter.setState({ isMineOnly: !isMineOnly })}
    />
  );
  return <Tree label="Outline" nodes={shown} tools={toggle} />;
}

export function OutlinePanel(): ReactNode {
  const formats = useAnalysis((analysis) => analysis.formats);
  const outlines = useAnalysis((analysis) => analysis.outlines);
  const isLoaded = useAnalysis(({ revision }) => revision > 0);
  const nodes = useMemo(
    () => formats.flatMap(({ id }) => (outlines[id] ?? []).map((item) => nodeOf(id, item, []))),
    [formats, outlines],
  );
  if (nodes.some(holdsInherited)) return <LayeredOutline nodes={nodes} />;
  if (nodes.length > 0) return <Tree label="Outline" nodes={nodes} />;
  return (
    isLoaded && (
      <EmptyState
        icon={ListTree}
        title="No sound pack here"
        actions={<Button onClick={() => runCommand('open-folder')}>Open folder…</Button>}
      >
        Open the folder that holds pack.mcmeta and assets.
      </EmptyState>
    )
  );
}
