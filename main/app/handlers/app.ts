import type { appChannels } from '#shared/ipc/app.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { Studio } from '../studio.ts';

export const appHandlers: Handlers<typeof appChannels, Studio> = {
  'task:cancel': ({ id }, { tasks }) => tasks.cancel(id),
  'app:grey-out': ({ ids }, { desktop }) => desktop.greyOut(ids),
  'app:paste': (_, { desktop }) => desktop.paste(),
  'app:copy': ({ text }, { desktop }) => desktop.copy(text),
  'app:set-theme'({ theme }, { desktop, settings }) {
    desktop.setTheme(theme);
    // Kept here too, so that the next window has the right colour before its page loads.
    if (theme !== settings.values.theme) settings.update({ theme });
  },
};
