import type { AudioImport, AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import type { Change } from '#shared/pack/change.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { addSoundEvents } from './edits.ts';
import { entryFor, eventFor, eventIdFor } from './imported-sound.ts';

type Wiring = Omit<Change, 'title'>;

/** Gives each sound an event of its own name, ahead of a change that uses those events. */
export function withEvents(stack: PackStack, sounds: readonly ImportedSound[], wiring: Wiring = { files: [] }): Wiring {
  return { ...wiring, files: [...addSoundEvents(stack, sounds.map(eventFor)), ...wiring.files] };
}

export const JAVA_AUDIO_FOLDER = 'assets/*/sounds';

export function javaAudioImport(stack: PackStack): AudioImport {
  return { folderPattern: JAVA_AUDIO_FOLDER, eventOf: eventIdFor, wire: (sounds) => withEvents(stack, sounds) };
}

export function eventTarget(stack: PackStack, event: string): AudioTarget {
  return {
    outcome: 'The event picks among them and the sounds that it has.',
    wire: (sounds) => ({ files: addSoundEvents(stack, [{ event, sounds: sounds.map(entryFor) }]) }),
  };
}
