import type { ReactNode } from 'react';
import { cellInWords, demandInWords } from '#shared/formats/matmos/logic/wording.ts';
import { pathId } from '#shared/text/json/tree.ts';
import { Card } from '#renderer/views/forms/blocks/index.ts';
import { EntryList, type EntryViewProps } from '#renderer/views/forms/fields/entry-list.tsx';
import { SlotGroup } from '#renderer/views/forms/fields/slot-row.tsx';
import { AnyField, problemsAt, useForm } from '#renderer/views/forms/form-context.tsx';
import { entriesIn } from '#renderer/views/forms/model/entries.ts';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { sentenceIn } from './sentence.tsx';

function ConditionCard({ slot, isOpen, onToggle }: EntryViewProps): ReactNode {
  const { field, path, label, menu } = slot;
  const problems = problemsAt(useForm(), path, 'within');
  const sentence = sentenceIn(slot);
  const summary = `${cellInWords(sentence)} ${demandInWords(sentence)}`;
  return (
    <Card id={pathId(path)} title={label} {...{ summary, isOpen, onToggle, problems, menu }}>
      <AnyField slot={{ ...slot, field: { ...field, help: '' }, menu: [] }} />
    </Card>
  );
}

/** Each in plain words until it is opened, since dozens of sets of pickers are slow to draw and to read. */
export function ConditionList({ slot }: SlotProps): ReactNode {
  const { field, node } = slot;
  if (field.kind !== 'map') return undefined;
  return (
    <SlotGroup slot={slot} count={entriesIn(node).length}>
      <EntryList slot={{ ...slot, field }} renderEntry={(props) => <ConditionCard {...props} />} />
    </SlotGroup>
  );
}
