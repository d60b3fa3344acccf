import { InputError } from '#shared/basics/input-error.ts';
import type { Change } from '#shared/pack/change.ts';
import { requireLegalName } from '#shared/pack/outline-actions.ts';
import type { OutlineAction } from '#shared/pack/outline.ts';
import { appendItem, inSequence, removeValue, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { isList, isMap, nameIn, valueAt } from '#shared/text/json/value.ts';
import type { Definition } from './patcher.ts';

// The outline's edits to definitions that may come from a base pack.

/** `shown` is a place in the merged file after the edit. */
export function patchChange(title: string, { file }: Definition, editor: JsonEditor, shown?: JsonPath): Change {
  const ownText = file.ownTextAfter(editor);
  const reveal = shown &&
    ownText.isNeeded && { path: file.own?.path ?? file.path, jsonPath: file.ownPathIn(ownText, shown) };
  return { title, files: file.changeTo(ownText), ...(reveal && { reveal }) };
}

export function appendPatch(title: string, list: Definition, items: readonly JsonInput[]): Change {
  const { jsonPath, value } = list;
  const editors = items.map(
    (item): JsonEditor =>
      (json) =>
        appendItem(json, jsonPath, item),
  );
  return patchChange(title, list, (json) => inSequence(json, editors), [...jsonPath, isList(value) ? value.length : 0]);
}

interface LayeredItem {
  readonly noun: string;
  readonly name: string;
  readonly isMine: boolean;
  /** The mod lets a pack take an inherited one away. */
  readonly isRemovable: boolean;
  find(): Definition;
}

/** For a named item of a list that a base pack has too. */
export function layeredItemActions({ noun, name, isMine, isRemovable, find }: LayeredItem): OutlineAction[] {
  const inherited = isMine ? find().file.inheritedAt(find().jsonPath) : undefined;
  const duplicate: OutlineAction = {
    role: 'duplicate',
    title: `Duplicate ${noun}`,
    asksName: { initial: `${name}_copy` },
    run(copyName) {
      requireLegalName(copyName);
      const { file, jsonPath, value } = find();
      const list = { file, jsonPath: jsonPath.slice(0, -1), value: valueAt(file.merged, jsonPath.slice(0, -1)) };
      if (isList(list.value) && list.value.some((item) => nameIn(item) === copyName))
        throw new InputError(`There is already a ${noun} called "${copyName}".`);
      return appendPatch(duplicate.title, list, [new Map(isMap(value) ? value : []).set('name', copyName)]);
    },
  };
  const editing = (
    role: OutlineAction['role'],
    title: string,
    editor: (jsonPath: JsonPath) => JsonEditor,
  ): OutlineAction => ({
    role,
    title,
    run: () => patchChange(title, find(), editor(find().jsonPath)),
  });
  const remove = editing('delete', `Delete ${noun}`, (jsonPath) => (json) => removeValue(json, jsonPath));
  if (inherited === undefined) return isMine || isRemovable ? [duplicate, remove] : [duplicate];
  const revert = editing('revert', `Revert ${noun}`, (jsonPath) => (json) => setValue(json, jsonPath, inherited));
  return isRemovable ? [duplicate, revert, remove] : [duplicate, revert];
}
