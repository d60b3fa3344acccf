import type { ReactNode } from 'react';
import { esfIdOf, FORMAT_ID } from '#shared/formats/esf/names.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import { entriesIn } from '#renderer/views/forms/model/entries.ts';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { SoundList } from '#renderer/views/sound-events/sound-list.tsx';
import { useAudioFor } from './variant-shares.tsx';

/** The sounds of a variant. Only the engine knows where each name leads. */
export function VariantSoundsWidget({ slot }: SlotProps): ReactNode {
  const { address } = useForm();
  const answer = useFormatQuery(FORMAT_ID, 'variant', address) ?? [];
  const entries = answer.length === entriesIn(slot.node).length ? answer : [];
  return (
    <SoundList
      slot={slot}
      options={useAudioFor(namespaceOf(esfIdOf(address.path)))}
      shares={entries.length > 1 ? entries.map(({ share }) => share) : []}
      playsOf={(name, _isReference, index) => entries[index]?.plays ?? { event: name }}
    />
  );
}
