import type { ReactNode } from 'react';
import { isInVersion } from '#shared/schema/navigate.ts';
import { pathId } from '#shared/text/json/tree.ts';
import { Group, Row, type GroupProps, type RowProps } from '../blocks/row.tsx';
import { problemsAt, useForm, type Form } from '../form-context.tsx';
import type { Slot, SlotProps } from '../model/slot.ts';
import { ChangeMark } from './change-mark.tsx';

function helpOf({ field, node }: Slot, { type }: Form): string {
  if (!isInVersion(field, type.version)) return 'This version of the format does not read it.';
  if (field.unused !== undefined) return field.unused;
  return field.whenAbsent === undefined || node ? field.help : `${field.help} While not set: ${field.whenAbsent}.`;
}

function rowPropsOf(slot: Slot, form: Form, reach: 'here' | 'within'): RowProps {
  return {
    id: pathId(slot.path),
    label: slot.label,
    help: helpOf(slot, form),
    isSet: slot.node !== undefined,
    onReset: form.isReadOnly ? undefined : slot.reset,
    menu: slot.menu,
    changeMark: <ChangeMark slot={slot} />,
    problems: problemsAt(form, slot.path, reach),
  };
}

/** A row whose one control stands for the whole value, and so shows all the problems inside it. */
export function SlotRow({ slot, ...rest }: SlotProps & Pick<RowProps, 'children' | 'isWide'>): ReactNode {
  return <Row {...rowPropsOf(slot, useForm(), 'within')} {...rest} />;
}

export function SlotGroup({ slot, ...rest }: SlotProps & GroupProps): ReactNode {
  return <Group {...rowPropsOf(slot, useForm(), 'here')} {...rest} />;
}
