import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { ConcreteField, ObjectField } from '#shared/schema/field.ts';
import { concrete, fieldOfKey, initialValueOf, labelOf, offeredFields } from '#shared/schema/navigate.ts';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { childOf } from '#shared/text/json/tree.ts';
import { isMap } from '#shared/text/json/value.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { PickerPopover, type PickerOption } from '#renderer/ui/picker.tsx';
import { askName } from '../blocks/ask-name.tsx';
import { Section } from '../blocks/row.tsx';
import { AnyField, useForm } from '../form-context.tsx';
import { entriesIn } from '../model/entries.ts';
import type { Slot, SlotProps } from '../model/slot.ts';
import { AddButton } from './add-button.tsx';

const UNKNOWN_KEY: ConcreteField = {
  kind: 'any',
  section: 'Not recognised',
  help: 'The format has no setting of this name. It stays in the file until you remove it.',
};

/** Writing one of these would change what plays before the author has chosen anything. */
const startsBlank = (field: ConcreteField): boolean =>
  field.initial === undefined && (field.kind === 'list' || (field.kind === 'text' && !field.default));

interface ObjectFieldsProps extends SlotProps<ObjectField> {
  /** In a card they would outnumber the settings, so only the top of a form has them. */
  readonly hasHeadings?: boolean;
}

/** The keys of an object, by section: what is set or matters most, and a picker for the rest. */
export function ObjectFields({ slot: { field: object, node, path }, hasHeadings }: ObjectFieldsProps): ReactNode {
  const form = useForm();
  const { version } = form.type;
  const [blankKeys, setBlankKeys] = useState<readonly string[]>([]);
  const { layers } = form.file;
  // The studio chooses how a patch joins its base.
  const joiningKey = layers && !layers.canShrink ? form.type.layering?.joiningKey : undefined;
  const offered = offeredFields(object, version).filter(([key]) => key !== joiningKey);
  // What the opened pack took away keeps its row, so that it can be reverted.
  const inherited = layers?.inheritedAt(path);
  const inheritedKeys = isMap(inherited) ? [...inherited.keys()] : [];
  const wanted = offered.filter(([key, field]) => field.required || field.isProminent || blankKeys.includes(key));
  const shown = new Set([
    ...wanted.map(([key]) => key),
    ...inheritedKeys,
    ...entriesIn(node).map(({ step }) => String(step)),
  ]);
  const keys = [...new Set([...Object.keys(object.fields), ...shown])].filter((key) => shown.has(key));
  const declarationOf = (key: string): ConcreteField => fieldOfKey(object, key) ?? UNKNOWN_KEY;

  const slotOf = (key: string): Slot => {
    const field = declarationOf(key);
    const label = Object.hasOwn(object.fields, key) ? labelOf(key, field) : key;
    const slot = { field, label, node: childOf(node, key), path: [...path, key] };
    const remove = (): void => {
      setBlankKeys(blankKeys.filter((other) => other !== key));
      form.edit(`Remove ${label.toLowerCase()}`, (json) => removeValue(json, slot.path));
    };
    if (form.isReadOnly || field.required || !(slot.node || blankKeys.includes(key))) return slot;
    if (field === UNKNOWN_KEY) return { ...slot, menu: [{ title: 'Remove', icon: Trash2, run: remove }] };
    return { ...slot, reset: remove };
  };

  const add = (key: string): void => {
    const { field, label, path: added } = slotOf(key);
    if (startsBlank(field)) setBlankKeys([...blankKeys, key]);
    else form.edit(`Add ${label.toLowerCase()}`, (json) => setValue(json, added, initialValueOf(field, version)));
    form.show(added);
  };
  const pick = (key: string): void => {
    const pattern = object.patternFields?.find(({ example }) => example === key);
    if (!pattern) return add(key);
    const refuse = (name: string): string | undefined => {
      if (shown.has(name)) return 'That one is already there.';
      return pattern.keys.test(name) ? undefined : `The name must have the form of ${key}.`;
    };
    askName({ title: 'Add a setting', initial: key, refuse, onAnswer: add });
  };

  const waiting = [
    ...offered.filter(([key]) => !shown.has(key)).map(([key, field]) => ({ key, field, label: labelOf(key, field) })),
    ...(object.patternFields ?? []).map(({ example, field }) => ({
      key: example,
      field: concrete(field),
      label: example,
    })),
  ].map(({ key, field, label }): PickerOption => ({ value: key, label, help: field.help, group: field.section }));
  const picker = (label: string, options: PickerOption[], button: ReactElement): ReactNode =>
    options.length > 0 &&
    !form.isReadOnly && (
      <PickerPopover label={label} options={options} onPick={pick}>
        {button}
      </PickerPopover>
    );

  const sections = new Set([undefined, ...keys.map((key) => declarationOf(key).section)]);
  return (
    <>
      {[...sections].map((section) => {
        const members = keys.filter((key) => declarationOf(key).section === section);
        const label = `Add a setting under ${section}`;
        const options = waiting.filter(({ group }) => group === section);
        const action = picker(label, options, <IconButton icon={Plus} label={label} />);
        return (
          members.length > 0 && (
            <Section key={section ?? ''} title={hasHeadings ? section : undefined} action={action}>
              {members.map((key) => (
                <AnyField key={key} slot={slotOf(key)} />
              ))}
            </Section>
          )
        );
      })}
      {picker('Add setting', waiting, <AddButton>Add setting{object.noun && ` to this ${object.noun}`}</AddButton>)}
    </>
  );
}
