import * as z from 'zod';
import { oggInfoOf, type VorbisInfo } from '#shared/audio/ogg-info.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { HIGHEST_PITCH, LOWEST_PITCH } from './declarations/sounds-json.ts';
import type { Registry } from './registry.ts';
import type { Choice } from './resolver.ts';

/** What the code that plays an event, and the player, bring to it. */
export const callSchema = z.lazy(() =>
  z.strictObject({
    volume: z.number().min(0).default(1),
    pitch: z.number().default(1),
    categoryVolume: z.number().min(0).default(1),
    /** In blocks, from the listener. */
    distance: z.number().min(0).default(0),
  }),
);

export type Call = z.output<typeof callSchema>;

export interface Playback {
  readonly file: string;
  readonly gain: number;
  readonly pitch: number;
  /** In blocks: where a mono file has faded to silence. */
  readonly range: number;
}

/** Undefined for a file that is absent or unreadable. */
export function vorbisInfoAt(stack: PackStack, path: string): VorbisInfo | undefined {
  const file = stack.top(path);
  const info = file && oggInfoOf(file);
  return info && 'channels' in info ? info : undefined;
}

export function playbackOf({ stack }: Registry, choice: Choice, call: Call): Playback {
  const volume = call.volume * choice.volume;
  const range = Math.max(isAtLeast(stack.version, '1.9') ? volume : call.volume, 1) * choice.distanceBlocks;
  // Before 1.21.9 a volume above 1 made up for a lowered slider.
  const level = isAtLeast(stack.version, '1.21.9')
    ? clamp(volume, 0, 1) * call.categoryVolume
    : clamp(volume * call.categoryVolume, 0, 1);
  const fades = range > 0 && vorbisInfoAt(stack, choice.file)?.channels !== 2;
  return {
    file: choice.file,
    gain: fades ? level * Math.max(0, 1 - call.distance / range) : level,
    pitch: clamp(call.pitch * choice.pitch, LOWEST_PITCH, HIGHEST_PITCH),
    range,
  };
}
