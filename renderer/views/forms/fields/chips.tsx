import { useState, type ReactNode } from 'react';
import { worstOf } from '#shared/pack/problem.ts';
import type { TextField } from '#shared/schema/field.ts';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { pathId, textOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { Button } from '#renderer/ui/button.tsx';
import { problemsAt, useForm, useSpotlightInside } from '../form-context.tsx';
import { addToList } from '../model/entries.ts';
import type { Slot, SlotProps } from '../model/slot.ts';
import { isMine } from './change-mark.tsx';
import { AddChip, Chip } from './chip.tsx';
import styles from './fields.module.css';
import { NamePreview, useOptionsFor } from './naming.tsx';

const CHIPS_AT_FIRST = 80;

function chipsOf({ node, path }: Slot): { node: JsonNode; path: JsonPath }[] {
  if (node?.kind === 'array') return node.items.map((item, index) => ({ node: item, path: [...path, index] }));
  return node && textOf(node) ? [{ node, path }] : [];
}

interface ChipsProps extends SlotProps {
  readonly item: TextField;
  /** Gives a name a light, where it stands for something that is on or off just now. */
  readonly isOn?: (name: string) => boolean | undefined;
  /** Says what a name stands for, where it is only a number. */
  readonly captionOf?: (name: string) => string | undefined;
  readonly hintOf?: (name: string) => string;
}

/** A list of names, or a lone name that stands for one. */
export function Chips({ slot, item, isOn, captionOf, hintOf }: ChipsProps): ReactNode {
  const form = useForm();
  const [limit, setLimit] = useState(CHIPS_AT_FIRST);
  useSpotlightInside(slot.path, (step) => setLimit(Math.max(limit, Number(step) + 1)));
  const chips = chipsOf(slot);
  const used = new Set(chips.map(({ node }) => textOf(node)));
  const options = (useOptionsFor(item) ?? []).filter(({ value }) => !used.has(value));

  const remove = (path: JsonPath, name: string): void => {
    // An empty list often matches nothing, while an absent one asks for nothing, which is what the author means here.
    if (chips.length === 1 && slot.reset) return slot.reset();
    form.edit(`Remove ${name}`, (json) => (path === slot.path ? setValue(json, path, []) : removeValue(json, path)));
  };
  return (
    <div className={styles.chips}>
      {chips.slice(0, limit).map(({ node, path }) => {
        const name = textOf(node) ?? (form.text.slice(node.start, node.end) || 'null');
        return (
          <Chip
            key={pathId(path)}
            name={name}
            caption={captionOf?.(name)}
            hint={hintOf?.(name)}
            disabled={form.isReadOnly}
            severity={worstOf(problemsAt(form, path, 'within'))}
            isOn={isOn?.(name)}
            isMine={isMine(form, path)}
            options={options}
            initialSearch={name}
            takesAnyText
            onPick={(picked) => form.edit(`Change ${name}`, (json) => setValue(json, path, picked))}
            onRemove={() => remove(path, name)}
          >
            <NamePreview field={item} name={name} className={styles.chipButton} />
          </Chip>
        );
      })}
      {chips.length > limit && (
        <Button look="quiet" className={styles.addChip} onClick={() => setLimit(Infinity)}>
          {chips.length - limit} more
        </Button>
      )}
      {form.isReadOnly ? (
        chips.length === 0 && <span className={styles.absent}>{slot.node ? 'Empty' : 'Not set'}</span>
      ) : (
        <AddChip
          label={`Add to ${slot.label}`}
          options={options}
          takesAnyText
          onPick={(picked) => form.edit(`Add ${picked}`, addToList(slot.path, picked))}
        >
          {chips.length === 0 && 'Add'}
        </AddChip>
      )}
    </div>
  );
}
