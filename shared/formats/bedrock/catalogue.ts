import { memoize } from '#shared/basics/memoize.ts';
import type { Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { readFile, type FileReading } from '#shared/schema/read.ts';
import { DEFAULT_DISTANCE_BLOCKS } from '#shared/sound-events/declarations/sounds-json.ts';
import type { Choice, EventStatus } from '#shared/sound-events/resolver.ts';
import { childOf, type JsonPath } from '#shared/text/json/tree.ts';
import { FLAT_TYPE, WRAPPED_TYPE, type EntryValues, type EventValues } from './declarations/definitions.ts';
import { DEFINITIONS_PATH, EVENTS_KEY } from './names.ts';

/** One item of an event's `sounds`. Its `file` is the name as written. */
export interface BedrockEntry extends Choice {
  readonly is3D: boolean;
  /** Of the name. */
  readonly location: Location;
  /** Undefined for a name alone. */
  readonly values: EntryValues | undefined;
}

export interface BedrockEvent {
  readonly name: string;
  /** Of the name. */
  readonly location: Location;
  readonly jsonPath: JsonPath;
  readonly values: EventValues;
  readonly entries: readonly BedrockEntry[];
}

export interface DefinitionsFile {
  readonly file: PackFile;
  /** Of the object that holds the events. */
  readonly eventsPath: JsonPath;
  readonly reading: FileReading<unknown>;
  readonly events: readonly BedrockEvent[];
}

/** Every sound event of a stack of Bedrock packs. */
export interface Catalogue {
  readonly stack: PackStack;
  /** Lowest pack first. */
  readonly files: readonly DefinitionsFile[];
  readonly own: DefinitionsFile | undefined;
  /** A higher pack's event replaces a lower one whole. */
  readonly events: ReadonlyMap<string, BedrockEvent>;
}

export const isWrapped = (file: PackFile): boolean => childOf(jsonOf(file).root, EVENTS_KEY) !== undefined;

function entriesOf({ sounds = [], max_distance }: EventValues): BedrockEntry[] {
  const distanceBlocks = max_distance ?? DEFAULT_DISTANCE_BLOCKS;
  return sounds.flatMap((sound, index) => {
    const [file, values] = typeof sound === 'string' ? [sound, undefined] : [sound.name, sound];
    if (file === undefined) return [];
    const { volume = 1, pitch = 1, weight = 1, stream = false, is3D = true } = values ?? {};
    const location = values ? locationOf(values, 'name') : locationOf(sounds, index);
    return { file, volume, pitch, weight, stream, is3D, distanceBlocks, location, values };
  });
}

function definitionsFrom(
  reading: FileReading<unknown>,
  eventsPath: JsonPath,
  byName: ReadonlyMap<string, EventValues> = new Map(),
): DefinitionsFile {
  const events = Array.from(byName, ([name, values]) => ({
    name,
    location: keyLocationOf(byName, name),
    jsonPath: [...eventsPath, name],
    values,
    entries: entriesOf(values),
  }));
  return { file: reading.file, eventsPath, reading, events };
}

const readDefinitions = memoize((file: PackFile): DefinitionsFile => {
  if (isWrapped(file)) {
    const reading = readFile(file, WRAPPED_TYPE);
    return definitionsFrom(reading, [EVENTS_KEY], reading.value?.[EVENTS_KEY]);
  }
  const reading = readFile(file, FLAT_TYPE);
  return definitionsFrom(reading, [], reading.value);
});

export const catalogueOf = memoize((stack: PackStack): Catalogue => {
  const files = stack.copies(DEFINITIONS_PATH).map(readDefinitions);
  const events = new Map(files.flatMap((file) => file.events).map((event) => [event.name, event]));
  return { stack, files, own: files.find(({ file }) => file.basePack === undefined), events };
});

/** The entries that have a chance of being picked. */
export const choicesOf = (event: BedrockEvent | undefined): BedrockEntry[] =>
  event?.entries.filter(({ weight }) => weight > 0) ?? [];

export function statusOf(event: BedrockEvent | undefined): EventStatus {
  if (!event) return 'unknown';
  return choicesOf(event).length > 0 ? 'ok' : 'empty';
}
