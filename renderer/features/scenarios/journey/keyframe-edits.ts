import type { Keyframe, Keyframes } from '#shared/world/journey.ts';

/** Puts it in its place, over any at the same time. The first of a new journey is its start, whatever its time. */
export function withKeyframe(keyframes: Keyframes | undefined, keyframe: Keyframe): Keyframes {
  if (!keyframes) return [{ ...keyframe, atSeconds: 0 }];
  const [first, ...later] = keyframes;
  if (keyframe.atSeconds === 0) return [keyframe, ...later];
  const others = later.filter(({ atSeconds }) => atSeconds !== keyframe.atSeconds);
  return [first, ...[...others, keyframe].sort((a, b) => a.atSeconds - b.atSeconds)];
}

/** Without its start, a journey begins at the next keyframe. */
export function withoutKeyframe(keyframes: Keyframes, seconds: number): Keyframes | undefined {
  const [first, ...later] = keyframes.filter(({ atSeconds }) => atSeconds !== seconds);
  if (!first) return undefined;
  const shifted = ({ atSeconds, scenario }: Keyframe): Keyframe => ({
    atSeconds: atSeconds - first.atSeconds,
    scenario,
  });
  return [shifted(first), ...later.map(shifted)];
}

/** The start stays where it is, and no keyframe lands on another. */
export function withKeyframeMoved(keyframes: Keyframes, fromSeconds: number, toSeconds: number): Keyframes {
  const moved = keyframes.find(({ atSeconds }) => atSeconds === fromSeconds);
  if (!moved || fromSeconds === 0 || keyframes.some(({ atSeconds }) => atSeconds === toSeconds)) return keyframes;
  return withKeyframe(withoutKeyframe(keyframes, fromSeconds), { ...moved, atSeconds: toSeconds });
}
