import { InputError } from '#shared/basics/input-error.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import type { FileChange } from './change.ts';
import { contentOf, fileFromText, type PackFile } from './pack-file.ts';
import { PackStack, packWith, type Pack } from './pack-stack.ts';

const ownFileAt = (path: string, file: PackFile): PackFile => ({
  ...file,
  path,
  basePack: undefined,
  read: (startByte, endByte) => file.read(startByte, endByte),
});

function changedPack(stack: PackStack, change: FileChange): Pack {
  const [pack, { path }] = [stack.own, change];
  if (change.kind === 'create')
    return packWith(pack, [[path, fileFromText(path, { text: change.text, encoding: change.encoding ?? 'utf-8' })]]);
  if (change.kind === 'delete') return packWith(pack, [[path, undefined]]);
  const source = change.kind === 'copy' ? change.from : { path };
  const file = stack.fileAt(source);
  if (!file) throw new InputError(`${source.path} is no longer in the pack.`);
  if (change.kind === 'copy') return packWith(pack, [[path, ownFileAt(path, file)]]);
  if (change.kind === 'move')
    return packWith(pack, [
      [path, undefined],
      [change.to, ownFileAt(change.to, file)],
    ]);
  const { text, encoding } = contentOf(file);
  const content =
    change.kind === 'edit' ? { text: applyEdits(text, change.edits), encoding } : { text, encoding: change.encoding };
  return packWith(pack, [[path, fileFromText(path, content)]]);
}

/** The stack as it is after a fix or an outline action. */
export function changedStack({ own, bases }: PackStack, changes: readonly FileChange[]): PackStack {
  return changes.reduce((stack, change) => new PackStack(changedPack(stack, change), bases), new PackStack(own, bases));
}
