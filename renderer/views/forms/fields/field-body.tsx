import type { ReactNode } from 'react';
import { concrete } from '#shared/schema/navigate.ts';
import { ProblemNotes } from '../blocks/problem-notes.tsx';
import { AnyField, problemsAt, useForm } from '../form-context.tsx';
import { shapeOf } from '../model/shapes.ts';
import type { SlotProps } from '../model/slot.ts';
import { Chips } from './chips.tsx';
import { EntryList } from './entry-list.tsx';
import styles from './fields.module.css';
import { ObjectFields } from './object-fields.tsx';

/** The item that a form is opened on. The page already has its name and help, so a container shows just its content. */
export function FieldBody({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const field = shapeOf(slot.field, slot.node, form.type.coercion);
  const isContainer = field?.kind === 'object' || field?.kind === 'list' || field?.kind === 'map';
  if (!isContainer || form.widgets[slot.field.widget ?? '']) {
    return <AnyField slot={{ ...slot, field: { ...slot.field, help: '' } }} />;
  }
  const item = field.kind === 'list' ? concrete(field.item) : undefined;
  if (item?.kind === 'text') {
    return (
      <div className={styles.inset}>
        <Chips slot={slot} item={item} />
        <ProblemNotes problems={problemsAt(form, slot.path, 'within')} />
      </div>
    );
  }
  return (
    <>
      <ProblemNotes problems={problemsAt(form, slot.path, 'here')} className={styles.inset} />
      {field.kind === 'object' ? (
        <ObjectFields slot={{ ...slot, field }} hasHeadings />
      ) : (
        <EntryList slot={{ ...slot, field }} isAlone />
      )}
    </>
  );
}
