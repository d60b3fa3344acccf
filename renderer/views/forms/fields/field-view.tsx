import { Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConcreteField } from '#shared/schema/field.ts';
import { concrete } from '#shared/schema/navigate.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { MenuItem } from '#renderer/ui/menu.tsx';
import { useForm, type Form } from '../form-context.tsx';
import { entriesIn } from '../model/entries.ts';
import { optionsOf, reshaped, shapeName, shapeOf } from '../model/shapes.ts';
import type { Slot, SlotProps } from '../model/slot.ts';
import { Chips } from './chips.tsx';
import { EntryList } from './entry-list.tsx';
import styles from './fields.module.css';
import { ObjectFields } from './object-fields.tsx';
import { RawRow } from './raw-row.tsx';
import { BooleanRow, NumberRow, TextRow } from './scalar-rows.tsx';
import { SlotGroup, SlotRow } from './slot-row.tsx';

/** Offers the other options of a union, or the right type for a wrong value. */
function withReshaping(form: Form, slot: Slot, shape: ConcreteField | undefined): Slot {
  const others = form.isReadOnly ? [] : optionsOf(slot.field).filter(({ kind }) => kind !== shape?.kind);
  const items = others.map((option): MenuItem => {
    const title = `Change to ${shapeName(option)}`;
    const value = reshaped(slot.node, option, form.type.version);
    return { title, icon: Shuffle, run: () => form.edit(title, (json) => setValue(json, slot.path, value)) };
  });
  return { ...slot, menu: [...items, ...(slot.menu ?? [])] };
}

/** Chooses the control for a value. */
export function FieldView({ slot: declared }: SlotProps): ReactNode {
  const form = useForm();
  const shape = shapeOf(declared.field, declared.node, form.type.coercion);
  const Widget = form.widgets[declared.field.widget ?? ''];
  if (shape && Widget) return <Widget slot={declared} />;

  const slot = withReshaping(form, declared, shape);
  if (!shape) return <RawRow slot={slot} />;
  const field = { ...shape, help: declared.field.help };
  switch (field.kind) {
    case 'number':
      return <NumberRow slot={{ ...slot, field }} />;
    case 'boolean':
      return <BooleanRow slot={{ ...slot, field }} />;
    case 'text':
      return <TextRow slot={{ ...slot, field }} />;
    case 'object':
      return (
        <SlotGroup slot={slot}>
          <div className={styles.nested}>
            <ObjectFields slot={{ ...slot, field }} />
          </div>
        </SlotGroup>
      );
    case 'list':
    case 'map': {
      const item = field.kind === 'list' ? concrete(field.item) : undefined;
      return item?.kind === 'text' ? (
        <SlotRow slot={slot} isWide>
          <Chips slot={slot} item={item} />
        </SlotRow>
      ) : (
        <SlotGroup slot={slot} count={entriesIn(slot.node).length}>
          <EntryList slot={{ ...slot, field }} />
        </SlotGroup>
      );
    }
    default:
      return <RawRow slot={slot} />;
  }
}
