import { FolderSearch } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import type { SaveOffer } from '#shared/ipc/world.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { closeDialog, Dialog } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import styles from './saves.module.css';
import { openWorld } from './world-store.ts';

export const ONLY_READ = 'Java Edition 1.7 or later, modded or not. It is only read, so the game may keep running.';

const dateOf = (ms: number): string => new Date(ms).toLocaleDateString(undefined, { dateStyle: 'medium' });

/** The saves on this computer, and a way to any other folder. */
export function SaveList({ onOpened }: { onOpened?(): void }): ReactNode {
  const [saves, setSaves] = useState<readonly SaveOffer[]>();
  const [failure, setFailure] = useState<string>();
  const fail = (error: unknown): void => setFailure(messageOf(error));
  useEffect(() => void invoke('world:list').then(setSaves, (error: unknown) => setFailure(messageOf(error))), []);
  const open = (path?: string): void => void openWorld(path).then((isOpened) => isOpened && onOpened?.(), fail);
  return (
    <div className={styles.chooser}>
      {saves?.length === 0 && <p>No saves were found in the usual places.</p>}
      {saves && saves.length > 0 && (
        <ul aria-label="Saves" className={styles.saves}>
          {saves.map(({ path, name, place, version, playedMs }) => (
            <li key={path}>
              <button type="button" title={path} onClick={() => open(path)}>
                <strong>{name}</strong>
                <small>{version}</small>
                <small>{place}</small>
                <small>{dateOf(playedMs)}</small>
              </button>
            </li>
          ))}
        </ul>
      )}
      {failure && <Banner severity="error">{failure}</Banner>}
      <Button look={saves?.length === 0 ? 'primary' : 'plain'} icon={FolderSearch} onClick={() => open()}>
        Choose a save or a server’s folder…
      </Button>
    </div>
  );
}

export function OpenWorldDialog(): ReactNode {
  return (
    <Dialog title="Open a world" description={ONLY_READ} widthPixels={520}>
      <SaveList onOpened={closeDialog} />
    </Dialog>
  );
}
