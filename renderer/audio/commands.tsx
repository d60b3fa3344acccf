import { openView } from '../editor/tabs.ts';
import { onCommands } from '../session/commands.ts';
import { showDialog } from '../ui/dialog.tsx';
import { startImport } from './import/import-dialog.tsx';
import { RenderDialog } from './render-dialog.tsx';

onCommands({
  'import-audio': () => startImport(),
  'show-library': () => openView('library'),
  render: () => showDialog(<RenderDialog />),
});
