import { audioIdOf, keyOf } from '#shared/minecraft/ids.ts';
import { eventsPlaying, gameEventOf } from '#shared/minecraft/sounds/java.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf } from '#shared/schema/origin.ts';
import { monoFixOf } from '#shared/sound-events/checks/audio.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { vorbisInfoAt } from '#shared/sound-events/playback.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { lowerEntriesOf } from './lower-packs.ts';

// Audio that plays, but does not suit what it is used for.

const MAX_UNSTREAMED_SECONDS = 60;

function isPositional(version: string, id: string): boolean {
  const known = isInMinecraft(id) ? gameEventOf(version, keyOf(id)) : undefined;
  return known?.isPositional ?? /^(entity|block|item|music_disc|record)\./.test(keyOf(id));
}

function stereoProblem(location: Location, id: string, file: PackFile | undefined): Problem {
  const message = `${id} plays at a position, but this file is stereo, so it has no direction and does not fade with distance. Make it mono.`;
  return { severity: 'info', code: 'stereo-at-position', location, message, audioFix: file && monoFixOf(file) };
}

/** Worked out when asked for, since there may be hundreds. */
function streamFix({ name, values, location }: SoundEntry): Change {
  const title = 'Stream it';
  return {
    title,
    get files() {
      const [document, path] = [jsonOf(location.file), jsonPathOf(location)];
      const edits = values
        ? setValue(document, [...path.slice(0, -1), 'stream'], true)
        : setValue(document, path, { name, stream: true });
      return editChange(title, location.file, edits).files;
    },
  };
}

function* entryProblems({ stack, ownEvents }: Registry): Iterable<Problem> {
  for (const { id, entries } of ownEvents) {
    const isAtPosition = isPositional(stack.version, id);
    for (const entry of entries) {
      const { audioPath, location } = entry;
      const mayMatter = !entry.isReference && (!entry.stream || isAtPosition);
      const info = mayMatter && vorbisInfoAt(stack, audioPath);
      if (!info) continue;
      if (info.channels === 2 && isAtPosition) yield stereoProblem(location, id, stack.own.files.get(audioPath));
      const seconds = info.frames / info.sampleRateHz;
      if (entry.stream || seconds <= MAX_UNSTREAMED_SECONDS) continue;
      const message = `This file lasts ${Math.round(seconds)} s and is not streamed, so the game decodes all of it first and keeps it in memory. Set "stream" to true.`;
      yield { severity: 'info', code: 'long-without-stream', location, message, fix: streamFix(entry) };
    }
  }
}

/** A file that takes the place of one of the game's, or of a lower pack's. */
function* replacementProblems(registry: Registry): Iterable<Problem> {
  const { stack, ownEvents } = registry;
  const own = new Set(ownEvents.flatMap(({ entries }) => entries.map(({ audioPath }) => audioPath)));
  for (const [path, file] of stack.own.files) {
    const id = own.has(path) ? undefined : audioIdOf(path);
    const lower = lowerEntriesOf(registry).get(path);
    if (id === undefined || !(lower || isInMinecraft(id)) || vorbisInfoAt(stack, path)?.channels !== 2) continue;
    const events = lower ?? eventsPlaying(stack.version, keyOf(id)).map(withNamespace);
    const positional = events.find((event) => isPositional(stack.version, event));
    if (positional) yield stereoProblem(locate(file), positional, file);
  }
}

export function audioUseProblems(registry: Registry): Problem[] {
  return [...entryProblems(registry), ...replacementProblems(registry)];
}
