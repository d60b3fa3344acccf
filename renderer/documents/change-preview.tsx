import { lazy, useState, type ReactNode } from 'react';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { countOf } from '#shared/text/words.ts';
import { Select } from '../ui/controls.tsx';
import { closeDialog, Dialog, SubmitActions } from '../ui/dialog.tsx';
import { Banner, EmptyState } from '../ui/feedback.tsx';
import { Guard } from '../ui/guard.tsx';
import { useSubmission } from '../ui/submission.ts';
import { applyChange } from './editing.ts';
import { useDocument } from './store.ts';

const DiffView = lazy(async () => ({ default: (await import('../code/diff-view.tsx')).DiffView }));

/** Two texts side by side, sized for a dialog. */
export function Comparison(props: { before: string; after: string; path: string }): ReactNode {
  return (
    <div style={{ height: '48vh', flex: 'none', border: '1px solid var(--border)' }}>
      <Guard>
        <DiffView {...props} />
      </Guard>
    </div>
  );
}

function EditPreview({ path, edits }: Extract<FileChange, { kind: 'edit' }>): ReactNode {
  const before = useDocument({ path }).document?.content.text;
  return before !== undefined && <Comparison path={path} before={before} after={applyEdits(before, edits)} />;
}

function describe(file: FileChange): string {
  if (file.kind === 'move') return `Move ${file.path} to ${file.to}`;
  if (file.kind === 'encode') return `Save ${file.path} as ${file.encoding}`;
  return `${{ edit: 'Edit', create: 'Create', delete: 'Delete' }[file.kind]} ${file.path}`;
}

/** Shows what a change would do, and applies it if the author agrees. */
export function ChangePreview({ change }: { change: Change }): ReactNode {
  const [shownIndex, setShownIndex] = useState('0');
  const { submit, isBusy, failure } = useSubmission(() => applyChange(change).then(closeDialog));
  const file = change.files[Number(shownIndex)];
  return (
    <Dialog
      title={change.title}
      description={`This changes ${countOf(change.files.length, 'file')}. One Undo takes it all back.`}
      widthPixels={960}
      onSubmit={submit}
      actions={<SubmitActions disabled={isBusy || !file}>Apply</SubmitActions>}
    >
      {file ? (
        <Select
          label="File"
          value={shownIndex}
          options={change.files.map((option, index) => ({ value: String(index), label: describe(option) }))}
          onChange={setShownIndex}
        />
      ) : (
        <EmptyState title="There is nothing to change" />
      )}
      {file?.kind === 'edit' && !isBusy && <EditPreview {...file} />}
      {file?.kind === 'create' && <Comparison path={file.path} before="" after={file.text} />}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
