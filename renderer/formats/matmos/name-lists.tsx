import { useMemo, type ReactNode } from 'react';
import { BLOCK_CHOICES, valuesOf } from '#shared/formats/matmos/fields/narrowing.ts';
import { meaningOf } from '#shared/formats/matmos/logic/wording.ts';
import { NEGATION } from '#shared/formats/matmos/names.ts';
import type { TextField } from '#shared/schema/field.ts';
import { concrete } from '#shared/schema/navigate.ts';
import { Chips } from '#renderer/views/forms/fields/chips.tsx';
import { useOptionsFor } from '#renderer/views/forms/fields/naming.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import type { Slot, SlotProps } from '#renderer/views/forms/model/slot.ts';
import { useLiveState } from './live-state.tsx';

const ANY_NAME: TextField = { kind: 'text', help: '' };

function itemOf({ field }: Slot): TextField {
  const item = field.kind === 'list' ? concrete(field.item) : undefined;
  return item?.kind === 'text' ? item : ANY_NAME;
}

export function ConditionNames({ slot }: SlotProps): ReactNode {
  const state = useLiveState();
  return (
    <SlotRow slot={slot} isWide>
      <Chips slot={slot} item={itemOf(slot)} isOn={(name) => state?.conditions.get(name)?.isTrue} />
    </SlotRow>
  );
}

/** The database's own sets first, then the built-in ones, then the opposite of each. */
export function SetNames({ slot }: SlotProps): ReactNode {
  const state = useLiveState();
  const options = useOptionsFor(itemOf(slot));
  const item = useMemo((): TextField => {
    const sets = (options ?? []).toSorted((a, b) => Number(Boolean(a.help)) - Number(Boolean(b.help)));
    const choices = [
      ...sets.map(({ value, help = '' }) => [value, help]),
      ...sets.map(({ value }) => [NEGATION + value, `While ${value} is off`]),
    ];
    return { ...ANY_NAME, choices: Object.fromEntries(choices) };
  }, [options]);
  return (
    <SlotRow slot={slot} isWide>
      <Chips slot={slot} item={item} isOn={(name) => state?.sets.get(name)} />
    </SlotRow>
  );
}

const BLOCK_NAME: TextField = { ...ANY_NAME, choices: BLOCK_CHOICES };

export function BlockNames({ slot }: SlotProps): ReactNode {
  return (
    <SlotRow slot={slot} isWide>
      <Chips slot={slot} item={BLOCK_NAME} />
    </SlotRow>
  );
}

/** A list has no type of its own, so the condition that uses it says what to offer, and what its numbers mean. */
export function ListEntries({ slot }: SlotProps): ReactNode {
  const cell = useLiveState()?.listedCells.get(String(slot.path.at(-2)));
  const item = { ...ANY_NAME, ...(cell && valuesOf(cell)) };
  return (
    <SlotRow slot={slot} isWide>
      <Chips slot={slot} item={item} captionOf={(value) => cell && meaningOf(cell, value)} />
    </SlotRow>
  );
}
