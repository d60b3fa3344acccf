import { useEffect, useState, type ReactNode } from 'react';
import type { FileChange } from '#shared/pack/change.ts';
import { changelogPathIn, isReleaseVersion, nextVersionAfter, releaseEdit } from '#shared/project/export/changelog.ts';
import { loadDocument } from '#renderer/state/documents/store.ts';
import { hasOwnFile, ownPathsOf } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { DialogRow } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import styles from './export.module.css';

export interface Release {
  readonly version: string;
  readonly changes: string;
}

async function readChangelog(): Promise<{ path: string; text: string | undefined }> {
  const path = changelogPathIn(ownPathsOf());
  return { path, text: hasOwnFile(path) ? (await loadDocument({ path })).content.text : undefined };
}

export async function nextRelease(): Promise<Release> {
  return { version: nextVersionAfter((await readChangelog()).text ?? ''), changes: '' };
}

export async function changelogChange({ version, changes }: Release): Promise<FileChange> {
  const { path, text } = await readChangelog();
  const edit = releaseEdit(text ?? '', version, changes);
  return text === undefined ? { kind: 'create', path, text: edit.text } : { kind: 'edit', path, edits: [edit] };
}

interface ReleaseNotesProps {
  readonly release: Release;
  /** The pack's own files state the version. */
  readonly isVersionFixed: boolean;
  /** It must keep its identity between renders. */
  onChange(change: (release: Release) => Release): void;
}

export function ReleaseNotes({ release, isVersionFixed, onChange }: ReleaseNotesProps): ReactNode {
  const [isDrafting, setIsDrafting] = useState(true);
  useEffect(() => {
    // What the author has typed meanwhile stays.
    const offer = (draft = ''): void => onChange((last) => ({ ...last, changes: last.changes || draft }));
    reportFailure(
      invoke('export:draft-changes')
        .then(offer)
        .finally(() => setIsDrafting(false)),
    );
  }, [onChange]);
  return (
    <>
      <DialogRow label="Version">
        <Input
          aria-label="Version"
          aria-invalid={!isReleaseVersion(release.version) || undefined}
          style={{ width: 96 }}
          value={release.version}
          readOnly={isVersionFixed}
          onChange={({ target }) => onChange((last) => ({ ...last, version: target.value.trim() }))}
        />
        <small>{isReleaseVersion(release.version) ? `goes in ${changelogPathIn(ownPathsOf())}` : 'such as 1.2'}</small>
      </DialogRow>
      <textarea
        aria-label="Changes"
        className={styles.changes}
        placeholder={isDrafting ? 'Comparing with the last export…' : 'What is new in this version'}
        value={release.changes}
        onChange={({ target }) => onChange((last) => ({ ...last, changes: target.value }))}
      />
    </>
  );
}
