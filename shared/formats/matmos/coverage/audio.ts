import type { AudioGap } from '#shared/format-kit/explanation.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { causeAgainstEvent, gapFrom } from '#shared/sound-events/audio-gaps.ts';
import { canPlay, type Machine } from '../logic/machines.ts';
import type { Expansion } from '../model.ts';
import { audioFileOf, hasAudioFile, mayBeGameEvent, soundEventsOf, soundOf } from '../sound-path.ts';

export function audioGapOf(stack: PackStack, { pack, database }: Expansion, machine: Machine): AudioGap | undefined {
  const events = soundEventsOf(stack);
  const ofStream = (path: string): string | undefined =>
    causeAgainstEvent(stack, events.get(soundOf(path)) ?? soundOf(path), mayBeGameEvent);
  const ofShot = (path: string): string | undefined =>
    hasAudioFile(pack, path) ? ofStream(path) : `${audioFileOf(path)} does not exist`;
  const causes = [
    ...machine.streams.filter(canPlay).map(({ path }) => ofStream(path)),
    ...machine.timers.flatMap(({ event }) => {
      const paths = database.value.event?.get(event)?.path;
      return paths?.length ? paths.map(ofShot) : `the event "${event}" ${paths ? 'has no sounds' : 'is not defined'}`;
    }),
  ];
  return gapFrom(causes.length > 0 ? causes : ['it has no stream or event to play']);
}
