import { save, saveAll } from '#renderer/state/documents/disk.ts';
import { copiesOf } from '#renderer/state/documents/layers.ts';
import { redo, undo } from '#renderer/state/documents/editing.ts';
import {
  activeTabOf,
  closeTab,
  cycleTabs,
  useEditorMode,
  useTabs,
  type EditorMode,
} from '#renderer/state/navigation/tabs.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { showAndFocus } from '#renderer/ui/focus.ts';
import { useThemeChoice } from '#renderer/ui/theme.ts';
import { toggleDock } from './dock.tsx';
import { askForNewPack } from './welcome/new-pack-dialog.tsx';
import { BasePacksDialog } from './base-packs-dialog.tsx';
import { hasOwnUndo, stepInBox } from './typing.ts';

const showEditorAs = (mode: EditorMode): void => showAndFocus(() => useEditorMode.setState({ mode }), '[data-editor]');

export const APP_COMMANDS: Actions = {
  'new-pack': () => askForNewPack(),
  'open-folder': () => invoke('workspace:choose', { kind: 'folder' }),
  'open-archive': () => invoke('workspace:choose', { kind: 'archive' }),
  save() {
    const tab = activeTabOf(useTabs.getState());
    return tab?.kind === 'file' ? save(copiesOf(tab)?.ownPath ?? tab.key) : saveAll();
  },
  'save-all': saveAll,
  'base-packs': () => showDialog(<BasePacksDialog />),
  'reveal-pack': () => invoke('workspace:reveal', {}),
  'close-tab': () => closeTab(useTabs.getState().activeKey ?? ''),
  'close-pack': () => invoke('workspace:close'),
  undo: () => (hasOwnUndo() ? stepInBox('undo') : undo()),
  redo: () => (hasOwnUndo() ? stepInBox('redo') : redo()),
  'show-form': () => showEditorAs('form'),
  'show-code': () => showEditorAs('code'),
  'show-split': () => showEditorAs('split'),
  'next-tab': () => cycleTabs(1),
  'previous-tab': () => cycleTabs(-1),
  'toggle-dock': toggleDock,
  'theme-dark': () => useThemeChoice.setState({ choice: 'dark' }),
  'theme-light': () => useThemeChoice.setState({ choice: 'light' }),
  'theme-system': () => useThemeChoice.setState({ choice: 'system' }),
};
