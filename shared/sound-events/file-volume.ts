import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { audioPathOf } from '#shared/minecraft/ids.ts';
import type { Change } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { jsonPathOf } from '#shared/schema/origin.ts';
import type { Registry } from './registry.ts';
import type { SoundEntry } from './sounds-file.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';

/** The game refuses a volume of 0. */
const MIN_VOLUME = 0.001;

function editorFor({ name, values, location }: SoundEntry, volume: number): JsonEditor {
  const namePath = jsonPathOf(location);
  return (document) =>
    values
      ? setValue(document, [...namePath.slice(0, -1), 'volume'], volume)
      : setValue(document, namePath, { name, volume });
}

/** Gives the opened pack's loudest entry for a file that volume. Its other entries keep their proportion. */
export function setFileVolume({ ownEvents }: Registry, gamePath: string, volume: number): Change {
  const entries = ownEvents
    .flatMap((event) => event.entries)
    .filter(({ isReference, target }) => !isReference && audioPathOf(target) === gamePath);
  if (entries.length === 0) throw new InputError(`No sound event of this pack names ${gamePath}.`);
  const factor = volume / Math.max(...entries.map((entry) => entry.volume), MIN_VOLUME);
  const files = Array.from(new Set(entries.map(({ location }) => location.file)), (file) => {
    const editors = entries
      .filter(({ location }) => location.file === file)
      .map((entry) => editorFor(entry, Math.max(MIN_VOLUME, roundTo(entry.volume * factor, 3))));
    return { kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), editors) } as const;
  });
  return { title: `Set volume to ${volume}`, files };
}
