import { ConvertDialog } from '#renderer/features/export/convert/convert-dialog.tsx';
import { ExportDialog } from '#renderer/features/export/export-dialog.tsx';
import { showHistory } from '#renderer/features/history/history-dialog.tsx';
import { save, saveAll } from '#renderer/state/documents/disk.ts';
import { redo, undo } from '#renderer/state/documents/editing.ts';
import {
  activeTabOf,
  closeTab,
  cycleTabs,
  useEditorMode,
  useTabs,
  type EditorMode,
} from '#renderer/state/navigation/tabs.ts';
import './palette/palette.tsx';
import '#renderer/features/search/refactor/actions.tsx';
import { invoke } from '#renderer/state/session/bridge.ts';
import { onCommands } from '#renderer/state/session/commands.ts';
import { onSession } from '#renderer/state/session/session.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { commitTyping, showAndFocus } from '#renderer/ui/focus.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { panelContent } from '#renderer/ui/panel-tabs.tsx';
import { useThemeChoice } from '#renderer/ui/theme.ts';
import { NewPackDialog } from './welcome/new-pack-dialog.tsx';
import { BasePacksDialog } from './base-packs-dialog.tsx';
import { showDock, showSide, useLayout } from '#renderer/state/navigation/layout.ts';
import { hasOwnUndo, stepInBox } from './typing.ts';

const showEditorAs = (mode: EditorMode): void => showAndFocus(() => useEditorMode.setState({ mode }), '[data-editor]');

onCommands({
  'new-pack': async () => showDialog(<NewPackDialog welcome={await invoke('welcome:get')} />),
  'open-folder': () => invoke('workspace:choose', { kind: 'folder' }),
  'open-archive': () => invoke('workspace:choose', { kind: 'archive' }),
  save() {
    const tab = activeTabOf(useTabs.getState());
    return tab?.kind === 'file' ? save(tab.key) : saveAll();
  },
  'save-all': saveAll,
  'local-history'() {
    const tab = activeTabOf(useTabs.getState());
    return showHistory(tab?.kind === 'file' ? tab.key : undefined);
  },
  export: () => showDialog(<ExportDialog />),
  convert: async () => showDialog(<ConvertDialog offers={await invoke('engine:converters')} />),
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
  'show-outline': () => showAndFocus(() => showSide('outline'), panelContent('outline')),
  'show-files': () => showAndFocus(() => showSide('files'), panelContent('files')),
  'show-problems': () => showAndFocus(() => showDock('problems'), panelContent('problems')),
  'focus-scenario': () => document.querySelector<HTMLElement>('[aria-label="Scenario"] [role="slider"]')?.focus(),
  'toggle-dock': () => useLayout.setState(({ isDockOpen }) => ({ isDockOpen: !isDockOpen })),
  'theme-dark': () => useThemeChoice.setState({ choice: 'dark' }),
  'theme-light': () => useThemeChoice.setState({ choice: 'light' }),
  'theme-system': () => useThemeChoice.setState({ choice: 'system' }),
});

onSession(closeDialog);
addEventListener('beforeunload', commitTyping);

const sendTheme = (): void => reportFailure(invoke('app:set-theme', { theme: useThemeChoice.getState().choice }));
useThemeChoice.subscribe(sendTheme);
sendTheme();
