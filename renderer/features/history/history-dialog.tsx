import { History } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { byCodeUnit, sizeInWords } from '#shared/basics/words.ts';
import type { SavedVersion } from '#shared/ipc/files.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { isSameContent } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { Comparison } from '#renderer/views/change-preview.tsx';
import styles from './history.module.css';
import { currentContentOf, restoreVersion } from './restore.ts';

const TITLE = 'Local history';
const timeOf = (ms: number): string =>
  new Date(ms).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

interface Compared {
  readonly version: SavedVersion;
  readonly earlier?: DecodedText;
  /** Absent if the file is gone. */
  readonly current?: DecodedText | undefined;
  readonly failure?: string;
}

/** The last comparison stays until the next has been read, so that stepping through versions does not flicker. */
function useCompared(version: SavedVersion): Compared | undefined {
  const [compared, setCompared] = useState<Compared>();
  useEffect(() => {
    let isWanted = true;
    Promise.all([invoke('history:read', { hash: version.hash }), currentContentOf(version.path)]).then(
      ([earlier, current]) => isWanted && setCompared({ version, earlier, current }),
      (error: unknown) => isWanted && setCompared({ version, failure: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [version]);
  return compared;
}

/** The latest save is usually what the file holds now, so the one before it is the one to look at. */
function firstShownOf(versions: readonly SavedVersion[], path: string): SavedVersion | undefined {
  const [latest, previous] = versions.filter((version) => version.path === path);
  return previous ?? latest;
}

function HistoryDialog({ versions, first }: { versions: readonly SavedVersion[]; first: SavedVersion }): ReactNode {
  const [chosen, setChosen] = useState(first);
  const { path } = chosen;
  const compared = useCompared(chosen);
  const { earlier, current } = compared ?? {};
  const isCurrent = earlier !== undefined && isSameContent(earlier, current);
  const restorable = compared?.version === chosen && !isCurrent ? earlier : undefined;
  const { submit, isBusy, failure } = useSubmission(async () => {
    if (restorable) await restoreVersion(path, restorable).then(closeDialog);
  });
  const paths = [...new Set(versions.map((version) => version.path))].sort(byCodeUnit);
  const trouble = failure ?? compared?.failure;
  return (
    <Dialog
      title={TITLE}
      description="Earlier saves, kept on this computer. You can undo a restore."
      widthPixels={1080}
      onSubmit={submit}
      actions={<SubmitActions disabled={isBusy || !restorable}>Restore this version</SubmitActions>}
    >
      <Select
        label="File"
        value={path}
        options={paths.map((value) => ({ value, label: value }))}
        onChange={(other) => setChosen(firstShownOf(versions, other) ?? chosen)}
      />
      <div className={styles.columns}>
        <div role="radiogroup" aria-label="Saved versions" className={styles.versions}>
          {versions
            .filter((version) => version.path === path)
            .map((version) => (
              <label key={`${version.savedAtMs} ${version.hash}`}>
                <input type="radio" name="version" checked={version === chosen} onChange={() => setChosen(version)} />
                {timeOf(version.savedAtMs)}
                <small>{sizeInWords(version.sizeBytes)}</small>
              </label>
            ))}
        </div>
        <div className={styles.sides}>
          <span>This version{isCurrent && ', which is the same as now'}</span>
          <span>Now{earlier && !current && ': the file is no longer in the pack'}</span>
        </div>
        <Comparison path={path} before={earlier?.text ?? ''} after={current?.text ?? ''} />
      </div>
      {trouble && <Banner severity="error">{trouble}</Banner>}
    </Dialog>
  );
}

/** Starts at this file, or without one at the file that was saved last. */
export async function showHistory(path?: string): Promise<void> {
  const versions = await invoke('history:list');
  const first = firstShownOf(versions, path ?? versions[0]?.path ?? '');
  if (first) return showDialog(<HistoryDialog versions={versions} first={first} />);
  const showOthers = versions.length > 0 && <Button onClick={() => void showHistory()}>Show other files</Button>;
  showDialog(
    <Dialog title={TITLE}>
      <EmptyState icon={History} title={`No earlier saves${path ? ' of this file' : ''}`} actions={showOthers}>
        Each time you save a file, the studio keeps a copy that you can go back to here.
      </EmptyState>
    </Dialog>,
  );
}
