import { TICKS_PER_SECOND } from '#shared/world/world.ts';

// What the list of playing sounds says that a sound is doing.

export const pausingActivity = (ticksLeft: number): string => `Next in ${Math.ceil(ticksLeft / TICKS_PER_SECOND)} s`;

export function fadingActivity(level: number, target: number): string | undefined {
  if (level === target) return undefined;
  return level < target ? 'Fading in' : 'Fading out';
}
