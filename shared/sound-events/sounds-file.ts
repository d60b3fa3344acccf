import { memoize } from '#shared/basics/memoize.ts';
import { hasHabit, type Era } from '#shared/minecraft/eras.ts';
import { audioPathOf, eventIdOf, targetIdOf } from '#shared/minecraft/ids.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { isLegalResourcePath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { describeFound, type ReadError } from '#shared/schema/read-error.ts';
import { parseReadError } from '#shared/schema/read.ts';
import { ValueReader } from '#shared/schema/value-reader.ts';
import { childOf, itemsOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import {
  DEFAULT_DISTANCE_BLOCKS,
  eventFieldOf,
  soundsJsonTypeOf,
  type EntryValues,
  type EventValues,
} from './declarations/sounds-json.ts';

/** One item of an event's `sounds`. */
export interface SoundEntry {
  /** As written. */
  readonly name: string;
  /** The id of the file or event that the name stands for. */
  readonly target: string;
  /** Where the file of that id would lie. */
  readonly audioPath: string;
  readonly isReference: boolean;
  readonly volume: number;
  readonly pitch: number;
  readonly weight: number;
  readonly stream: boolean;
  readonly distanceBlocks: number;
  /** Of the name. */
  readonly location: Location;
  /** Undefined for the short form, a name alone. */
  readonly values: EntryValues | undefined;
}

/** What one sounds.json says of one event. */
export interface EventDefinition {
  readonly id: string;
  readonly key: string;
  /** Of the key. */
  readonly location: Location;
  readonly node: JsonNode;
  readonly values: EventValues | undefined;
  readonly entries: readonly SoundEntry[];
}

export interface SoundsFile {
  readonly file: PackFile;
  readonly namespace: string;
  /** False after a syntax error, when `events` is only a guess. */
  readonly isParsed: boolean;
  /** All that could be read, whether or not the game gets to it. */
  readonly events: readonly EventDefinition[];
  /** Each of these makes the game ignore the whole file. */
  readonly readErrors: readonly ReadError[];
  /** Events that the game cannot register. It keeps those before the first of them. */
  readonly stoppers: readonly EventDefinition[];
  /** What the game ends up with. */
  readonly registered: readonly EventDefinition[];
  readonly warnings: readonly Problem[];
}

type Pair = readonly [key: JsonNode, value: JsonNode];

/** Gson also takes a map as a list of `[key, value]` pairs. */
function pairsOf(root: JsonNode): Pair[] | undefined {
  if (root.kind === 'object') return root.members.map(({ key, value }) => [key, value]);
  if (root.kind !== 'array') return undefined;
  const pairs = root.items.flatMap((item): Pair[] => {
    const [key, value, surplus] = itemsOf(item);
    return key && value && !surplus && textOf(key) !== undefined ? [[key, value]] : [];
  });
  return pairs.length === root.items.length ? pairs : undefined;
}

function entriesOf({ sounds = [] }: EventValues, namespace: string, era: Era): SoundEntry[] {
  const entries = sounds.map((item, index): SoundEntry | undefined => {
    const values = typeof item === 'string' ? undefined : item;
    const name = typeof item === 'string' ? item : item.name;
    if (name === undefined) return undefined;
    const isReference = values?.type === 'event';
    const target = targetIdOf(name, isReference, namespace, era);
    return {
      name,
      target,
      audioPath: audioPathOf(target),
      isReference,
      volume: values?.volume ?? 1,
      pitch: values?.pitch ?? 1,
      weight: values?.weight ?? 1,
      stream: values?.stream ?? false,
      distanceBlocks: values?.attenuation_distance ?? DEFAULT_DISTANCE_BLOCKS,
      location: values ? locationOf(values, 'name') : locationOf(sounds, index),
      values,
    };
  });
  return entries.filter((entry) => entry !== undefined);
}

/** A number or boolean passes for a name under `name`, but not as the short form. */
export function strayScalarReadErrorsOf(file: PackFile, event: JsonNode | undefined): ReadError[] {
  const sounds = childOf(event, 'sounds');
  const readErrors: ReadError[] = [];
  for (const item of itemsOf(sounds)) {
    if (item.kind !== 'number' && item.kind !== 'boolean') continue;
    const message = `Each item of "sounds" must be a name in quotes or an object, not ${describeFound(item)}.`;
    readErrors.push({ kind: 'mismatch', location: locate(file, item), path: [], message });
  }
  return readErrors;
}

function read(file: PackFile, namespace: string, era: Era): SoundsFile {
  const syntaxReadError = parseReadError(file, era.dialect);
  // After a syntax error the tree is a guess: good enough to keep the outline still, but not to find faults in.
  const root = syntaxReadError?.kind === 'encoding' ? undefined : jsonOf(file).root;
  const reader = new ValueReader(file, soundsJsonTypeOf(era));
  const refuse = (range: TextRange, message: string, kind: ReadError['kind'] = 'mismatch'): void => {
    reader.readErrors.push({ kind, location: locate(file, range), path: [], message });
  };
  const pairs = root && pairsOf(root);
  if (root && !pairs) refuse({ start: root.start, end: root.start + 1 }, 'The file must be one object in { }.');

  const keys = new Set<string>();
  const events = (pairs ?? []).map(([keyNode, node]): EventDefinition => {
    const key = textOf(keyNode) ?? '';
    if (keys.has(key)) refuse(keyNode, `The event "${key}" is defined twice. Merge the two, or rename one.`, 'refused');
    // Gson notices a repeated key by the value that it displaces, so a null goes unnoticed.
    if (node.kind !== 'null') keys.add(key);
    if (node.kind !== 'object' && node.kind !== 'null')
      refuse(keyNode, `The event "${key}" must be an object such as { "sounds": [] }, not ${describeFound(node)}.`);
    for (const readError of strayScalarReadErrorsOf(file, node)) reader.readErrors.push(readError);
    const values = node.kind === 'object' ? (reader.read(eventFieldOf(era), node) as EventValues) : undefined;
    const entries = values ? entriesOf(values, namespace, era) : [];
    return { id: eventIdOf(namespace, key, era), key, location: locate(file, keyNode), node, values, entries };
  });

  const stoppers = events.filter(
    ({ key, node }) => node.kind === 'null' || (hasHabit(era, 'validatesIds') && !isLegalResourcePath(key)),
  );
  const readErrors = syntaxReadError ? [syntaxReadError] : reader.readErrors;
  const registered = readErrors.length > 0 ? [] : events.slice(0, stoppers[0] && events.indexOf(stoppers[0]));
  return syntaxReadError
    ? { file, namespace, isParsed: false, events, readErrors, stoppers: [], registered, warnings: [] }
    : { file, namespace, isParsed: true, events, readErrors, stoppers, registered, warnings: reader.warnings };
}

/** The namespace of a path that is a sounds.json where the game looks, in the pack itself or in an overlay. */
export function soundsJsonNamespaceOf(path: string): string | undefined {
  return path.endsWith('/sounds.json') ? /^(?:[^/]+\/)?assets\/([^/]+)\/sounds\.json$/.exec(path)?.[1] : undefined;
}

const readerOf = memoize((era: Era) =>
  memoize((file: PackFile) => read(file, soundsJsonNamespaceOf(file.path) ?? 'minecraft', era)),
);

/** Cached for as long as the file is unchanged. */
export function readSoundsFile(file: PackFile, era: Era): SoundsFile {
  return readerOf(era)(file);
}
