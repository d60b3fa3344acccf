import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { createFileChange, editableJsonOf, requireLegalName } from '#shared/pack/outline-actions.ts';
import type { OutlineAction } from '#shared/pack/outline.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { appendItem, inSequence } from '#shared/text/json/edit.ts';
import { printJsonFile, RawJson, type JsonInput } from '#shared/text/json/print.ts';
import { itemsOf, nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import type { Named } from './model.ts';

/** A list in a file of the opened pack, which need not exist yet. */
export interface ListHome {
  readonly path: string;
  readonly jsonPath: JsonPath;
  /** The content of a new file around the list. By default the file is the list. */
  readonly wrap?: (items: JsonInput) => JsonInput;
}

export function appendChange(
  title: string,
  stack: PackStack,
  { path, jsonPath, wrap }: ListHome,
  ...items: readonly JsonInput[]
): Change {
  const file = stack.own.files.get(path);
  if (!file) {
    const change = createFileChange(title, stack, path, printJsonFile(wrap?.(items) ?? items));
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

/** Copies a base pack's list item, as it is written, into a list of the opened pack, where its name replaces it. */
export function overrideItemAction(stack: PackStack, value: object, home: ListHome): OutlineAction {
  const title = 'Override in this pack';
  const { start, end } = nodeOf(value);
  const copy = (): RawJson => new RawJson(jsonOf(locationOf(value).file).text.slice(start, end));
  return { role: 'override', title, run: () => appendChange(title, stack, home, copy()) };
}
