import { openView } from '#renderer/state/navigation/tabs.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { startImport } from './import/import-dialog.tsx';
import { RenderDialog } from './render-dialog.tsx';

export const AUDIO_COMMANDS: Actions = {
  'import-audio': () => startImport(),
  'show-library': () => openView('library'),
  render: () => showDialog(<RenderDialog />),
};
