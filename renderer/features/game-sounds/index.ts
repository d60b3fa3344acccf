import { ListMusic } from 'lucide-react';
import { lazy } from 'react';
import { useTabs } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { meets } from '#renderer/state/session/needs.ts';
import { useSession } from '#renderer/state/session/session.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { resetBrowser, showGameSounds, VIEW_ID } from './store.ts';

let isFirstViewChosen = false;

/** A plain Java or Bedrock pack starts here. The session and the first analysis arrive in either order. */
function chooseFirstView(): void {
  const analysis = useAnalysis.getState();
  if (isFirstViewChosen || analysis.formats.length === 0 || !useSession.getState().workspace) return;
  isFirstViewChosen = true;
  if (useTabs.getState().tabs.length === 0 && !meets(analysis, 'scenario')) showGameSounds();
}

export const gameSoundsFeature: Feature = {
  views: [
    {
      id: VIEW_ID,
      title: 'Game sounds',
      icon: ListMusic,
      Content: lazy(() => import('./browser.tsx')),
      isInTopBar: true,
    },
  ],
  commands: { 'game-sounds': showGameSounds },
  onSession() {
    isFirstViewChosen = false;
    resetBrowser();
  },
  start() {
    useAnalysis.subscribe(chooseFirstView);
    useSession.subscribe(chooseFirstView);
  },
};
