import type { ReactNode } from 'react';
import { childOf, pathId, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { Badge } from '#renderer/ui/feedback.tsx';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { Card, PlayButton, ProblemNotes } from '../forms/blocks/index.ts';
import { AddButton } from '../forms/fields/add-button.tsx';
import { EntryList, type EntryViewProps } from '../forms/fields/entry-list.tsx';
import fieldStyles from '../forms/fields/fields.module.css';
import { numberIn } from '../forms/fields/scalar-rows.tsx';
import { SlotGroup } from '../forms/fields/slot-row.tsx';
import { problemsAt, useForm } from '../forms/form-context.tsx';
import { addToList, entriesIn } from '../forms/model/entries.ts';
import { optionsOf } from '../forms/model/shapes.ts';
import type { SlotProps } from '../forms/model/slot.ts';
import { nameOf, summaryOf } from '../forms/model/summary.ts';
import { WithoutWidget } from '../forms/widgets/number-parts.tsx';
import { asEntry, EntryFields } from './entry-fields.tsx';
import { Share } from './share.tsx';

const isReference = (entry: JsonNode): boolean => textOf(childOf(entry, 'type')) === 'event';

interface SoundListProps extends SlotProps {
  /** The names on offer for a new sound. */
  readonly options: readonly string[];
  /** One for each entry, or none. */
  readonly shares: readonly number[];
  playsOf(name: string, isReference: boolean, index: number): { readonly event: string } | { readonly file: string };
  /** One for each entry, or none. */
  readonly badges?: readonly ReactNode[];
  /** Shown under the list. */
  readonly children?: ReactNode;
}

/** Sounds as sounds.json lists them, each with how often it is picked and a way to hear it. */
export function SoundList(props: SoundListProps): ReactNode {
  const { slot, options, shares, playsOf, badges, children } = props;
  const form = useForm();
  const { field, path } = slot;
  const entryField = field.kind === 'list' && optionsOf(field.item).find((option) => option.kind === 'object');
  if (!entryField) return <WithoutWidget slot={slot} />;

  const settingOf = (entry: JsonNode, key: string): number => Math.max(0, numberIn(form, childOf(entry, key)) ?? 1);
  const renderEntry = ({ slot: entrySlot, isOpen, onToggle }: EntryViewProps): ReactNode => {
    const { node, menu } = entrySlot;
    if (node?.kind !== 'object' && node?.kind !== 'string') return undefined;
    const entry = asEntry(node);
    const name = nameOf(entry) ?? entrySlot.label;
    const index = Number(entrySlot.path.at(-1));
    const [plays, share] = [playsOf(name, isReference(entry), index), shares[index]];
    const extras = (
      <>
        {isReference(entry) ? <Badge>event</Badge> : badges?.[index]}
        {share !== undefined && <Share share={share} />}
        <PlayButton name={name} plays={plays} gain={settingOf(entry, 'volume')} pitch={settingOf(entry, 'pitch')} />
      </>
    );
    const summary = summaryOf(entry, entryField);
    const card = { id: pathId(entrySlot.path), title: name, summary, isOpen, onToggle, menu, extras };
    return (
      <Card {...card} problems={problemsAt(form, entrySlot.path, 'within')}>
        <ProblemNotes problems={problemsAt(form, entrySlot.path, 'here')} className={fieldStyles.inset} />
        <EntryFields slot={{ ...entrySlot, field: entryField }} />
      </Card>
    );
  };
  const addButton = (
    <PickerPopover
      label="Add sound"
      options={options}
      takesAnyText
      onPick={(name) => form.edit(`Add ${name}`, addToList(path, name))}
    >
      <AddButton>Add sound</AddButton>
    </PickerPopover>
  );
  return (
    <SlotGroup slot={slot} count={entriesIn(slot.node).length}>
      <EntryList slot={{ ...slot, field }} renderEntry={renderEntry} addButton={addButton} isAlone />
      {children}
    </SlotGroup>
  );
}
