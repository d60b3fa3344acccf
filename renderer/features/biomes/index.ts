import { Trees } from 'lucide-react';
import { lazy } from 'react';
import { openView } from '#renderer/state/navigation/tabs.ts';
import type { Feature } from '#renderer/views/feature.ts';
import type { Purpose } from './modpack/modpack-dialog.tsx';
import { resetBiomeView } from './store.ts';

const askForModpack = async (purpose: Purpose): Promise<void> =>
  (await import('./modpack/modpack-dialog.tsx')).askForModpack(purpose);

export const biomesFeature: Feature = {
  views: [
    {
      id: 'biomes',
      title: 'Biomes',
      icon: Trees,
      Content: lazy(() => import('./biomes-view.tsx')),
      isInTopBar: true,
      needs: 'scenario',
    },
  ],
  commands: {
    'show-biomes': () => openView('biomes'),
    'patch-modpack': () => askForModpack('new'),
    'link-modpack': () => askForModpack('link'),
    'new-pack-on-top': () => askForModpack('on-top'),
  },
  onSession: resetBiomeView,
};
