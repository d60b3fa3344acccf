import { Box } from 'lucide-react';
import { createElement, lazy } from 'react';
import { showDialog } from '#renderer/ui/dialog.tsx';
import type { Feature } from '#renderer/views/feature.ts';
import { ImportDialog } from './import/import-dialog.tsx';
import { leaveScene, showScene } from './scene-edits.ts';

export { SceneNote } from './scene-note.tsx';

const SceneView = lazy(async () => ({ default: (await import('./scene-view.tsx')).SceneView }));

export const sceneFeature: Feature = {
  views: [
    {
      id: 'scene',
      title: 'Scene',
      icon: Box,
      Content: SceneView,
      isInTopBar: true,
      isPicture: true,
      needs: 'scenario',
    },
  ],
  commands: {
    'show-scene': showScene,
    'leave-scene': leaveScene,
    'import-build': () => showDialog(createElement(ImportDialog)),
  },
};
