import { grouped } from '#shared/basics/grouped.ts';
import type { AudioImport, AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { eventIdFor, isStreamed } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Catalogue } from './catalogue.ts';
import { editableDefinitionsOf, NEW_EVENT_CATEGORY, newDefinitionsText } from './edits.ts';
import { DEFINITIONS_PATH } from './names.ts';

const audioNameFor = ({ id }: ImportedSound): string => `sounds/${id.replace(':', '/')}`;

const entryFor = (sound: ImportedSound): JsonInput =>
  isStreamed(sound) ? { name: audioNameFor(sound), stream: true } : audioNameFor(sound);

const newEventFor = (takes: readonly ImportedSound[]): JsonInput => ({
  category: NEW_EVENT_CATEGORY,
  sounds: takes.map(entryFor),
});

/** Lists each sound in its event, which is made if the pack lacks it. */
function wiring(
  { own }: Catalogue,
  sounds: readonly ImportedSound[],
  eventOf: (sound: ImportedSound) => string,
): Omit<Change, 'title'> {
  const takesByEvent = [...grouped(sounds.map((sound) => [eventOf(sound), sound]))];
  if (!own) {
    const text = newDefinitionsText(new Map(takesByEvent.map(([name, takes]) => [name, newEventFor(takes)])));
    return { files: [{ kind: 'create', path: DEFINITIONS_PATH, text }] };
  }
  const editors = takesByEvent.flatMap(([name, takes]): JsonEditor[] => {
    const event = own.events.findLast((candidate) => candidate.name === name);
    if (!event) return [(document) => setValue(document, [...own.eventsPath, name], newEventFor(takes))];
    return takes
      .filter((take) => !event.entries.some(({ file }) => file === audioNameFor(take)))
      .map((take) => (document) => appendItem(document, [...event.jsonPath, 'sounds'], entryFor(take)));
  });
  return { files: editChange('', own.file, inSequence(editableDefinitionsOf(own), editors)).files };
}

export function audioImportOf(catalogue: Catalogue): AudioImport {
  const eventOf = (sound: ImportedSound): string => eventIdFor(sound).replace(':', '.');
  return { folderPattern: 'sounds/*', eventOf, wire: (sounds) => wiring(catalogue, sounds, eventOf) };
}

/** For an event of the opened pack. */
export function eventTarget(catalogue: Catalogue, event: string): AudioTarget {
  return {
    outcome: 'The event picks among them and the sounds that it has.',
    wire: (sounds) => wiring(catalogue, sounds, () => event),
  };
}
