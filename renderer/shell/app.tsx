import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { FORMAT_VIEWS } from '#renderer/formats/index.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { DialogHost } from '#renderer/ui/dialog.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { FormatViewsContext } from '#renderer/views/format-views.ts';
import { WelcomePage } from './welcome/welcome-page.tsx';
import styles from './shell.module.css';
import { Toasts } from './toasts.tsx';
import { Workbench } from './workbench.tsx';

export function App(): ReactNode {
  const { isKnown, workspace } = useSession();
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className={styles.column}>
        <FormatViewsContext value={FORMAT_VIEWS}>
          <div className={styles.page}>
            <Guard>
              {workspace ? <Workbench key={workspace.key} workspace={workspace} /> : <WelcomePage isWanted={isKnown} />}
            </Guard>
          </div>
          <DialogHost />
        </FormatViewsContext>
        <Toasts />
      </div>
    </Tooltip.Provider>
  );
}
