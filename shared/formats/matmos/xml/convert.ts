import { unusedName } from '#shared/basics/words.ts';
import { isLegalId } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { addSoundEvents } from '#shared/sound-events/edits.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { eventFor } from '../edits/add-sound.ts';
import { listingsOf } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER } from '../names.ts';
import { audioFileOf, soundEventsOf, soundOf } from '../sound-path.ts';
import { nearestGameAudio } from './game-audio.ts';
import { readXmlDatabase, type XmlDatabase } from './read.ts';
import { repair, type Repair } from './repair.ts';

export interface XmlConversion {
  /** Of the new database. */
  readonly path: string;
  readonly changes: readonly FileChange[];
  readonly repairs: readonly Repair[];
}

function textOf({ sections }: XmlDatabase): string {
  const machines = Array.from(sections.machine, ([name, { event, stream, ...rest }]) => {
    const sounds = { event: event.length > 0 ? event : undefined, stream: stream.length > 1 ? stream : stream[0] };
    return [name, { ...rest, ...sounds }] as const;
  });
  return printJsonFile({ ...sections, machine: new Map(machines) });
}

/** Each sound's path, and whether it is streamed. */
export const pathsIn = ({ sections: { event, machine } }: XmlDatabase): Map<string, boolean> =>
  new Map([
    ...[...event.values()].flatMap(({ path: paths }) => paths.map((path) => [path, false] as const)),
    ...[...machine.values()].flatMap(({ stream }) => stream.map(({ path }) => [path, true] as const)),
  ]);

/** Renames audio to lowercase, and gives each path that has audio and no sound event its entry in sounds.json. */
function audioChanges(stack: PackStack, paths: ReadonlyMap<string, boolean>): FileChange[] {
  const { files } = stack.own;
  const spellings = new Map(Array.from(files.keys(), (path) => [path.toLowerCase(), path]));
  const moves = [...paths.keys()].map(audioFileOf).flatMap((to): FileChange[] => {
    const path = spellings.get(to);
    return path === undefined || files.has(to) ? [] : [{ kind: 'move', path, to }];
  });
  const events = [...paths].flatMap(([path, isStream]) => {
    const hasAudio = spellings.has(audioFileOf(path)) || nearestGameAudio(path) === path;
    const isNew = hasAudio && isLegalId(soundOf(path)) && !soundEventsOf(stack).has(soundOf(path));
    return isNew ? eventFor(stack, path, path.replace(/\.ogg$/, ''), isStream) : [];
  });
  return [...moves, ...addSoundEvents(stack, events)];
}

function pointerChanges({ own }: PackStack, from: string, to: string): FileChange[] {
  const list = own.files.get(EXPANSIONS_PATH);
  const editors = listingsOf(own).flatMap(({ value }, index): JsonEditor[] =>
    FOLDER + value.pointer === from
      ? [(document) => setValue(document, ['expansions', index, 'pointer'], to.slice(FOLDER.length))]
      : [],
  );
  if (!list || editors.length === 0) return [];
  return [{ kind: 'edit', path: list.path, edits: inSequence(editableJsonOf(list), editors) }];
}

/**
 * Writes a JSON database beside `home`, which is under `assets/matmos`, and points the pack's list to it. Throws an
 * `InputError` if either is too broken.
 */
export function convertXml(stack: PackStack, file: PackFile, home = file.path): XmlConversion {
  const taken = new Set(Array.from(stack.own.files.keys(), (path) => path.toLowerCase()));
  const stem = home.toLowerCase().replace(/\.xml$/, '');
  const path = `${unusedName(stem, (name) => taken.has(`${name}.json`))}.json`;
  const database = readXmlDatabase(file);
  const repairs = repair(database, (sound) => taken.has(audioFileOf(sound)));
  const changes: FileChange[] = [
    { kind: 'create', path, text: textOf(database) },
    ...pointerChanges(stack, file.path, path),
    ...audioChanges(stack, pathsIn(database)),
  ];
  return { path, changes, repairs };
}
