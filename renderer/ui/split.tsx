import type { ReactNode } from 'react';
import { Group, Separator, useDefaultLayout } from 'react-resizable-panels';
import styles from './split.module.css';

export { Panel as Pane } from 'react-resizable-panels';

interface SplitProps {
  /** The sizes are remembered under it. */
  readonly id: string;
  readonly orientation: 'horizontal' | 'vertical';
  /** The ids of the panes now shown, where that varies. */
  readonly paneIds?: string[];
  /** `Pane`s with `Divider`s between them. */
  readonly children: ReactNode;
}

export function Split({ id, orientation, paneIds, children }: SplitProps): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    panelIds: paneIds,
    storage: localStorage,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      className={styles.split}
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      {children}
    </Group>
  );
}

export function Divider({ label }: { label: string }): ReactNode {
  return <Separator className={styles.divider} aria-label={label} />;
}
