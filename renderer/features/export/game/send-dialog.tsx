import { FolderOpen, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { GameCopyState } from '#shared/ipc/game.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useMeets } from '#renderer/state/session/needs.ts';
import { Button } from '#renderer/ui/button.tsx';
import { CancelButton, closeDialog, Dialog } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerList } from '#renderer/ui/picker.tsx';
import { useGameCopy } from './copy-state.ts';
import { useGameFinds } from './finds.ts';
import styles from './game.module.css';

const MOST_PATHS_NAMED = 50;

const WORDS = {
  java: { folder: 'resourcepacks', reload: 'press F3+T there after a save' },
  bedrock: { folder: 'development_resource_packs', reload: 'rejoin your world after a save' },
};

const useWords = (): (typeof WORDS)['java'] => WORDS[useMeets('java-edition') ? 'java' : 'bedrock'];

const start = (path?: string): void => reportFailure(invoke('game:start-sending', { path }));

function Destinations(): ReactNode {
  const { finds } = useGameFinds();
  const isJava = useMeets('java-edition');
  const { folder } = useWords();
  if (!finds) return <p>Looking for launchers…</p>;
  const options = (isJava ? finds.packFolders : finds.bedrockPackFolders).map(({ path, place }) => ({
    value: path,
    label: place,
    help: path,
  }));
  if (options.length === 0)
    return (
      <Banner severity="info">
        No {folder} folder was found in the usual places. Choose yours{!isJava && ", in the game's com.mojang folder"}.
      </Banner>
    );
  return (
    <div className={styles.list}>
      <PickerList label="Game to send to" options={options} onPick={start} />
    </div>
  );
}

function KeptFiles({ paths }: { paths: readonly string[] }): ReactNode {
  return (
    <>
      <Banner severity="warning">
        Something else changed {countOf(paths.length, 'file')} in the copy, and the studio does not overwrite that.
        Delete what is listed below from the copy, then send again.
      </Banner>
      <ul aria-label="Files left alone" className={styles.paths}>
        {paths.slice(0, MOST_PATHS_NAMED).map((path) => (
          <li key={path}>{path}</li>
        ))}
        {paths.length > MOST_PATHS_NAMED && <li>and {paths.length - MOST_PATHS_NAMED} more</li>}
      </ul>
    </>
  );
}

function Standing({ copy: { folder, isSending, fileCount, keptPaths, trouble } }: { copy: GameCopyState }): ReactNode {
  const { reload } = useWords();
  const done = `The copy is up to date, with ${countOf(fileCount, 'file')}. Switch it on among the game's resource packs, and ${reload}.`;
  return (
    <>
      <div className={styles.folder}>
        <span>{folder}</span>
        <Button onClick={() => reportFailure(invoke('game:reveal-copy'))}>Show</Button>
      </div>
      {trouble && <Banner severity="error">{trouble}</Banner>}
      {keptPaths.length > 0 && <KeptFiles paths={keptPaths} />}
      {!trouble && keptPaths.length === 0 && <Banner severity="info">{isSending ? 'Sending…' : done}</Banner>}
    </>
  );
}

export function SendDialog(): ReactNode {
  const { copy } = useGameCopy();
  const { folder } = useWords();
  const actions = copy ? (
    <>
      <Button onClick={() => reportFailure(invoke('game:stop-sending'))}>Stop sending</Button>
      <Button icon={RefreshCw} onClick={() => reportFailure(invoke('game:send-now'))}>
        Send again
      </Button>
      <Button look="primary" onClick={closeDialog}>
        Done
      </Button>
    </>
  ) : (
    <>
      <CancelButton />
      <Button look="primary" icon={FolderOpen} autoFocus onClick={() => start()}>
        Choose a folder…
      </Button>
    </>
  );
  return (
    <Dialog
      title="Send to game"
      description={`Keeps an exported copy of your pack in the game's ${folder} folder, and updates it on each save. Files that the studio did not write are never touched.`}
      widthPixels={560}
      actions={actions}
    >
      {copy ? <Standing copy={copy} /> : <Destinations />}
    </Dialog>
  );
}
