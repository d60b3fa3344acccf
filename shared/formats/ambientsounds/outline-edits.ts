import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { createFileChange, editableJsonOf, requireLegalName } from '#shared/pack/outline-actions.ts';
import type { OutlineAction } from '#shared/pack/outline.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { appendItem, inSequence } from '#shared/text/json/edit.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { itemsOf, nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import type { Named } from './model.ts';

/** A list in a file of the opened pack. If the file does not exist yet, it is made as that list. */
interface ListHome {
  readonly path: string;
  readonly jsonPath: JsonPath;
}

export function appendChange(
  title: string,
  stack: PackStack,
  { path, jsonPath }: ListHome,
  ...items: readonly JsonInput[]
): Change {
  const file = stack.own.files.get(path);
  if (!file) {
    const change = createFileChange(title, stack, path, printJsonFile(items));
    return { ...change, reveal: { path, jsonPath: [...jsonPath, 0] } };
  }
  const document = editableJsonOf(file);
  const list = nodeAt(document.root, jsonPath);
  const index = itemsOf(list).length;
  return {
    ...editChange(
      title,
      file,
      inSequence(
        document,
        items.map((item) => (current) => appendItem(current, jsonPath, item)),
      ),
    ),
    reveal: { path, jsonPath: [...jsonPath, index] },
  };
}

export function addAction(
  noun: string,
  siblings: readonly Named<unknown>[],
  create: (title: string, name: string) => Change,
): OutlineAction {
  const title = `Add ${noun}`;
  const isTaken = (name: string): boolean => siblings.some((sibling) => sibling.name === name);
  return {
    role: 'add',
    title,
    asksName: { initial: unusedName(`new_${noun.replaceAll(' ', '_')}`, isTaken) },
    run(name) {
      requireLegalName(name);
      if (isTaken(name)) throw new InputError(`There is already a ${noun} called "${name}".`);
      return create(title, name);
    },
  };
}
