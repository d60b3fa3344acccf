import type { Change } from '#shared/pack/change.ts';
import type { ActionOffer } from '#shared/pack/outline.ts';
import { ChangePreview } from '../documents/change-preview.tsx';
import { applyChange, undo } from '../documents/editing.ts';
import { invoke } from '../session/bridge.ts';
import { closeDialog, showDialog } from '../ui/dialog.tsx';
import { attempt, notify } from '../ui/notices.ts';
import { NameDialog } from './name-dialog.tsx';

/** Deleting asks nothing, so it offers the way back. */
export async function applyDeletion(change: Change, label: string): Promise<void> {
  await applyChange(change);
  const isTrashed = change.files.some(({ kind }) => kind === 'delete');
  notify({
    severity: 'info',
    message: isTrashed ? `Moved ${label} to the trash.` : `Deleted ${label}.`,
    action: { title: 'Undo', run: () => attempt(undo()) },
  });
}

interface OutlineRequest {
  readonly formatId: string;
  readonly keys: string[];
  readonly label: string;
  readonly offer: ActionOffer;
}

export function startOutlineAction({ formatId, keys, label, offer }: OutlineRequest): void {
  const { title, asksName } = offer;
  const run = async (name: string): Promise<void> => {
    const change = await invoke('engine:run-action', { formatId, keys, title, name });
    if (offer.isPreviewed) return showDialog(<ChangePreview change={change} />);
    await (offer.role === 'delete' ? applyDeletion(change, label) : applyChange(change));
    closeDialog();
  };
  if (asksName) showDialog(<NameDialog title={title} {...asksName} onSubmit={run} />);
  else attempt(run(''));
}
