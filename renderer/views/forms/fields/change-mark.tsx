import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { printJson, styleOf } from '#shared/text/json/print.ts';
import { isList, isMap, isSameValue, valueAt, type JsonValue } from '#shared/text/json/value.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { useForm, type Form } from '../form-context.tsx';
import type { Slot } from '../model/slot.ts';
import styles from './fields.module.css';

/** Whether the opened pack changes this value. Inside an item that it adds, only the item counts. */
export function isMine({ file: { layers } }: Form, path: JsonPath): boolean {
  if (!layers?.own || layers.inheritedAt(path.slice(0, -1)) === undefined) return false;
  return !isSameValue(valueAt(layers.merged, path), layers.inheritedAt(path));
}

function revertHint(inherited: JsonValue | undefined): string {
  if (inherited === undefined) return 'Your pack adds this. Click to revert it.';
  const value = isList(inherited) || isMap(inherited) ? '' : ` to ${printJson(inherited, styleOf(''))}`;
  return `Your pack changes this. Click to revert it${value}.`;
}

/** Marks a value that the opened pack changes, and takes the change back. */
export function ChangeMark({ slot: { path, label } }: { slot: Pick<Slot, 'path' | 'label'> }): ReactNode {
  const form = useForm();
  if (!isMine(form, path)) return undefined;
  const inherited = form.file.layers?.inheritedAt(path);
  const revert = (): void =>
    form.edit(`Revert ${label.toLowerCase()}`, (json) =>
      inherited === undefined ? removeValue(json, path) : setValue(json, path, inherited),
    );
  return (
    <Tooltip text={revertHint(inherited)}>
      <Button
        icon={Undo2}
        look="quiet"
        className={styles.changeMark}
        aria-label={`Revert ${label}`}
        disabled={form.isReadOnly}
        onClick={revert}
      />
    </Tooltip>
  );
}
