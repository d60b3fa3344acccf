import { lazy, useState, type ReactNode } from 'react';
import { isSameData } from '#shared/basics/same-data.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { loadDocument } from '#renderer/state/documents/store.ts';
import { Select } from '#renderer/ui/controls.tsx';
import { closeDialog, Dialog, showDialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';

const DiffView = lazy(async () => ({ default: (await import('./code/diff-view.tsx')).DiffView }));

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

function describe(file: FileChange): string {
  if (file.kind === 'move') return `Move ${file.path} to ${file.to}`;
  if (file.kind === 'copy') return `Copy ${file.from.path} to ${file.path}`;
  if (file.kind === 'encode') return `Save ${file.path} as ${file.encoding}`;
  return `${{ edit: 'Edit', create: 'Create', delete: 'Delete' }[file.kind]} ${file.path}`;
}

/** Works a change out from the pack as it is now. */
type Plan = () => Promise<Change>;

interface Preview {
  readonly change: Change;
  /** For each of its files, the text that the edits were made for. */
  readonly textsBefore: readonly string[];
}

async function previewOf(plan: Plan): Promise<Preview> {
  const change = await plan();
  const sources = new Map(change.files.flatMap((file) => (file.kind === 'copy' ? [[file.path, file.from]] : [])));
  const textBefore = async ({ kind, path }: FileChange): Promise<string> =>
    kind === 'edit' ? (await loadDocument(sources.get(path) ?? { path })).content.text : '';
  return { change, textsBefore: await Promise.all(change.files.map(textBefore)) };
}

function ChangePreview({ first, plan }: { first: Preview; plan: Plan }): ReactNode {
  const [preview, setPreview] = useState(first);
  const [shownIndex, setShownIndex] = useState('0');
  const { change, textsBefore } = preview;
  const { submit, isBusy, failure } = useSubmission(async () => {
    // Edits are offsets, which would land in the wrong places of a file that changed while the dialog was open.
    const present = await previewOf(plan);
    if (isSameData(present, preview)) return applyChange(change).then(closeDialog);
    setPreview(present);
    setShownIndex('0');
  });
  const before = textsBefore[Number(shownIndex)] ?? '';
  const file = change.files[Number(shownIndex)];
  return (
    <Dialog
      title={change.title}
      description={`This changes ${countOf(change.files.length, 'file')}. One Undo reverts all of it.`}
      widthPixels={960}
      onSubmit={submit}
      actions={<SubmitActions disabled={isBusy || !file}>Apply</SubmitActions>}
    >
      {preview !== first && (
        <Banner severity="warning">The pack has changed since the preview. This is what would happen now.</Banner>
      )}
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
      {file?.kind === 'edit' && <Comparison path={file.path} before={before} after={applyEdits(before, file.edits)} />}
      {file?.kind === 'create' && <Comparison path={file.path} before="" after={file.text} />}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}

/** Shows what a change would do, and applies it if the author agrees. */
export async function previewChange(plan: Plan): Promise<void> {
  showDialog(<ChangePreview first={await previewOf(plan)} plan={plan} />);
}
