import { STATE } from '#renderer/state/index.ts';
import { useAskedDock } from '#renderer/state/navigation/layout.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import type { Hooks } from '#renderer/state/session/hooks.ts';
import { closeDialog } from '#renderer/ui/dialog.tsx';
import { commitTyping } from '#renderer/ui/focus.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { followThemeChoice, useThemeChoice } from '#renderer/ui/theme.ts';
import { auditionHooks } from '#renderer/views/forms/blocks/audition.ts';
import { APP_COMMANDS } from './app-commands.tsx';
import { FEATURES } from './features.ts';
import { PALETTE_COMMANDS } from './palette/palette.tsx';
import { passingNoticeHooks } from './passing-notices.ts';
import { toastHooks } from './toasts.tsx';
import { followTyping } from './typing.ts';

const sendTheme = (): void => reportFailure(invoke('app:set-theme', { theme: useThemeChoice.getState().choice }));

const frameHooks: Hooks = {
  commands: { ...APP_COMMANDS, ...PALETTE_COMMANDS },
  onSession() {
    closeDialog();
    useAskedDock.setState({ askedId: undefined });
  },
  start() {
    followThemeChoice();
    sendTheme();
    useThemeChoice.subscribe(sendTheme);
    followTyping();
    addEventListener('beforeunload', commitTyping);
  },
};

/** Every part of the window, lowest first. */
export const HOOKS: readonly Hooks[] = [
  ...STATE,
  auditionHooks,
  frameHooks,
  toastHooks,
  passingNoticeHooks,
  ...FEATURES,
];
