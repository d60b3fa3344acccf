import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { editor } from './monaco.ts';

export function providePaste(): void {
  // The context menu's Paste would ask for the clipboard, and the page is granted no permissions.
  editor.registerCommand('editor.action.clipboardPasteAction', () => reportFailure(invoke('app:paste', {})));
}
