import { Copy, CopyPlus, FilePlus, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { copyOf, type FileChange } from '#shared/pack/change.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { fileNameOf, isAudioPath } from '#shared/pack/paths.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { copiesOf } from '#renderer/state/documents/layers.ts';
import { overrideFile } from '#renderer/state/documents/patching.ts';
import { applyRename } from '#renderer/state/documents/respell.ts';
import { isReadOnly, keyOf } from '#renderer/state/documents/store.ts';
import { itemsIn, keysTo } from '#renderer/state/navigation/outline-items.ts';
import type { TreeMenuItem } from '#renderer/state/navigation/tree-rows.ts';
import { documentTypeAt, hasOwnFile, useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { NameDialog } from '#renderer/views/name-dialog.tsx';
import { findUsesItem } from '../search/index.ts';
import { applyDeletion, outlineMenu } from './outline-actions.tsx';

const PATH_HINT = 'A path inside the pack. Folders are made as needed.';

function askForPath(title: string, initial: string, changeFor: (path: string) => FileChange): void {
  const submit = async (path: string): Promise<void> => {
    const ownFiles = useAnalysis.getState().files.filter(({ basePack }) => basePack === undefined);
    refuseNewPath(
      ownFiles.map((file) => file.path),
      path,
    );
    await applyChange({ title, files: [changeFor(path)], reveal: { path } });
    closeDialog();
  };
  showDialog(<NameDialog title={title} initial={initial} hint={PATH_HINT} onSubmit={submit} />);
}

function askToMove(path: string): void {
  const submit = async (to: string): Promise<void> => {
    if (to !== path)
      await applyRename({ ...(await invoke('symbol:move-file', { path, to })), reveal: { path: to } }, fileNameOf(to));
    closeDialog();
  };
  showDialog(
    <NameDialog
      title="Rename or move"
      initial={path}
      hint={`${PATH_HINT} Its uses will be updated too.`}
      onSubmit={submit}
    />,
  );
}

export function askForNewFile(folder: string): void {
  askForPath('New file', `${folder}new.json`, (path) => ({
    kind: 'create',
    path,
    text: /\.(json|mcmeta)$/.test(path) ? '{}\n' : '',
  }));
}

/** A file that counts only in its own pack needs more than a copy, so its format's outline supplies the action. */
function overrideItems(address: FileAddress): TreeMenuItem[] {
  const analysis = useAnalysis.getState();
  const type = documentTypeAt(analysis, address);
  if (type?.language === 'json' && type.isPerPack) {
    return itemsIn(analysis.outlines)
      .filter(({ item: { target } }) => target && keyOf(target) === keyOf(address) && !target.jsonPath?.length)
      .flatMap((placed) => outlineMenu(placed.formatId, keysTo(placed), placed.item))
      .filter(({ role }) => role === 'override');
  }
  if (hasOwnFile(copiesOf(address)?.ownPath ?? gamePathOf(address.path))) return [];
  return [
    {
      title: 'Override in this pack',
      icon: CopyPlus,
      role: 'override',
      run: () => reportFailure(overrideFile(address)),
    },
  ];
}

function deleteItem(title: string, label: string, files: readonly FileAddress[]): TreeMenuItem {
  const change = { title, files: files.map(({ path }): FileChange => ({ kind: 'delete', path })) };
  return { title, icon: Trash2, role: 'delete', run: () => reportFailure(applyDeletion(change, label)) };
}

export function fileMenu(address: FileAddress): TreeMenuItem[] {
  const { path, basePack } = address;
  if (isReadOnly({ path })) return [];
  if (basePack !== undefined) return overrideItems(address);
  const duplicate = (): void =>
    askForPath('Duplicate file', path.replace(/(\.[^./]*)?$/, '_copy$1'), (to) => copyOf(address, to));
  return [
    { title: 'Rename or move…', icon: Pencil, role: 'rename', run: () => askToMove(path) },
    ...(isAudioPath(path) ? [findUsesItem(address)] : []),
    { title: 'Duplicate…', icon: Copy, run: duplicate },
    { title: 'Show in file manager', icon: FolderOpen, run: () => reportFailure(invoke('workspace:reveal', { path })) },
    deleteItem('Delete file', fileNameOf(path), [address]),
  ];
}

export function folderMenu(folder: FileAddress, inside: readonly FileAddress[]): TreeMenuItem[] {
  if (isReadOnly(folder)) return [];
  return [
    { title: 'New file…', icon: FilePlus, role: 'add', run: () => askForNewFile(folder.path) },
    deleteItem('Delete folder', folder.path, inside),
  ];
}
