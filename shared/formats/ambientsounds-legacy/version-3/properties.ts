import { memoize } from '#shared/basics/memoize.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { Outcome } from './evaluate.ts';
import { STEP_KEYS, type Condition, type Properties } from './values.ts';

export const DEFAULT_STEP = 0.005;

const PROPERTY_KEYS = ['pitch', 'mute', 'pause', 'length', 'transition', 'underwater-pitch', ...STEP_KEYS] as const;

/** On a sound, what is not written is inherited. */
const soundProperties = memoize((condition: Condition): Properties =>
  Object.fromEntries(PROPERTY_KEYS.flatMap((key) => (condition[key] === undefined ? [] : [[key, condition[key]]]))),
);

/** On a region these are filled in, so that a variant wipes out the values of its region. */
export const regionProperties = memoize((condition: Condition): Properties => {
  const { 'fade-volume': volumeStep = DEFAULT_STEP, 'fade-pitch': pitchStep = DEFAULT_STEP, mute = 0 } = condition;
  return {
    pitch: 1,
    'fade-in-volume': volumeStep,
    'fade-out-volume': volumeStep,
    'fade-in-pitch': pitchStep,
    'fade-out-pitch': pitchStep,
    ...soundProperties(condition),
    mute: clamp(mute, 0, 1),
  };
});

export function layeredProperties(region: Outcome, sound: Outcome): Properties {
  const properties = {};
  for (let link: Outcome | undefined = region; link; link = link.variant)
    Object.assign(properties, regionProperties(link.condition));
  for (let link: Outcome | undefined = sound; link; link = link.variant)
    Object.assign(properties, soundProperties(link.condition));
  return properties;
}

export function targetPitchOf({ pitch = 1, 'underwater-pitch': bend }: Properties, depth: number): number {
  const span = bend && bend.max > bend.min ? bend.max - bend.min : 1;
  return clamp(Math.fround(pitch + (bend ? (depth / span) * bend['distance-factor'] : 0)), 0.5, 2);
}
