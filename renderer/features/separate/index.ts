import { focusDock } from '#renderer/state/navigation/layout.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { useWorld } from '../world/index.ts';
import { SeparatePanel } from './separate-panel.tsx';
import { NO_MARKING, PANEL_ID, removeMarks, useMarking } from './store.ts';

export { StopHereButton } from './stop-button.tsx';

export const separateFeature: Feature = {
  dockPanels: [
    {
      id: PANEL_ID,
      title: 'Here, not there',
      order: 30,
      Content: SeparatePanel,
      needs: 'separation',
      minHeightPixels: 220,
    },
  ],
  commands: { 'show-separate': () => focusDock(PANEL_ID) },
  onSession: () => useMarking.setState(NO_MARKING),
  start() {
    // A place means nothing in another save.
    useWorld.subscribe(({ summary }, before) => {
      if (summary && before.summary && summary.name !== before.summary.name)
        removeMarks(({ scenario }) => scenario.place !== undefined);
    });
  },
};
