import { activeTabOf, useTabs } from '#renderer/state/navigation/tabs.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { showHistory } from './history-dialog.tsx';

export { showHistory };

export const historyFeature: Feature = {
  commands: {
    'local-history'() {
      const tab = activeTabOf(useTabs.getState());
      return showHistory(tab?.kind === 'file' ? tab.key : undefined);
    },
  },
};
