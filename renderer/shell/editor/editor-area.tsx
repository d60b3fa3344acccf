import type { ReactNode } from 'react';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { isTextPath } from '#shared/pack/paths.ts';
import { Guard } from '#renderer/ui/guard.tsx';
import { BinaryFile } from './binary-file.tsx';
import { DocumentEditor } from './document-editor.tsx';
import styles from './editor.module.css';
import { NothingOpen } from './nothing-open.tsx';
import { TabStrip } from './tab-strip.tsx';
import { activeTabOf, useTabs, type Tab } from '#renderer/state/navigation/tabs.ts';
import { FILE_VIEWERS, VIEWS } from '../features.ts';

function TabContent({ tab }: { tab: Tab }): ReactNode {
  if (tab.kind === 'view') {
    const view = VIEWS.find(({ id }) => id === tab.viewId);
    return view && <view.Content />;
  }
  if (isTextPath(tab.path)) return <DocumentEditor tab={tab} />;
  const address = { path: tab.path, basePack: tab.basePack };
  const viewer = FILE_VIEWERS.find((candidate) => candidate.shows(tab.path));
  return viewer ? <viewer.Content address={address} /> : <BinaryFile address={address} />;
}

/** A form stays in place, even in a drag, when its tab goes from a base pack's copy to the opened pack's. */
const contentKeyOf = (tab: Tab): string =>
  tab.kind === 'file' && isTextPath(tab.path) ? gamePathOf(tab.path) : tab.key;

export function EditorArea(): ReactNode {
  const tab = useTabs(activeTabOf);
  return (
    <main className={styles.area}>
      {tab ? (
        <>
          <TabStrip />
          <div className={styles.content} data-editor tabIndex={-1}>
            <Guard key={contentKeyOf(tab)}>
              <TabContent tab={tab} />
            </Guard>
          </div>
        </>
      ) : (
        <NothingOpen />
      )}
    </main>
  );
}
