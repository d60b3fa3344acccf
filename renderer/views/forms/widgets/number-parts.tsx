import type { ComponentProps, ReactNode } from 'react';
import type { NumberField } from '#shared/schema/field.ts';
import { fieldOfKey } from '#shared/schema/navigate.ts';
import { removeValue } from '#shared/text/json/edit.ts';
import { childOf, pathId } from '#shared/text/json/tree.ts';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { numberIn } from '../fields/scalar-rows.tsx';
import { AnyField, useForm, type Form } from '../form-context.tsx';
import { entriesIn } from '../model/entries.ts';
import { stepOf } from '../model/scale.ts';
import type { Slot, SlotProps } from '../model/slot.ts';
import styles from './widgets.module.css';

// For widgets that show an object of a few numbers as one control.

export interface NumberPart {
  readonly id: string;
  readonly label: string;
  readonly field: NumberField;
  readonly value: number | undefined;
  set(value: number): void;
  clear(): void;
}

/** Undefined if the object holds anything else, which the widget would hide. */
export function numberPartsOf(form: Form, slot: Slot, keys: readonly string[]): NumberPart[] | undefined {
  const { field: object, node } = slot;
  const isPlain = entriesIn(node).every(
    (entry) => keys.includes(String(entry.step)) && numberIn(form, entry.node) !== undefined,
  );
  if (object.kind !== 'object' || !isPlain) return undefined;
  return keys.flatMap((key) => {
    const field = fieldOfKey(object, key);
    if (field?.kind !== 'number') return [];
    const [path, label] = [[...slot.path, key], `${slot.label} ${key}`];
    const id = pathId(path);
    const set = (value: number): void => form.set({ path, label }, value);
    const clear = (): void => form.edit(`Change ${label.toLowerCase()}`, (json) => removeValue(json, path), id);
    return { id, label, field, set, clear, value: numberIn(form, childOf(node, key)) };
  });
}

/** The field as it would be shown if it named no widget. */
export function WithoutWidget({ slot }: SlotProps): ReactNode {
  return <AnyField slot={{ ...slot, field: { ...slot.field, widget: undefined } }} />;
}

export function CaptionedNumber({
  caption,
  ...input
}: ComponentProps<typeof NumberInput> & { caption: string }): ReactNode {
  return (
    <label className={styles.box}>
      <span>{caption}</span>
      <NumberInput disabled={useForm().isReadOnly} {...input} />
    </label>
  );
}

export function PartBox({ part, ...words }: { part: NumberPart; caption: string; placeholder: string }): ReactNode {
  const { id, label, field, value, set, clear } = part;
  const box = { value, step: stepOf(field), isInteger: field.isInteger, onCommit: set, onClear: clear };
  return <CaptionedNumber {...box} {...words} aria-label={label} title={field.help} data-path={id} />;
}
