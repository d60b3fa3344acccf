import { useState, type ReactNode } from 'react';
import type { AudioListing } from '#shared/audio/library.ts';
import { CREDIT_FIELDS, MAX_TAG_CHARACTERS, type AudioTags } from '#shared/audio/ogg-tags.ts';
import { countOf } from '#shared/basics/words.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { CREDITS_PATH } from '#shared/project/export/credits.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import type { Operation } from '#renderer/state/documents/operations.ts';
import { isOriginalPath } from '#renderer/state/documents/originals.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { closeDialog, Dialog, DialogRow, SubmitActions } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { placing } from '../rework.ts';

export const takesCredits = (listing: AudioListing): boolean =>
  listing.path.endsWith('.ogg') && listing.isPlayable && !isReadOnly(listing) && !isOriginalPath(listing.path);

const subjectOf = (listings: readonly AudioListing[]): string =>
  listings.length === 1 ? fileNameOf(listings[0]?.path ?? '') : countOf(listings.length, 'file');

async function setCredits(listings: readonly AudioListing[], tags: AudioTags): Promise<void> {
  const files: (Operation & { isEdit: true })[] = [];
  for (const { path } of listings)
    files.push({ ...placing(path, await invoke('audio:tag', { path, tags }), true), isEdit: true });
  await applyChange({ title: 'Set credits', files });
  offerUndo(`Set the credits of ${subjectOf(listings)}.`);
}

/** Of several files, only the boxes that are typed in change. */
export function CreditsDialog({ listings }: { listings: readonly AudioListing[] }): ReactNode {
  const [typed, setTyped] = useState<AudioTags>({});
  const submit = (): void => {
    closeDialog();
    reportFailure(setCredits(listings, typed));
  };
  return (
    <Dialog
      title={`Credits of ${subjectOf(listings)}`}
      description={`They are kept in each file's tags, and Export lists them in ${CREDITS_PATH}. The audio is not encoded again.`}
      onSubmit={submit}
      actions={<SubmitActions disabled={Object.keys(typed).length === 0}>Set credits</SubmitActions>}
    >
      {CREDIT_FIELDS.map(([key, label]) => {
        const [first = '', ...others] = new Set(listings.map(({ tags }) => tags[key] ?? ''));
        return (
          <DialogRow key={key} label={label}>
            <Input
              aria-label={label}
              style={{ flex: 1 }}
              maxLength={MAX_TAG_CHARACTERS}
              placeholder={others.length > 0 ? 'Differs between the files' : undefined}
              value={typed[key] ?? (others.length > 0 ? '' : first)}
              onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
            />
          </DialogRow>
        );
      })}
    </Dialog>
  );
}
