import { useState, type ReactNode } from 'react';
import { GAME_VERSIONS, gameVersionOf } from '#shared/pack/container/versions.ts';
import { countBySeverity } from '#shared/pack/problem.ts';
import { countOf, sizeInWords } from '#shared/text/words.ts';
import { saveAll } from '../documents/disk.ts';
import { useUnsavedCount } from '../documents/store.ts';
import { useAnalysis } from '../session/analysis.ts';
import { invoke } from '../session/bridge.ts';
import { runCommand } from '../session/commands.ts';
import { useSession } from '../session/session.ts';
import { Button } from '../ui/button.tsx';
import { Select, Switch } from '../ui/controls.tsx';
import { CancelButton, closeDialog, Dialog, DialogRow } from '../ui/dialog.tsx';
import { Banner } from '../ui/feedback.tsx';
import { attempt, notify } from '../ui/notices.ts';

const VERSION_OPTIONS = GAME_VERSIONS.map((value) => {
  const first = gameVersionOf(value)?.first ?? value;
  return { value, label: first === value ? `Minecraft ${value}` : `Minecraft ${first}–${value}` };
});

export function TargetSelect(): ReactNode {
  const targetVersion = useSession(({ workspace }) => workspace?.targetVersion ?? '');
  return (
    <Select
      label="Game version"
      value={targetVersion}
      options={VERSION_OPTIONS}
      onChange={(version) => attempt(invoke('workspace:set-target', { version }))}
    />
  );
}

async function saveAndExport(force: boolean): Promise<void> {
  closeDialog();
  await saveAll();
  const result = await invoke('export:run', { force });
  if (!result) return;
  notify({
    severity: 'info',
    message: `Exported ${countOf(result.fileCount, 'file')} (${sizeInWords(result.sizeBytes)}) to ${result.path}`,
    action: { title: 'Show', run: () => attempt(invoke('export:reveal')) },
  });
}

function showProblems(): void {
  closeDialog();
  runCommand('show-problems');
}

export function ExportDialog(): ReactNode {
  const errorCount = useAnalysis(({ problems }) => countBySeverity(problems).error);
  const unsavedCount = useUnsavedCount();
  const [isForced, setIsForced] = useState(false);
  return (
    <Dialog
      title="Export the pack"
      description="Makes a zip for the game's resourcepacks folder. Your files go in unchanged, and pack.mcmeta is set for the game version."
      onSubmit={() => attempt(saveAndExport(isForced))}
      actions={
        <>
          <CancelButton />
          <Button look="primary" type="submit" disabled={errorCount > 0 && !isForced}>
            {unsavedCount > 0 ? `Save ${countOf(unsavedCount, 'file')} and export…` : 'Export…'}
          </Button>
        </>
      }
    >
      <DialogRow label="Game version">
        <TargetSelect />
      </DialogRow>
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
