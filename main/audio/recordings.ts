import { basename } from 'node:path';
import type { AudioTags } from '#shared/audio/ogg-tags.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import { titleFor } from '#shared/sound-events/import-names.ts';
import { soundNameFor } from '#shared/sound-events/imported-sound.ts';
import type { Watch } from '../system/watch.ts';
import type { AudioInput } from './audio-jobs.ts';
import { audioWorkers } from './audio-workers.ts';

/** A file on the computer, or one take that was cut from it. */
export interface Recording {
  readonly source: string;
  readonly input: AudioInput;
  /** A name that the game accepts. */
  readonly name: string;
  /** For a take, the name of the whole recording. */
  readonly cutFrom?: string;
  /** For a take, the credits of the whole recording. */
  readonly tags?: AudioTags;
}

export interface FailedRecording {
  readonly source: string;
  readonly message: string;
}

export async function recordingAt(path: string): Promise<Recording> {
  const fileName = basename(path);
  const name = soundNameFor(titleFor(fileName) ? await audioWorkers.run('transliterate', fileName) : fileName);
  return { source: path, input: path, name };
}

/** Cuts each at its silences. One that has none stays as it is. */
export async function splitRecordings(
  wholes: readonly Recording[],
  { signal }: Watch,
): Promise<{ recordings: Recording[]; failed: FailedRecording[] }> {
  const split = async (whole: Recording): Promise<Recording[] | FailedRecording> => {
    const { source, input, name } = whole;
    try {
      const takes = await audioWorkers.run('split', input, { signal });
      const tags = await audioWorkers.run('tags', input, { signal });
      return (
        takes?.map((take, index) => ({ source, input: take, name: `${name}_${index + 1}`, cutFrom: name, tags })) ?? [
          whole,
        ]
      );
    } catch (error) {
      signal?.throwIfAborted();
      return { source, message: messageOf(error) };
    }
  };
  const outcomes = await Promise.all(wholes.map(split));
  return {
    recordings: outcomes.flatMap((outcome) => ('message' in outcome ? [] : outcome)),
    failed: outcomes.flatMap((outcome) => ('message' in outcome ? outcome : [])),
  };
}
