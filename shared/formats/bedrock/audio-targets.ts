import type { AudioImport, AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { isStreamed } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Catalogue } from './catalogue.ts';
import { editableDefinitionsOf, NEW_EVENT_CATEGORY, newDefinitionsText } from './edits.ts';
import { DEFINITIONS_PATH } from './names.ts';

const audioNameFor = ({ id }: ImportedSound): string => `sounds/${id.replace(':', '/')}`;

const entryFor = (sound: ImportedSound): JsonInput =>
  isStreamed(sound) ? { name: audioNameFor(sound), stream: true } : audioNameFor(sound);

const newEventFor = (sound: ImportedSound): JsonInput => ({ category: NEW_EVENT_CATEGORY, sounds: [entryFor(sound)] });

/** Lists each sound in its event, which is made if the pack lacks it. */
function wiring(
  { own }: Catalogue,
  sounds: readonly ImportedSound[],
  eventOf: (sound: ImportedSound) => string,
): Omit<Change, 'title'> {
  if (!own) {
    const text = newDefinitionsText(new Map(sounds.map((sound) => [eventOf(sound), newEventFor(sound)])));
    return { files: [{ kind: 'create', path: DEFINITIONS_PATH, text }] };
  }
  const editors = sounds.flatMap((sound): JsonEditor[] => {
    const name = eventOf(sound);
    const event = own.events.findLast((candidate) => candidate.name === name);
    if (!event) return [(document) => setValue(document, [...own.eventsPath, name], newEventFor(sound))];
    if (event.entries.some(({ file }) => file === audioNameFor(sound))) return [];
    return [(document) => appendItem(document, [...event.jsonPath, 'sounds'], entryFor(sound))];
  });
  return { files: editChange('', own.file, inSequence(editableDefinitionsOf(own), editors)).files };
}

export function audioImportOf(catalogue: Catalogue): AudioImport {
  const eventOf = ({ id }: ImportedSound): string => id.replace(':', '.');
  return { folderPattern: 'sounds/*', eventOf, wire: (sounds) => wiring(catalogue, sounds, eventOf) };
}

/** For an event of the opened pack. */
export function eventTarget(catalogue: Catalogue, event: string): AudioTarget {
  return {
    outcome: 'The event picks among them and the sounds that it has.',
    wire: (sounds) => wiring(catalogue, sounds, () => event),
  };
}
