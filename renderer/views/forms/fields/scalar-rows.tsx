import type { ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import type { BooleanField, NumberField, TextField } from '#shared/schema/field.ts';
import { textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { Slider, Switch } from '#renderer/ui/controls.tsx';
import { Picker } from '#renderer/ui/picker.tsx';
import { NumberInput, TextInput } from '#renderer/ui/text-input.tsx';
import { useForm, type Form } from '../form-context.tsx';
import { impliedValueOf, sliderSpanOf, stepOf } from '../model/scale.ts';
import type { SlotProps } from '../model/slot.ts';
import { useReading } from '../use-reading.ts';
import styles from './fields.module.css';
import { NamePreview, useOptionsFor } from './naming.tsx';
import { SlotRow } from './slot-row.tsx';
import { useTextWriter } from './use-text-writer.ts';
import { YesOrNo } from './yes-or-no.tsx';

/** The number as the game reads it, which may be written as a text. */
export function numberIn({ type }: Form, node: JsonNode | undefined): number | undefined {
  const value = node && type.coercion.decimal(node);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function NumberRow({ slot }: SlotProps<NumberField>): ReactNode {
  const form = useForm();
  const { field, label } = slot;
  const value = numberIn(form, slot.node);
  const span = sliderSpanOf(field);
  const implied = impliedValueOf(field);
  return (
    <SlotRow slot={slot}>
      {span && (
        <Slider
          label={label}
          min={span[0]}
          max={span[1]}
          step={stepOf(field)}
          value={clamp(value ?? implied ?? span[0], ...span)}
          isImplied={value === undefined}
          disabled={form.isReadOnly}
          onChange={(moved) => form.set(slot, moved)}
        />
      )}
      <NumberInput
        aria-label={label}
        value={value}
        placeholder={String(implied ?? '–')}
        isInteger={field.isInteger}
        step={field.isInteger ? 1 : stepOf(field)}
        disabled={form.isReadOnly}
        onCommit={(typed) => form.set(slot, typed)}
        onClear={slot.reset}
      />
      <span className={styles.unit}>{field.unit}</span>
    </SlotRow>
  );
}

export function BooleanRow({ slot }: SlotProps<BooleanField>): ReactNode {
  const form = useForm();
  const { field, node, label } = slot;
  const value = node ? form.type.coercion.boolean(node) === true : field.default;
  const now = useReading(field);
  const shared = { label, disabled: form.isReadOnly };
  return (
    <SlotRow slot={slot}>
      {field.default === undefined ? (
        // Without a default, "no" differs from leaving the key out, which a switch cannot show.
        <YesOrNo {...shared} value={String(value)} onChange={(answer) => form.set(slot, answer === 'true')} />
      ) : (
        <Switch {...shared} value={value === true} onChange={(isOn) => form.set(slot, isOn)} />
      )}
      {typeof now === 'boolean' && <span className={styles.now}>now {now ? 'yes' : 'no'}</span>}
    </SlotRow>
  );
}

export function TextRow({ slot }: SlotProps<TextField>): ReactNode {
  const form = useForm();
  const { field, label } = slot;
  const value = textOf(slot.node) ?? '';
  const options = useOptionsFor(field);
  const shared = { value, placeholder: field.default ?? field.whenAbsent, disabled: form.isReadOnly };
  const write = useTextWriter(slot);
  return (
    <SlotRow slot={slot}>
      {options ? (
        <Picker {...shared} label={label} options={options} takesAnyText onPick={write} />
      ) : (
        <TextInput {...shared} aria-label={label} onCommit={write} />
      )}
      <NamePreview field={field} name={value} />
    </SlotRow>
  );
}
