import { ArrowDown, ArrowUp, FileArchive, FolderOpen, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { GameLinks, VersionOffer } from '#renderer/features/export/index.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { closeDialog, Dialog } from '#renderer/ui/dialog.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import styles from './shell.module.css';

const link = (kind: 'folder' | 'archive'): void => reportFailure(invoke('workspace:link-base', { kind }));
const setBases = (paths: string[]): void => reportFailure(invoke('workspace:set-bases', { paths }));

export function BasePacksDialog(): ReactNode {
  const { workspace } = useSession();
  if (!workspace) return null;
  const paths = workspace.bases.map(({ path }) => path);
  const move = (path: string, toIndex: number): void =>
    setBases(paths.filter((other) => other !== path).toSpliced(toIndex, 0, path));
  const rows = workspace.bases.map(({ name, path, trouble }, index) => (
    <li key={path}>
      <div>
        <strong>{name}</strong>
        <small>{trouble ?? path}</small>
      </div>
      {trouble && <Badge tone="warning">left out</Badge>}
      <IconButton
        icon={ArrowUp}
        label={`Move ${name} up`}
        disabled={index === paths.length - 1}
        onClick={() => move(path, index + 1)}
      />
      <IconButton
        icon={ArrowDown}
        label={`Move ${name} down`}
        disabled={index === 0}
        onClick={() => move(path, index - 1)}
      />
      <IconButton icon={Unlink} label={`Unlink ${name}`} onClick={() => setBases(paths.toSpliced(index, 1))} />
    </li>
  ));
  return (
    <Dialog
      title="Base packs"
      description="Link what the game loads under your pack, such as the mod's jar. Its sounds are then played, offered and checked. Base packs are never changed or exported. Higher packs win, as in the game."
      widthPixels={560}
      actions={
        <>
          <Button icon={FileArchive} onClick={() => link('archive')}>
            Link a jar or zip…
          </Button>
          <Button icon={FolderOpen} onClick={() => link('folder')}>
            Link a folder…
          </Button>
          <span className={styles.spacer} />
          <Button look="primary" onClick={closeDialog}>
            Done
          </Button>
        </>
      }
    >
      <ul className={styles.stack}>
        <li>
          <div>
            <strong>{workspace.name}</strong>
            <small>{workspace.path}</small>
          </div>
          <Badge tone="accent">your pack</Badge>
        </li>
        {rows.toReversed()}
      </ul>
      <VersionOffer workspace={workspace} />
      <GameLinks linkedPaths={paths} />
    </Dialog>
  );
}
