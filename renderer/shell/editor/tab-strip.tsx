import clsx from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIsUnsaved } from '#renderer/state/documents/store.ts';
import { closeTab, keepTab, useTabs, type Tab } from '#renderer/state/navigation/tabs.ts';
import { Badge, UnsavedDot } from '#renderer/ui/feedback.tsx';
import styles from './editor.module.css';
import { VIEWS } from '../features.ts';
import { fileTitleOf } from './tab-titles.ts';

function titleOf(tab: Tab, tabs: readonly Tab[]): string {
  if (tab.kind === 'view') return VIEWS.find(({ id }) => id === tab.viewId)?.title ?? tab.viewId;
  return fileTitleOf(
    tab,
    tabs.filter((other) => other.kind === 'file'),
  );
}

const scrollIntoView = (element: HTMLElement | null): void => void element?.scrollIntoView({ inline: 'nearest' });

function TabHandle({ tab, title, isActive }: { tab: Tab; title: string; isActive: boolean }): ReactNode {
  const { key } = tab;
  const isUnsaved = useIsUnsaved(key);
  return (
    <li
      ref={isActive ? scrollIntoView : undefined}
      className={clsx(styles.tab, isActive && styles.active, tab.kind === 'file' && tab.isPassing && styles.passing)}
      onAuxClick={(event) => event.button === 1 && closeTab(key)}
    >
      <button
        type="button"
        aria-current={isActive}
        title={tab.kind === 'file' ? tab.path : undefined}
        onClick={() => useTabs.setState({ activeKey: key })}
        onDoubleClick={() => keepTab(key)}
      >
        {title}
        {tab.kind === 'file' && tab.basePack !== undefined && <Badge>base</Badge>}
        {isUnsaved && <UnsavedDot />}
      </button>
      <button type="button" className={styles.close} aria-label={`Close ${title}`} onClick={() => closeTab(key)}>
        <X />
      </button>
    </li>
  );
}

export function TabStrip(): ReactNode {
  const { tabs, activeKey } = useTabs();
  return (
    <ul className={styles.strip} aria-label="Open tabs">
      {tabs.map((tab) => (
        <TabHandle key={tab.key} tab={tab} title={titleOf(tab, tabs)} isActive={tab.key === activeKey} />
      ))}
    </ul>
  );
}
