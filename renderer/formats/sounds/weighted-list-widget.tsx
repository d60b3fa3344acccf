import type { ReactNode } from 'react';
import { ERAS } from '#shared/formats/sounds/eras.ts';
import type { EventReport } from '#shared/formats/sounds/event-report.ts';
import { audioPathOf, parseId, targetIdOf } from '#shared/formats/sounds/ids.ts';
import { soundsFormat } from '#shared/formats/sounds/index.ts';
import { soundsJsonNamespaceOf } from '#shared/formats/sounds/sounds-file.ts';
import { AUDIO_FILE } from '#shared/pack/symbols.ts';
import { keyOf } from '../../documents/store.ts';
import { WithoutWidget } from '../../forms/widgets/number-parts.tsx';
import { useFormatQuery, useNames } from '../../session/analysis.ts';
import { PlayButton } from '../../forms/blocks/index.ts';
import { useForm } from '../../forms/form-context.tsx';
import { entriesIn } from '../../forms/model/entries.ts';
import type { SlotProps } from '../../forms/model/slot.ts';
import { SoundList } from './sound-list.tsx';

/** Asks the engine, because lower packs, missing files and references to other events all shift the odds. */
function useShares(event: string, entryCount: number): number[] {
  const { address } = useForm();
  const merged = useFormatQuery<EventReport>(soundsFormat.id, 'event', { event })?.entries ?? [];
  const own = merged.filter((entry) => keyOf(entry.address) === keyOf(address));
  return merged.length > 1 && own.length === entryCount ? own.map(({ share }) => share) : [];
}

/** The sounds of an event of sounds.json. */
export function WeightedListWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const audioFiles = useNames()[AUDIO_FILE] ?? [];
  const era = ERAS.find(({ since }) => since === form.type.version);
  const namespace = soundsJsonNamespaceOf(form.address.path) ?? '';
  const event = `${namespace}:${slot.path[0]}`;
  const shares = useShares(event, entriesIn(slot.node).length);
  if (!era) return <WithoutWidget slot={slot} />;
  const playsOf = (name: string, isReference: boolean): { event: string } | { file: string } => {
    const target = targetIdOf(name, isReference, namespace, era);
    return isReference ? { event: target } : { file: audioPathOf(target) };
  };
  const playEvent = <PlayButton name={event} plays={{ event: parseId(event, era) }} />;
  return <SoundList {...{ slot, shares, playsOf }} options={audioFiles} headExtras={playEvent} />;
}
