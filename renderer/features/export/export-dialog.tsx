import { useCallback, useState, type ReactNode } from 'react';
import { BYTES_PER_MEGABYTE, countOf, sizeInWords, someOf } from '#shared/basics/words.ts';
import type { InputOf } from '#shared/ipc/index.ts';
import type { ExportPlan, ExportResult } from '#shared/ipc/workspace.ts';
import type { Change } from '#shared/pack/change.ts';
import { isReleaseVersion } from '#shared/project/export/changelog.ts';
import { neededBaseInWords } from '#shared/project/export/needed-bases.ts';
import { saveAll } from '#renderer/state/documents/disk.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { useUnsavedCount } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer } from '#renderer/state/session/engine-answers.ts';
import { storedForPack, storeForPack } from '#renderer/state/session/pack-memory.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Switch } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { dismissTopic, notify, reportFailure } from '#renderer/ui/notices.ts';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import { useGameVersion } from './game-version.tsx';
import styles from './export.module.css';
import { bytesIn, FileList } from './file-lists.tsx';
import { changelogChange, nextRelease, ReleaseNotes, type Release } from './release-notes.tsx';

function announce({ fileCount, sizeBytes, path, sha1, reencoded }: ExportResult): void {
  const fitted =
    reencoded.length > 0 ? ` To fit, ${countOf(reencoded.length, 'audio file')} got a lower quality in the zip.` : '';
  // Show opens the folder of the last export, so only that one has a notice.
  dismissTopic(announce);
  notify({
    severity: 'info',
    topic: announce,
    message: `Exported ${countOf(fileCount, 'file')} (${sizeInWords(sizeBytes)}) to ${path}.${fitted} SHA-1 for servers: ${sha1}`,
    action: { title: 'Show', run: () => reportFailure(invoke('export:reveal')) },
    otherAction: { title: 'Copy SHA-1', run: () => reportFailure(invoke('app:copy', { text: sha1 })) },
    isLasting: true,
  });
}

async function saveAndExport(
  options: InputOf<'export:run'>,
  preparation: Change | undefined,
  release: Release | undefined,
): Promise<void> {
  closeDialog();
  if (preparation) await applyChange(preparation);
  if (release) await applyChange({ title: `Release ${release.version}`, files: [await changelogChange(release)] });
  await saveAll();
  const result = await invoke('export:run', { ...options, version: release?.version });
  if (result) announce(result);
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

const LIMIT_TOPIC = 'export size limit';

function SizeLimit({
  megabytes,
  sizeBytes,
  onChange,
}: {
  megabytes: number | undefined;
  sizeBytes: number;
  onChange(megabytes?: number): void;
}): ReactNode {
  const change = (chosen?: number): void => {
    storeForPack(LIMIT_TOPIC, chosen ?? null);
    onChange(chosen);
  };
  return (
    <DialogRow label="Size limit">
      <NumberInput
        aria-label="Size limit in MB"
        placeholder="None"
        value={megabytes}
        onCommit={(typed) => change(typed > 0 ? typed : undefined)}
        onClear={() => change()}
      />
      MB
      {megabytes !== undefined && sizeBytes > megabytes * BYTES_PER_MEGABYTE && (
        <small>Lowers the quality, in the zip only</small>
      )}
    </DialogRow>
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
  const [maxMegabytes, setMaxMegabytes] = useState(storedForPack<number>(LIMIT_TOPIC));
  const [typedRelease, setRelease] = useState<Release>();
  const editRelease = useCallback(
    (change: (last: Release) => Release) => setRelease((last) => last && change(last)),
    [],
  );
  if (!plan) return undefined;
  const { packaging, errorCount, skippedLinks, leftOut, neededBases, warnings } = plan;
  const preparation = isReadOnly ? undefined : packaging.preparation;
  const prepared = prepares ? preparation : undefined;
  const release = typedRelease && { ...typedRelease, version: prepared?.version ?? typedRelease.version };
  const files = hasAllFiles
    ? [...plan.files, ...leftOut.map(({ path, sizeBytes }) => ({ path, sizeBytes }))]
    : plan.files;
  const maxSizeBytes = maxMegabytes && Math.round(maxMegabytes * BYTES_PER_MEGABYTE);
  return (
    <Dialog
      title="Export the pack"
      description={packaging.description}
      widthPixels={860}
      onSubmit={() =>
        reportFailure(saveAndExport({ force: isForced, hasAllFiles, maxSizeBytes }, prepared?.change, release))
      }
      actions={
        <SubmitActions disabled={(errorCount > 0 && !isForced) || (release && !isReleaseVersion(release.version))}>
          {unsavedCount > 0 ? `Save ${countOf(unsavedCount, 'file')} and export…` : 'Export…'}
        </SubmitActions>
      }
    >
      <div className={styles.columns}>
        <div>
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
          <SizeLimit megabytes={maxMegabytes} sizeBytes={bytesIn(files)} onChange={setMaxMegabytes} />
          {!isReadOnly && (
            <DialogRow label="Release notes">
              <Switch
                label="Release notes"
                value={release !== undefined}
                onChange={(isOn) => (isOn ? reportFailure(nextRelease().then(setRelease)) : setRelease(undefined))}
              />
            </DialogRow>
          )}
          {release && <ReleaseNotes release={release} isVersionFixed={prepared !== undefined} onChange={editRelease} />}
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
        </div>
        <div>
          <FileList title="Included" files={files} />
          {leftOut.length > 0 && !hasAllFiles && <FileList title="Left out" files={leftOut} />}
        </div>
      </div>
    </Dialog>
  );
}
