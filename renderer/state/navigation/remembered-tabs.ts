import { isUnsaved, useDocuments } from '../documents/store.ts';
import { storedForPack, storeForPack } from '../session/pack-memory.ts';
import { keepTab, openFile, useTabs, type Tabs } from './tabs.ts';
import type { Hooks } from '../session/hooks.ts';

export const tabHooks: Hooks = {
  onSession(session) {
    useTabs.setState(storedForPack<Tabs>('tabs') ?? { tabs: [], activeKey: undefined });
    // Recovered edits should be seen.
    for (const { path } of session?.drafts ?? []) {
      if (!useTabs.getState().tabs.some(({ key }) => key === path)) openFile({ path });
      keepTab(path);
    }
    if (session?.avoidsLastTab) useTabs.setState({ activeKey: undefined });
  },
  start() {
    useTabs.subscribe(({ tabs, activeKey }) =>
      storeForPack('tabs', { tabs: tabs.map((tab) => ({ ...tab, reveal: undefined })), activeKey }),
    );
    useDocuments.subscribe(({ documents }) => {
      for (const [key, document] of documents) if (isUnsaved(document)) keepTab(key);
    });
  },
};
