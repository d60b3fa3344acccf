import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { FORMAT_VIEWS } from '#renderer/formats/index.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { DialogHost } from '#renderer/ui/dialog.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { FormatViewsContext } from '#renderer/views/format-views.ts';
import { WelcomePage } from './welcome/welcome-page.tsx';
import { Toasts } from './toasts.tsx';
import { Workbench } from './workbench.tsx';

export function App(): ReactNode {
  const { isKnown, workspace } = useSession();
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <FormatViewsContext value={FORMAT_VIEWS}>
        <Guard>
          {workspace ? <Workbench key={workspace.key} workspace={workspace} /> : isKnown && <WelcomePage />}
        </Guard>
        <DialogHost />
      </FormatViewsContext>
      <Toasts />
    </Tooltip.Provider>
  );
}
