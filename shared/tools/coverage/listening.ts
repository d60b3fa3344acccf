import type { SoundLibrary } from '#shared/audio/stage.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Project } from '#shared/project/project.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { searchSpacesOf } from './coverage.ts';

/** The game's pool of streamed sounds, which music and records draw on too. It skips any more. */
export const STREAM_LIMIT = 8;

export interface Audible {
  readonly formatId: string;
  readonly soundId: string;
  readonly volume: number;
}

/** What the whole pack plays in one scenario. */
export interface Hearing {
  /** Loudest first. */
  readonly sounds: readonly Audible[];
  /** How many streams are open when none of the sounds is pausing. */
  readonly streams: number;
}

const isStreamed = (library: SoundLibrary, event: string): boolean =>
  library.entriesOf(event)?.some(({ stream }) => stream) ?? false;

export function* listen(project: Project, scenarios: readonly Scenario[]): Work<Hearing[]> {
  const searchSpaces = searchSpacesOf(project, scenarios[0] ?? {});
  const hearings: Hearing[] = [];
  for (const scenario of scenarios) {
    const sounds: Audible[] = [];
    let streams = 0;
    for (const { format, searchSpace } of searchSpaces) {
      for (const [soundId, { volume, events }] of searchSpace.heard(scenario)) {
        if (volume === 0 || searchSpace.audioGapOf(soundId)?.isTotal) continue;
        sounds.push({ formatId: format.id, soundId, volume });
        streams += events.filter((event) => isStreamed(project.library, event)).length;
      }
      yield;
    }
    hearings.push({ sounds: sounds.sort((a, b) => b.volume - a.volume), streams });
  }
  return hearings;
}
