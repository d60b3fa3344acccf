import type { AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import type { Change } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { withEvents } from '#shared/sound-events/audio-targets.ts';
import { distinctNames } from '#shared/sound-events/import-names.ts';
import { isStreamed } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { PLACEHOLDER_EVENT } from './fields/conditions.ts';
import { allRegionsOf, type AmbientModel, type Named } from './model.ts';
import { patchChange } from './patch/outline-actions.ts';
import type { Definition } from './patch/patcher.ts';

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
export function soundListTarget(
  stack: PackStack,
  siblings: readonly PlayingSound[],
  append: (items: JsonInput[]) => Change,
): AudioTarget {
  const isPlayed = ({ id }: ImportedSound): boolean => siblings.some(({ value }) => value.files?.includes(id));
  return {
    outcome: 'Each becomes a sound of its own there. A long one loops, and a short one plays now and then.',
    wire(sounds) {
      const items = itemsFor(
        sounds.filter((sound) => !isPlayed(sound)),
        siblings,
      );
      return withEvents(stack, sounds, items.length > 0 ? append(items) : undefined);
    },
  };
}

/** A sound of a base pack needs `find`, by which it is patched. */
export function soundTarget(
  stack: PackStack,
  { value }: Pick<PlayingSound, 'value'>,
  find?: () => Definition,
): AudioTarget | undefined {
  const location = locationOf(value);
  if (!find && location.file.basePack !== undefined) return undefined;
  const present = (value.files ?? []).map((event) => withNamespace(event ?? ''));
  const isBlank = present.every((event) => event === PLACEHOLDER_EVENT);
  return {
    outcome: isBlank ? 'They become what this sound plays.' : 'This sound picks among them and the events that it has.',
    wire(sounds) {
      const added = sounds.map(({ id }) => id).filter((id) => !present.includes(id));
      const editorAt = (jsonPath: JsonPath): JsonEditor => {
        const editors = added.map(
          (id): JsonEditor =>
            (json) =>
              appendItem(json, [...jsonPath, 'files'], id),
        );
        return (json) => (isBlank ? setValue(json, [...jsonPath, 'files'], added) : inSequence(json, editors));
      };
      const sound = find?.();
      if (sound) return withEvents(stack, sounds, patchChange('', sound, editorAt(sound.jsonPath), sound.jsonPath));
      const [{ file }, jsonPath] = [location, jsonPathOf(location)];
      const edits = editorAt(jsonPath)(editableJsonOf(file));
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
