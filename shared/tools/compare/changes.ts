import { figure } from '#shared/basics/numbers.ts';
import type { HeardSound } from '#shared/format-kit/coverage/search-space.ts';

/** In display order. `changes` is a sound that is as loud as before, and differs in its pitch, files or timing. */
export const CHANGE_KINDS = ['starts', 'stops', 'louder', 'quieter', 'changes'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** How one sound differs in one place. */
export interface SoundChange {
  /** As the first pack has it. */
  readonly sound: string;
  readonly change: ChangeKind;
  /** Volumes, 0 where it is silent. */
  readonly before: number;
  readonly after: number;
  /** What else differs: "pitch: 1 → 1.2". */
  readonly details: readonly string[];
}

export interface Likeness {
  /** In volume and in pitch. */
  readonly tolerance: number;
  /** False between versions of a mod, which spell them differently. */
  readonly comparesTraits: boolean;
}

/** Anything above the noise of the mods' 32-bit numbers. */
export const EXACT: Likeness = { tolerance: 1e-4, comparesTraits: true };

function detailsOf(old: HeardSound, now: HeardSound, { tolerance, comparesTraits }: Likeness): string[] {
  const [oldPitch = 1, newPitch = 1] = [old.pitch, now.pitch];
  const details = Math.abs(oldPitch - newPitch) > tolerance ? [`pitch: ${figure(oldPitch)} → ${figure(newPitch)}`] : [];
  if (!comparesTraits) return details;
  for (const key of Object.keys({ ...old.traits, ...now.traits })) {
    const [was = 'not set', is = 'not set'] = [old.traits[key], now.traits[key]];
    if (was !== is) details.push(`${key}: ${was} → ${is}`);
  }
  return details;
}

/** Undefined if it sounds the same. */
export function changeBetween(
  sound: string,
  old: HeardSound | undefined,
  now: HeardSound | undefined,
  likeness: Likeness,
): SoundChange | undefined {
  const [before, after] = [old?.volume ?? 0, now?.volume ?? 0];
  const details = old && now && Math.min(before, after) > likeness.tolerance ? detailsOf(old, now, likeness) : [];
  const found = (change: ChangeKind): SoundChange => ({ sound, change, before, after, details });
  if (after - before > likeness.tolerance) return found(before > 0 ? 'louder' : 'starts');
  if (before - after > likeness.tolerance) return found(after > 0 ? 'quieter' : 'stops');
  return details.length > 0 ? found('changes') : undefined;
}
