import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ERAS } from '#shared/formats/sounds/eras.ts';
import type { EventReport } from '#shared/formats/sounds/event-report.ts';
import { audioPathOf, parseId, targetIdOf } from '#shared/formats/sounds/ids.ts';
import { soundsFormat } from '#shared/formats/sounds/index.ts';
import { soundsJsonNamespaceOf } from '#shared/formats/sounds/sounds-file.ts';
import { AUDIO_FILE } from '#shared/pack/symbols.ts';
import { childOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { keyOf } from '../../documents/store.ts';
import { Card, PlayButton, ProblemNotes } from '../../forms/blocks/index.ts';
import { EntryList, type EntryViewProps } from '../../forms/fields/entry-list.tsx';
import fieldStyles from '../../forms/fields/fields.module.css';
import { numberIn } from '../../forms/fields/scalar-rows.tsx';
import { SlotGroup } from '../../forms/fields/slot-row.tsx';
import { problemsAt, useForm } from '../../forms/form-context.tsx';
import { addToList, entriesIn } from '../../forms/model/entries.ts';
import { optionsOf } from '../../forms/model/shapes.ts';
import { pathId, type SlotProps } from '../../forms/model/slot.ts';
import { nameOf, summaryOf } from '../../forms/model/summary.ts';
import { WithoutWidget } from '../../forms/widgets/number-parts.tsx';
import { useFormatQuery, useNames } from '../../session/analysis.ts';
import { Button } from '../../ui/button.tsx';
import { Badge } from '../../ui/feedback.tsx';
import { PickerPopover } from '../../ui/picker.tsx';
import { asEntry, EntryFields } from './entry-fields.tsx';
import styles from './weighted-list.module.css';

const isReference = (entry: JsonNode): boolean => textOf(childOf(entry, 'type')) === 'event';

function Share({ share }: { share: number }): ReactNode {
  const percent = `${Math.round(share * 100)}%`;
  return (
    <span className={styles.share} title={`Picked ${percent} of the time`}>
      <i>
        <i style={{ width: percent }} />
      </i>
      {percent}
    </span>
  );
}

/** Asks the engine, because lower packs, missing files and references to other events all shift the odds. */
function useShares(event: string, entryCount: number): number[] {
  const { address } = useForm();
  const merged = useFormatQuery<EventReport>(soundsFormat.id, 'event', { event })?.entries ?? [];
  const own = merged.filter((entry) => keyOf(entry.address) === keyOf(address));
  return merged.length > 1 && own.length === entryCount ? own.map(({ share }) => share) : [];
}

/** The sounds of an event, each with how often it is picked and a way to hear it. */
export function WeightedListWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const audioFiles = useNames()[AUDIO_FILE] ?? [];
  const { field, path } = slot;
  const era = ERAS.find(({ since }) => since === form.type.version);
  const namespace = soundsJsonNamespaceOf(form.address.path) ?? '';
  const event = `${namespace}:${path[0]}`;
  const count = entriesIn(slot.node).length;
  const shares = useShares(event, count);
  const entryField = field.kind === 'list' && optionsOf(field.item).find((option) => option.kind === 'object');
  if (!entryField || !era) return <WithoutWidget slot={slot} />;

  const settingOf = (entry: JsonNode, key: string): number => Math.max(0, numberIn(form, childOf(entry, key)) ?? 1);
  const renderEntry = ({ slot: entrySlot, isOpen, onToggle }: EntryViewProps): ReactNode => {
    const { node, menu } = entrySlot;
    if (node?.kind !== 'object' && node?.kind !== 'string') return undefined;
    const entry = asEntry(node);
    const name = nameOf(entry) ?? entrySlot.label;
    const target = targetIdOf(name, isReference(entry), namespace, era);
    const plays = isReference(entry) ? { event: target } : { file: audioPathOf(target) };
    const share = shares[Number(entrySlot.path.at(-1))];
    const extras = (
      <>
        {isReference(entry) && <Badge>event</Badge>}
        {share !== undefined && <Share share={share} />}
        <PlayButton name={name} plays={plays} gain={settingOf(entry, 'volume')} pitch={settingOf(entry, 'pitch')} />
      </>
    );
    const card = { id: pathId(entrySlot.path), title: name, summary: summaryOf(entry), isOpen, onToggle, menu, extras };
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
      options={audioFiles}
      takesAnyText
      onPick={(name) => form.edit(`Add ${name}`, addToList(path, name))}
    >
      <Button look="quiet" icon={Plus} className={fieldStyles.add}>
        Add sound
      </Button>
    </PickerPopover>
  );
  return (
    <SlotGroup slot={slot} count={count} extras={<PlayButton name={event} plays={{ event: parseId(event, era) }} />}>
      <EntryList slot={{ ...slot, field }} renderEntry={renderEntry} addButton={addButton} />
    </SlotGroup>
  );
}
