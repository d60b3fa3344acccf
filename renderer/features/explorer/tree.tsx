import { useEffect, useEffectEvent, useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { create } from 'zustand';
import { tree } from '#renderer/state/navigation/place.ts';
import { shownPlaceIn, standsFor, trailTo } from '#renderer/state/navigation/shown-node.ts';
import { openFile, useTabs } from '#renderer/state/navigation/tabs.ts';
import { rowsOf, type TreeNode, type TreeRow } from '#renderer/state/navigation/tree-rows.ts';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { ContextMenu } from '#renderer/ui/menu.tsx';
import { Input } from '#renderer/ui/text-input.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import styles from './explorer.module.css';
import { TreeRowView } from './tree-row.tsx';

const ROW_PIXELS = 24;

interface TreeState {
  /** What the author opened or closed. It outlives a switch between the outline and the files. */
  readonly toggled: ReadonlyMap<string, boolean>;
  readonly cursorId?: string | undefined;
}

const useTree = create<TreeState>(() => ({ toggled: new Map() }));

const setCursorId = (cursorId: string | undefined): void => useTree.setState({ cursorId });

function setOpen(node: TreeNode, isOpen: boolean): void {
  useTree.setState(({ toggled }) => ({ toggled: new Map(toggled).set(node.id, isOpen) }));
}

function activate(row: TreeRow): void {
  const { target } = row.node;
  if (target) openFile(target, target.jsonPath);
  setOpen(row.node, target !== undefined || !row.isOpen);
}

export function Tree({ label, nodes, tools }: { label: string; nodes: TreeNode[]; tools?: ReactNode }): ReactNode {
  const { toggled, cursorId } = useTree();
  const [filter, setFilter] = useState('');
  const rows = useMemo(() => rowsOf(nodes, toggled, filter), [nodes, toggled, filter]);
  const cursor = rows.findIndex(({ node }) => node.id === cursorId);
  const row = rows[cursor];
  const idPrefix = useId();
  useEffect(() => {
    tree.node = row?.node;
  }, [row]);

  // What was just added, or reached through a problem or a search, comes into view.
  const place = useTabs(shownPlaceIn);
  const trail = useMemo(() => trailTo(nodes, place), [nodes, place]);
  const shownId = trail.at(-1)?.id;
  const follow = useEffectEvent((id: string) => {
    if (row && standsFor(row.node, place)) return;
    for (const node of trail.slice(0, -1)) setOpen(node, true);
    setCursorId(id);
  });
  useEffect(() => {
    if (shownId !== undefined) follow(shownId);
  }, [shownId]);

  const handleKey = (event: KeyboardEvent): void => {
    const moveTo = (index: number): void => setCursorId(rows[index]?.node.id ?? cursorId);
    const parentIndex = rows.findLastIndex(({ depth }, index) => index < cursor && depth < (row?.depth ?? 0));
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => moveTo(cursor + 1),
      ArrowUp: () => moveTo(cursor - 1),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length - 1),
      ArrowRight: () => (row?.isOpen === false ? setOpen(row.node, true) : moveTo(cursor + 1)),
      ArrowLeft: () => (row?.isOpen ? setOpen(row.node, false) : moveTo(parentIndex)),
      Enter: () => row && activate(row),
      ' ': () => row && activate(row),
      Delete: () =>
        row?.node
          .menu()
          .find(({ role }) => role === 'delete')
          ?.run(),
    };
    if (event.target !== event.currentTarget || !actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
  };

  return (
    <>
      <div className={styles.filter}>
        <Input
          type="search"
          aria-label={`Filter the ${label.toLowerCase()}`}
          placeholder="Filter"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        {tools}
      </div>
      {rows.length === 0 ? (
        <EmptyState title="Nothing matches">Clear the filter to see everything.</EmptyState>
      ) : (
        <ContextMenu items={row?.node.menu() ?? []}>
          <VirtualList
            role="tree"
            aria-label={label}
            aria-activedescendant={row && `${idPrefix}${cursor}`}
            tabIndex={0}
            className={styles.tree}
            onKeyDown={handleKey}
            items={rows}
            rowPixels={ROW_PIXELS}
            keyOf={({ node }) => node.id}
            activeIndex={cursor}
          >
            {(item, index) => (
              <TreeRowView
                id={`${idPrefix}${index}`}
                row={item}
                hasCursor={index === cursor}
                onPoint={() => setCursorId(item.node.id)}
                onActivate={() => activate(item)}
                onToggle={() => setOpen(item.node, !item.isOpen)}
              />
            )}
          </VirtualList>
        </ContextMenu>
      )}
    </>
  );
}

export function resetTree(): void {
  useTree.setState({ toggled: new Map() }, true);
}
