import { openView } from '#renderer/state/navigation/tabs.ts';
import { onCommands } from '#renderer/state/session/commands.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { startImport } from './import/import-dialog.tsx';
import { RenderDialog } from './render-dialog.tsx';

onCommands({
  'import-audio': () => startImport(),
  'show-library': () => openView('library'),
  render: () => showDialog(<RenderDialog />),
});
