import type { ReactNode } from 'react';
import { trackOf } from '#shared/audio/voice-command.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { useSoundStates } from '#renderer/state/scenario/sound-states.ts';
import { Picker } from '#renderer/ui/picker.tsx';

interface SoundPickerProps {
  readonly label: string;
  readonly sound: SoundAddress | undefined;
  onPick(sound: SoundAddress): void;
  readonly className?: string | undefined;
}

/** One of all the sounds, machines and rules that have conditions. */
export function SoundPicker({ sound, onPick, ...rest }: SoundPickerProps): ReactNode {
  const states = useSoundStates((all) => all);
  const options = Array.from(states?.values() ?? [], ({ formatId, soundId, volume }) => ({
    value: trackOf(formatId, soundId),
    label: soundId,
    group: volume > 0 ? 'plays' : undefined,
  }));
  const pick = (track: string): void => {
    const state = states?.get(track);
    if (state) onPick({ formatId: state.formatId, soundId: state.soundId });
  };
  return (
    <Picker
      {...rest}
      clipsStart
      placeholder="Choose a sound…"
      value={sound?.soundId ?? ''}
      options={options}
      onPick={pick}
    />
  );
}
