import { memoize } from '#shared/basics/memoize.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import type { Location } from '#shared/pack/location.ts';
import { AUDIO_FILE, SOUND_EVENT, type Mention, type Symbols } from '#shared/pack/symbols.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { Database } from './database.ts';
import { moveAudio, moveEntry } from './edits/relocate-audio.ts';
import { playerOf, type Player } from './edits/sound-players.ts';
import { logicOf } from './logic/compile.ts';
import { streamsOf } from './logic/machines.ts';
import { operatorOf } from './logic/operators.ts';
import { databasesOf, type MatmosModel } from './model.ts';
import { DYNAMIC_SHEET, kindOf, NEGATION, type SectionName } from './names.ts';
import { audioFileOf, pathTo, soundOf, SOUNDS_FOLDER } from './sound-path.ts';

/** The declarations know that `!X` is a set's name, but not that it is a use of `X`. */
function throughNegation(database: Database, mention: Mention): Mention {
  if (mention.kind !== kindOf('set') || !mention.name.startsWith(NEGATION)) return mention;
  const set = logicOf(database).sets.get(mention.name);
  if (set && !set.isNegated) return mention;
  return { ...mention, name: mention.name.slice(NEGATION.length), respell: (name) => NEGATION + name };
}

function conditionReferences({ file, value }: Database): Mention[] {
  const mention = (section: SectionName, name: string, location: Location): Mention => ({
    kind: kindOf(section),
    name,
    scope: file.path,
    location,
  });
  return [...(value.condition?.values() ?? [])].flatMap((test) => [
    ...(test.sheet === DYNAMIC_SHEET && test.index ? [mention('dynamic', test.index, locationOf(test, 'index'))] : []),
    ...(operatorOf(test)?.takes === 'list' && test.value
      ? [mention('list', test.value, locationOf(test, 'value'))]
      : []),
  ]);
}

const audioIdAt = (path: string): string => `minecraft:${path.toLowerCase().replace(/\.ogg$/, '')}`;

const NO_DIGITS = 'MAtmos drops digits from a path, so it cannot play a sound event that has one in its name.';

/** An event's path names a file and a sound event at once, so a rename of either takes the other along. */
function eventPathReferences(player: Player, path: string, location: Location): Mention[] {
  const audio = audioIdAt(path);
  const pathFor = (sound: string): string | undefined =>
    namespaceOf(sound) === 'minecraft'
      ? pathTo(sound)?.replace(/\.ogg$/, `${path.replaceAll(/\D/g, '')}.ogg`)
      : undefined;
  return [
    {
      kind: SOUND_EVENT,
      name: soundOf(path),
      location,
      // The path as it stands is the file's name, not the event's.
      respell: (sound) => (sound === soundOf(path) ? undefined : pathFor(sound)),
      limit: NO_DIGITS,
      follow: (stack, sound) =>
        stack.own.files.has(audioFileOf(path))
          ? moveAudio(stack, audio, `minecraft:${pathFor(sound)?.replace(/\.ogg$/, '')}`)
          : [],
    },
    {
      kind: AUDIO_FILE,
      name: audio,
      location,
      respell: (id) => (namespaceOf(id) === 'minecraft' ? `${keyOf(id)}.ogg` : undefined),
      limit: `MAtmos finds the file of an event only in ${SOUNDS_FOLDER}.`,
      follow: (stack, id) => moveEntry(stack, player, path, id),
    },
  ];
}

function soundReferences(database: Database): Mention[] {
  const streams = streamsOf(database).filter(({ path }) => path !== '');
  return [
    ...streams.map((stream) => ({
      kind: SOUND_EVENT,
      name: soundOf(stream.path),
      location: locationOf(stream, 'path'),
      respell: pathTo,
      limit: NO_DIGITS,
    })),
    ...[...(database.value.event ?? [])].flatMap(([name, { path: paths = [] }]) =>
      paths.flatMap((path, index) => eventPathReferences(playerOf(database, name), path, locationOf(paths, index))),
    ),
  ];
}

export const symbolsOfDatabase = memoize((database: Database): Symbols => {
  const { definitions = [], references = [] } = database.reading ?? {};
  return {
    definitions,
    references: [
      ...references.map((mention) => throughNegation(database, mention)),
      ...conditionReferences(database),
      ...soundReferences(database),
    ],
  };
});

export function symbolsOf({ listings }: MatmosModel): Symbols {
  const all = databasesOf(listings).map(symbolsOfDatabase);
  return {
    definitions: all.flatMap(({ definitions }) => definitions),
    references: all.flatMap(({ references }) => references),
  };
}

/** A stream's path stands for an event, but is written as a file's. */
export const streamedAudioOf = ({ listings }: MatmosModel): string[] =>
  databasesOf(listings).flatMap((database) => streamsOf(database).map(({ path }) => audioIdAt(path)));
