import { Tabs } from 'radix-ui';
import type { ComponentType, ReactNode } from 'react';
import type { StoreApi } from 'zustand';
import type { Need } from '#shared/ipc/commands.ts';
import { Guard } from './guard.tsx';
import styles from './panel-tabs.module.css';

export interface PanelListing {
  readonly id: string;
  readonly title: string;
  /** Tabs stand in rising order, whichever features they come from. */
  readonly order: number;
  readonly Content: ComponentType;
  /** Shown beside the title, such as a count. */
  readonly Status?: ComponentType;
  /** Shown at the end of the bar while the panel is. */
  readonly Tools?: ComponentType;
  /** Shown there instead while the panel is folded. */
  readonly FoldedNote?: ComponentType;
  readonly needs?: Need;
  /** A store, for a bottom panel that stays folded while it has nothing to show. */
  readonly emptiness?: Pick<StoreApi<boolean>, 'getState' | 'subscribe'>;
  /** For a bottom panel that is of no use below this height. */
  readonly minHeightPixels?: number;
}

/** The selector of what a panel shows. */
export const panelContent = (id: string): string => `[data-panel="${id}"]`;

interface PanelTabsProps {
  readonly label: string;
  readonly panels: readonly PanelListing[];
  readonly activeId: string;
  onActivate(id: string): void;
  /** Only the titles show. */
  readonly isFolded?: boolean;
  readonly tools?: ReactNode;
}

export function PanelTabs({ label, panels, activeId, onActivate, isFolded, tools }: PanelTabsProps): ReactNode {
  const active = panels.find(({ id }) => id === activeId) ?? panels[0];
  return (
    <Tabs.Root className={styles.root} value={isFolded ? '' : active?.id} onValueChange={onActivate} asChild>
      <section aria-label={label}>
        <div className={styles.bar}>
          <Tabs.List className={styles.list}>
            {panels.map(({ id, title, Status }) => (
              <Tabs.Trigger key={id} value={id} className={styles.tab}>
                {title}
                {Status && <Status />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {!isFolded && active?.Tools && <active.Tools />}
          {isFolded && active?.FoldedNote && <active.FoldedNote />}
          {tools}
        </div>
        {panels.map(({ id, Content }) => (
          <Tabs.Content key={id} value={id} className={styles.content} data-panel={id} tabIndex={-1}>
            <Guard>
              <Content />
            </Guard>
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
