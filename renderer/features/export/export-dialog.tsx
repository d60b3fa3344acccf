import { useState, type ReactNode } from 'react';
import { countOf, sizeInWords, someOf } from '#shared/basics/words.ts';
import type { ExportPlan } from '#shared/ipc/workspace.ts';
import type { Change } from '#shared/pack/change.ts';
import { neededBaseInWords } from '#shared/project/export/needed-bases.ts';
import { saveAll } from '#renderer/state/documents/disk.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { useUnsavedCount } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Switch } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import { useGameVersion } from './game-version.tsx';
import { LeftOutList } from './left-out-list.tsx';

async function saveAndExport(
  options: { force: boolean; hasAllFiles: boolean },
  preparation: Change | undefined,
): Promise<void> {
  closeDialog();
  if (preparation) await applyChange(preparation);
  await saveAll();
  const result = await invoke('export:run', options);
  if (!result) return;
  notify({
    severity: 'info',
    message: `Exported ${countOf(result.fileCount, 'file')} (${sizeInWords(result.sizeBytes)}) to ${result.path}`,
    action: { title: 'Show', run: () => reportFailure(invoke('export:reveal')) },
  });
}

function showProblems(): void {
  closeDialog();
  runCommand('show-problems');
}

const MOST_LINKS_NAMED = 5;

function SkippedLinks({ paths }: { paths: readonly string[] }): ReactNode {
  return (
    <Banner severity="warning">
      Links are left out, so put real copies in their place: {someOf(paths, MOST_LINKS_NAMED)}.
    </Banner>
  );
}

const askPlan = (): Promise<ExportPlan> => invoke('export:plan');

export function ExportDialog(): ReactNode {
  const plan = useEngineAnswer(askPlan);
  const unsavedCount = useUnsavedCount();
  const gameVersion = useGameVersion();
  const isReadOnly = useSession(({ workspace }) => workspace?.isReadOnly);
  const [isForced, setIsForced] = useState(false);
  const [hasAllFiles, setHasAllFiles] = useState(false);
  const [prepares, setPrepares] = useState(true);
  if (!plan) return undefined;
  const { packaging, errorCount, skippedLinks, leftOut, neededBases, warnings } = plan;
  const preparation = isReadOnly ? undefined : packaging.preparation;
  return (
    <Dialog
      title="Export the pack"
      description={packaging.description}
      widthPixels={leftOut.length > 0 ? 560 : undefined}
      onSubmit={() =>
        reportFailure(saveAndExport({ force: isForced, hasAllFiles }, prepares ? preparation?.change : undefined))
      }
      actions={
        <SubmitActions disabled={errorCount > 0 && !isForced}>
          {unsavedCount > 0 ? `Save ${countOf(unsavedCount, 'file')} and export…` : 'Export…'}
        </SubmitActions>
      }
    >
      {packaging.hasGameVersion && (
        <DialogRow label="Game version">{releaseOptionsOf([gameVersion])[0]?.label}</DialogRow>
      )}
      {warnings.map((warning) => (
        <Banner key={warning} severity="warning">
          {warning}
        </Banner>
      ))}
      {preparation && (
        <>
          <DialogRow label="First">
            <Switch label={preparation.change.title} value={prepares} onChange={setPrepares} />
            {preparation.change.title}
          </DialogRow>
          {!prepares && <Banner severity="info">{preparation.reason}</Banner>}
        </>
      )}
      {leftOut.length > 0 && (
        <DialogRow label="Include all files">
          <Switch label="Include all files" value={hasAllFiles} onChange={setHasAllFiles} />
        </DialogRow>
      )}
      {leftOut.length > 0 && !hasAllFiles && <LeftOutList files={leftOut} />}
      {neededBases.map((base) => (
        <Banner key={base.name} severity="info">
          {neededBaseInWords(base)}
        </Banner>
      ))}
      {skippedLinks.length > 0 && <SkippedLinks paths={skippedLinks} />}
      {errorCount > 0 && (
        <>
          <Banner severity="error" actions={<Button onClick={showProblems}>Show</Button>}>
            The pack has {countOf(errorCount, 'error')}, so the game will not play all of it.
          </Banner>
          <DialogRow label="Export anyway">
            <Switch label="Export anyway" value={isForced} onChange={setIsForced} />
          </DialogRow>
        </>
      )}
    </Dialog>
  );
}
