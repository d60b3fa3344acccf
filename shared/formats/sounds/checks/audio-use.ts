import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { audioIdOf, isLegalId, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf } from '#shared/schema/origin.ts';
import { monoFixOf } from '#shared/sound-events/checks/audio.ts';
import { vorbisInfoAt } from '#shared/sound-events/playback.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { hasGameUnderneath, lowerEntriesOf } from './lower-packs.ts';

// Audio that plays, but does not suit what it is used for.

const MAX_UNSTREAMED_SECONDS = 60;
const isPositional = (id: string): boolean => /^(entity|block|item|music_disc|record)\./.test(keyOf(id));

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
    for (const entry of entries) {
      const { audioPath, location } = entry;
      const mayMatter = !entry.isReference && (!entry.stream || isPositional(id));
      const info = mayMatter && vorbisInfoAt(stack, audioPath);
      if (!info) continue;
      if (info.channels === 2 && isPositional(id)) yield stereoProblem(location, id, stack.own.files.get(audioPath));
      const seconds = info.frames / info.sampleRateHz;
      if (entry.stream || seconds <= MAX_UNSTREAMED_SECONDS) continue;
      const message = `This file lasts ${Math.round(seconds)} s and is not streamed, so the game decodes all of it first and keeps it in memory. Set "stream" to true.`;
      yield { severity: 'info', code: 'long-without-stream', location, message, fix: streamFix(entry) };
    }
  }
}

function* fileProblems(registry: Registry): Iterable<Problem> {
  const { stack, ownFiles, ownEvents } = registry;
  // What a broken sounds.json names is not known.
  if (ownFiles.some(({ isParsed }) => !isParsed)) return;
  const lower = lowerEntriesOf(registry);
  const own = new Set(ownEvents.flatMap(({ entries }) => entries.map(({ audioPath }) => audioPath)));
  const namespaces = new Set([...own, ...lower.keys()].map((path) => path.split('/')[1]));
  if (!hasGameUnderneath(registry)) namespaces.delete('minecraft');
  // The rules of Entity Sound Features name files without any event.
  if ([...stack.own.files.keys()].some((path) => /^assets\/[^/]+\/esf\//.test(path))) namespaces.clear();
  for (const [path, file] of stack.own.files) {
    const id = own.has(path) ? undefined : audioIdOf(path);
    if (id === undefined || !isLegalId(id)) continue;
    const positional = lower.get(path)?.find(isPositional);
    if (positional && vorbisInfoAt(stack, path)?.channels === 2) yield stereoProblem(locate(file), positional, file);
    // A flaw or a doubled extension says more than this note would.
    if (lower.has(path) || !namespaces.has(namespaceOf(id)) || id.endsWith('.ogg') || oggDamageOf(file)) continue;
    const message = 'No sound event names this file, so it never plays. Add it to an event, or remove it.';
    yield { severity: 'info', code: 'unused-audio', location: locate(file), message };
  }
}

export function audioUseProblems(registry: Registry): Problem[] {
  return [...entryProblems(registry), ...fileProblems(registry)];
}
