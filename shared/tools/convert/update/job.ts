import { hasHabit, type Era } from '#shared/minecraft/eras.ts';
import { keyOf, legalisedPath, namespaceOf } from '#shared/minecraft/ids.ts';
import type { PackReleases } from '#shared/minecraft/sounds/pack-releases.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { SoundsFile } from '#shared/sound-events/sounds-file.ts';
import type { Notes } from '../notes.ts';
import type { UpdateCode } from './wording.ts';

/** What the parts of one update share. */
export interface UpdateJob {
  /** With the overlays of the new release in place. */
  readonly pack: Pack;
  /** Read as the old release reads them. */
  readonly soundsFiles: readonly SoundsFile[];
  readonly releases: PackReleases;
  readonly target: string;
  readonly targetEra: Era;
  notesOn(subject: string, location?: Location): Notes<UpdateCode>;
}

/** The nearest id that the new release accepts. */
export function legalIdIn({ targetEra }: UpdateJob, id: string): string {
  if (hasHabit(targetEra, 'validatesIds')) return `${namespaceOf(id)}:${legalisedPath(keyOf(id))}`;
  return hasHabit(targetEra, 'lowerCasesPaths') ? id.toLowerCase() : id;
}
