import { streamsOf } from './logic/machines.ts';
import { playingExpansions, type MatmosModel } from './model.ts';
import { soundEventsOf, soundOf } from './sound-path.ts';

export function loopedEventsOf(model: MatmosModel): string[] {
  const events = soundEventsOf(model.stack);
  return playingExpansions(model)
    .flatMap(({ database }) => streamsOf(database))
    .flatMap(({ path, looping }) => (looping ? (events.get(soundOf(path)) ?? []) : []));
}
