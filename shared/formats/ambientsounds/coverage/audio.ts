import type { AudioGap } from '#shared/format-kit/explanation.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { causeAgainstEvent, gapFrom, knowsNamespaceOf, mayBeGameEventIn } from '#shared/sound-events/audio-gaps.ts';
import type { CompiledSound } from '../engine/compile.ts';
import { FORMAT_ID } from '../names.ts';

/** A null among other events is a pause that the author meant. */
export function audioGapOf(stack: PackStack, sounds: readonly CompiledSound[]): AudioGap | undefined {
  const mayBeSupplied = (id: string): boolean =>
    namespaceOf(id) === FORMAT_ID ? !knowsNamespaceOf(stack, id) : mayBeGameEventIn(stack, id);
  const events = sounds.flatMap((sound) => sound.events.flatMap((event) => event ?? []));
  if (sounds.length > 0 && events.length === 0) return gapFrom(['"files" names no sound event']);
  return gapFrom(events.map((event) => causeAgainstEvent(stack, withNamespace(event), mayBeSupplied)));
}
