import type { ReactNode } from 'react';
import type { ObjectField } from '#shared/schema/field.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { nodeAt, textOf, type JsonNode, type JsonObject, type JsonPath } from '#shared/text/json/tree.ts';
import { ObjectFields } from '../forms/fields/object-fields.tsx';
import { FormContext, setterOf, useForm, type Form } from '../forms/form-context.tsx';
import type { SlotProps } from '../forms/model/slot.ts';

/** A bare name as the entry that it is short for. */
export function asEntry(node: JsonNode): JsonObject {
  if (node.kind === 'object') return node;
  const { start, end } = node;
  const key = { kind: 'string', value: 'name', quote: '', start, end } as const;
  return { kind: 'object', start, end, members: [{ start, end, key, value: node }], separators: [undefined] };
}

const spellOut =
  (path: JsonPath): JsonEditor =>
  (document) => {
    const name = textOf(nodeAt(document.root, path));
    return name === undefined ? [] : setValue(document, path, { name });
  };

/** The settings of one sound. A bare name stays bare in the file until it is given a setting. */
export function EntryFields({ slot }: SlotProps<ObjectField>): ReactNode {
  const form = useForm();
  const { node, path } = slot;
  const edit: Form['edit'] = (title, editor, mergeKey) =>
    form.edit(title, (json) => inSequence(json, [spellOut(path), editor]), mergeKey);
  const set: Form['set'] = (target, value) =>
    target.path.at(-1) === 'name' ? form.set(slot, value) : setterOf(edit)(target, value);
  return (
    <FormContext value={node?.kind === 'object' ? form : { ...form, edit, set }}>
      <ObjectFields slot={{ ...slot, node: node && asEntry(node) }} />
    </FormContext>
  );
}
