import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { mute, restore } from './actions.tsx';
import styles from './browser.module.css';
import { canHear, type Listening } from './listening.ts';
import type { Row } from './rows.ts';
import { elementIdOf, SoundRow } from './sound-row.tsx';
import { choose, select, useBrowser } from './store.ts';

interface SoundListProps {
  readonly rows: readonly Row[];
  readonly selection: readonly Row[];
  readonly listening: Listening;
}

type Line = { readonly row: Row; readonly isHeading: boolean };
type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

const ROW_PIXELS = 28;
const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -12,
  PageDown: 12,
  Home: -Infinity,
  End: Infinity,
};

function linesOf(rows: readonly Row[]): Line[] {
  return rows.flatMap((row, index) => {
    const isFirst = row.subject !== rows[index - 1]?.subject || row.group !== rows[index - 1]?.group;
    return [...(isFirst ? [{ row, isHeading: true }] : []), { row, isHeading: false }];
  });
}

function pick(rows: readonly Row[], { id }: Row, { shiftKey, ctrlKey, metaKey }: Modifiers): void {
  const { selectedIds, anchorId } = useBrowser.getState();
  const ids = rows.map((row) => row.id);
  const [from, to] = [ids.indexOf(anchorId ?? ''), ids.indexOf(id)];
  if (shiftKey && from >= 0)
    choose({ selectedIds: new Set(ids.slice(Math.min(from, to), Math.max(from, to) + 1)), cursorId: id });
  else if (!ctrlKey && !metaKey) select([id]);
  else select(selectedIds.has(id) ? [...selectedIds].filter((other) => other !== id) : [...selectedIds, id], id);
}

export function SoundList({ rows, selection, listening }: SoundListProps): ReactNode {
  const { selectedIds, cursorId, search, group, subject } = useBrowser();
  const lines = useMemo(() => linesOf(rows), [rows]);
  const cursorIndex = rows.findIndex(({ id }) => id === cursorId);
  const cursor = rows[cursorIndex];

  function actionOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined {
    if (ctrlKey || metaKey || altKey)
      return key === 'a' && !altKey
        ? () =>
            select(
              rows.map(({ id }) => id),
              cursor?.id,
            )
        : undefined;
    const next = MOVES[key] && rows[clamp(cursorIndex + MOVES[key], 0, rows.length - 1)];
    if (next) return () => pick(rows, next, { shiftKey, ctrlKey, metaKey });
    if (key === ' ' && cursor)
      return () => listening.toggle(cursor, shiftKey || !canHear(cursor, 'mine') ? 'original' : 'mine');
    if (key === 'm') return () => reportFailure(mute(selection));
    return key === 'Delete' ? () => reportFailure(restore(selection)) : undefined;
  }

  function handleKey(event: KeyboardEvent): void {
    const action = actionOf(event);
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <>
      <div className={styles.headings} aria-hidden>
        <span>Sound</span>
        <span className={styles.name}>Event</span>
        <span>State</span>
        <span className={styles.original}>Game</span>
        <span>Mine</span>
      </div>
      <VirtualList
        // Another list starts at its top.
        key={[search, group, subject].join('\n')}
        role="grid"
        aria-label="Sound events"
        aria-multiselectable
        aria-rowcount={lines.length}
        aria-activedescendant={cursor && elementIdOf(cursor.id)}
        tabIndex={0}
        className={styles.grid}
        items={lines}
        rowPixels={ROW_PIXELS}
        keyOf={({ row, isHeading }) => `${isHeading} ${row.id}`}
        activeIndex={lines.findLastIndex(({ row }) => row === cursor)}
        onKeyDown={handleKey}
      >
        {({ row, isHeading }) =>
          isHeading ? (
            <div role="row" className={styles.subject}>
              <span role="rowheader">
                <small>{row.group} ›</small> {row.subject}
              </span>
            </div>
          ) : (
            <SoundRow
              row={row}
              isSelected={selectedIds.has(row.id)}
              hasCursor={row === cursor}
              listening={listening}
              onPick={(event) => pick(rows, row, event)}
            />
          )
        }
      </VirtualList>
    </>
  );
}
