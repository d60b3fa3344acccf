import type { FileChange } from '../pack/change.ts';
import { contentOf, fileFromBytes, fileFromText } from '../pack/pack-file.ts';
import { PackStack, packWith, type Pack } from '../pack/pack-stack.ts';
import { applyEdits } from '../text/text-edit.ts';

function changedPack(pack: Pack, change: FileChange) {
  const { path } = change;
  if (change.kind === 'create')
    return packWith(pack, [[path, fileFromText(path, { text: change.text, encoding: change.encoding ?? 'utf-8' })]]);
  if (change.kind === 'delete') return packWith(pack, [[path, undefined]]);
  const file = pack.files.get(path)!;
  if (change.kind === 'move')
    return packWith(pack, [
      [path, undefined],
      [change.to, fileFromBytes(change.to, file.read())],
    ]);
  const { text, encoding } = contentOf(file);
  const content =
    change.kind === 'edit' ? { text: applyEdits(text, change.edits), encoding } : { text, encoding: change.encoding };
  return packWith(pack, [[path, fileFromText(path, content)]]);
}

/** The stack as it is after a fix or an outline action. */
export function changedStack({ own, bases }: PackStack, changes: readonly FileChange[]) {
  return new PackStack(changes.reduce(changedPack, own), bases);
}
