import type { AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { withEvents } from '#shared/sound-events/audio-targets.ts';
import { distinctNames } from '#shared/sound-events/import-names.ts';
import { isStreamed } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { PLACEHOLDER_EVENT } from './fields/conditions.ts';
import { allRegionsOf, type AmbientModel, type Named } from './model.ts';
import { appendChange, type ListHome } from './outline-edits.ts';

/** Version 3 writes its sounds in the same way. */
type PlayingSound = Named<{ readonly files?: readonly (string | undefined)[] | undefined }>;

/** Without a pause, a call of two seconds would repeat without a break. */
export const CALL_PAUSE_TICKS = { min: 60, max: 300 };

function itemsFor(sounds: readonly ImportedSound[], siblings: readonly Named<unknown>[]): JsonInput[] {
  const names = distinctNames(
    sounds.map(({ name }) => name),
    (name) => siblings.some((sibling) => sibling.name === name),
  );
  return sounds.map((sound, index) => ({
    name: names[index],
    files: [sound.id],
    pause: isStreamed(sound) ? undefined : CALL_PAUSE_TICKS,
  }));
}

/** The sounds of a region or a collection. */
export function soundListTarget(stack: PackStack, siblings: readonly PlayingSound[], home: ListHome): AudioTarget {
  const isPlayed = ({ id }: ImportedSound): boolean => siblings.some(({ value }) => value.files?.includes(id));
  return {
    outcome: 'Each becomes a sound of its own there. A long one loops, and a short one plays now and then.',
    wire(sounds) {
      const items = itemsFor(
        sounds.filter((sound) => !isPlayed(sound)),
        siblings,
      );
      return withEvents(stack, sounds, items.length > 0 ? appendChange('', stack, home, ...items) : undefined);
    },
  };
}

/** Undefined for a sound of a base pack. */
export function soundTarget(stack: PackStack, { value }: Pick<PlayingSound, 'value'>): AudioTarget | undefined {
  const location = locationOf(value);
  if (location.file.basePack !== undefined) return undefined;
  const present = (value.files ?? []).map((event) => withNamespace(event ?? ''));
  const isBlank = present.every((event) => event === PLACEHOLDER_EVENT);
  return {
    outcome: isBlank ? 'They become what this sound plays.' : 'This sound picks among them and the events that it has.',
    wire(sounds) {
      const [{ file }, jsonPath] = [location, jsonPathOf(location)];
      const added = sounds.map(({ id }) => id).filter((id) => !present.includes(id));
      const editors: JsonEditor[] = isBlank
        ? [(document) => setValue(document, [...jsonPath, 'files'], added)]
        : added.map((id) => (document) => appendItem(document, [...jsonPath, 'files'], id));
      const edits = inSequence(editableJsonOf(file), editors);
      return withEvents(stack, sounds, {
        files: [{ kind: 'edit', path: file.path, edits }],
        reveal: { path: file.path, jsonPath },
      });
    },
  };
}

export function loopedEventsOf({ engines }: AmbientModel): string[] {
  return engines.flatMap(allRegionsOf).flatMap((region) =>
    region.sounds.flatMap(({ value }) => {
      const events = (value.files ?? []).flatMap((event) => (event ? withNamespace(event) : []));
      const [pause, length] = [value.pause ?? region.value.pause, value.length ?? region.value.length];
      return !pause && (events.length === 1 || length) ? events : [];
    }),
  );
}
