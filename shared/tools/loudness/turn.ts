import { gainOfDecibels } from '#shared/audio/pcm.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import type { VolumeControl } from '#shared/format-kit/levels.ts';
import type { Change } from '#shared/pack/change.ts';

/** A smaller change is lost when a volume is rounded. */
export const LEAST_DECIBELS = 0.05;

/** Goes up only as far as full volume, and its title says how far that was. */
export function turnedBy(control: VolumeControl, wantedDecibels: number): Change {
  const { label, headroomDecibels } = control;
  const decibels = Math.min(wantedDecibels, headroomDecibels);
  if (wantedDecibels > 0 && decibels < LEAST_DECIBELS)
    throw new InputError(`${label} is at full volume. Turn the others down, or make the recording louder.`);
  const subject = label.charAt(0).toLowerCase() + label.slice(1);
  const title = `Turn ${subject} ${decibels > 0 ? 'up' : 'down'} ${roundTo(Math.abs(decibels), 1)} dB`;
  return { title, files: control.scale(gainOfDecibels(decibels)) };
}
