import { invoke } from '#renderer/state/session/bridge.ts';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { ConvertDialog } from './convert/convert-dialog.tsx';
import { ExportDialog } from './export-dialog.tsx';
import { SendDialog } from './game/send-dialog.tsx';

export const EXPORT_COMMANDS: Actions = {
  export: () => showDialog(<ExportDialog />),
  convert: async () => showDialog(<ConvertDialog offers={await invoke('engine:converters')} />),
  'send-to-game': () => showDialog(<SendDialog />),
};
