import { InputError } from '#shared/basics/input-error.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import type { FileChange } from './change.ts';
import { contentOf, fileFromText } from './pack-file.ts';
import { PackStack, packWith, type Pack } from './pack-stack.ts';

function changedPack(pack: Pack, change: FileChange): Pack {
  const { path } = change;
  if (change.kind === 'create')
    return packWith(pack, [[path, fileFromText(path, { text: change.text, encoding: change.encoding ?? 'utf-8' })]]);
  if (change.kind === 'delete') return packWith(pack, [[path, undefined]]);
  const file = pack.files.get(path);
  if (!file) throw new InputError(`${path} is no longer in the pack.`);
  if (change.kind === 'move')
    return packWith(pack, [
      [path, undefined],
      [change.to, { ...file, path: change.to, read: (startByte, endByte) => file.read(startByte, endByte) }],
    ]);
  const { text, encoding } = contentOf(file);
  const content =
    change.kind === 'edit' ? { text: applyEdits(text, change.edits), encoding } : { text, encoding: change.encoding };
  return packWith(pack, [[path, fileFromText(path, content)]]);
}

/** The stack as it is after a fix or an outline action. */
export function changedStack({ own, bases }: PackStack, changes: readonly FileChange[]): PackStack {
  return new PackStack(changes.reduce(changedPack, own), bases);
}
