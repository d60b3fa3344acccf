import { FilePlus } from 'lucide-react';
import type { Change } from '#shared/pack/change.ts';
import type { ActionOffer, OutlineIcon, OutlineItem } from '#shared/pack/outline.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import type { TreeMenuItem } from '#renderer/state/navigation/tree-rows.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { ACTION_ICONS } from '#renderer/ui/icons.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { previewChange } from '#renderer/views/change-preview.tsx';
import { NameDialog } from '#renderer/views/name-dialog.tsx';
import { startImport } from '../audio/index.ts';
import { refactorMenu } from '../search/index.ts';

/** The kinds of item that other places can refer to. */
const NAMED_ICONS = new Set<OutlineIcon>([
  'region',
  'feature',
  'blocks',
  'collection',
  'category',
  'event',
  'audio',
  'condition',
  'machine',
]);

/** Deleting needs no confirmation, so it offers Undo. */
export async function applyDeletion(change: Change, label: string): Promise<void> {
  await applyChange(change);
  const isTrashed = change.files.some(({ kind }) => kind === 'delete');
  offerUndo(isTrashed ? `Moved ${label} to the trash.` : `Deleted ${label}.`);
}

interface OutlineRequest {
  readonly formatId: string;
  readonly keys: string[];
  readonly label: string;
  readonly offer: ActionOffer;
}

function startOutlineAction({ formatId, keys, label, offer }: OutlineRequest): void {
  const { title, asksName } = offer;
  const run = async (name: string): Promise<void> => {
    const plan = (): Promise<Change> => invoke('engine:run-action', { formatId, keys, title, name });
    if (offer.isPreviewed) return previewChange(plan);
    const change = await plan();
    await (offer.role === 'delete' ? applyDeletion(change, label) : applyChange(change));
    if (offer.role === 'revert') offerUndo(`Reverted ${label}.`);
    closeDialog();
  };
  if (asksName) showDialog(<NameDialog title={title} {...asksName} onSubmit={run} />);
  else reportFailure(run(''));
}

/** All that can be done to an item. `keys` lead to it from the top of its format's outline. */
export function outlineMenu(formatId: string, keys: string[], item: OutlineItem<ActionOffer>): TreeMenuItem[] {
  const { label, icon, target, audioTarget, actions = [] } = item;
  const edits: TreeMenuItem[] = actions.map((offer) => ({
    title: offer.asksName || offer.isPreviewed ? `${offer.title}…` : offer.title,
    icon: ACTION_ICONS[offer.role],
    role: offer.role,
    run: () => startOutlineAction({ formatId, keys, label, offer }),
  }));
  if (audioTarget) {
    const destination = { ...audioTarget, formatId, keys, label, target };
    edits.push({ title: 'Import audio…', icon: FilePlus, run: () => startImport([], destination) });
  }
  return [
    ...(useSession.getState().workspace?.isReadOnly ? [] : edits),
    ...(target && NAMED_ICONS.has(icon) ? refactorMenu(target) : []),
  ];
}
