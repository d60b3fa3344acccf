import { Box } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { onCommands } from '#renderer/state/session/commands.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { ImportDialog } from './import/import-dialog.tsx';
import { leaveScene, showScene } from './scene-edits.ts';

const SceneView = lazy(async () => ({ default: (await import('./scene-view.tsx')).SceneView }));

export const SCENE_VIEW = {
  id: 'scene',
  title: 'Scene',
  icon: Box,
  isInTopBar: true,
  Content: () => (
    <Suspense>
      <SceneView />
    </Suspense>
  ),
};

onCommands({ 'show-scene': showScene, 'leave-scene': leaveScene, 'import-build': () => showDialog(<ImportDialog />) });
