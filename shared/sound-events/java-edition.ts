import { grouped } from '#shared/basics/grouped.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { memoize, once } from '#shared/basics/memoize.ts';
import { meanOf, roundTo } from '#shared/basics/numbers.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { audioIdOf, audioPathOf, isLegalId, keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { hasEvent } from '#shared/minecraft/sounds/history.ts';
import { eventRows, type GameEntry } from '#shared/minecraft/sounds/java-table.ts';
import { gameEventNamesOf, gameEventOf } from '#shared/minecraft/sounds/java.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import {
  writtenFormOf,
  type EditionEvent,
  type Entry,
  type GameEdition,
  type Settings,
  type Take,
} from '#shared/format-kit/game-edition.ts';
import { namespaceFromName, suggestedNamespace } from './import-names.ts';
import { englishTextOf } from './languages.ts';
import type { Registry } from './registry.ts';
import { resolverOf } from './resolver.ts';
import type { EventDefinition, SoundEntry } from './sounds-file.ts';

type Written = Pick<SoundEntry, 'target' | 'isReference' | 'volume' | 'pitch' | 'weight'> & { written: Settings };

/** An event without the opened pack. */
interface Original {
  readonly entries: readonly Written[];
  readonly subtitle: string | undefined;
  readonly category: string | undefined;
  readonly isPositional: boolean;
}

/** The game's own references go one deep. This bounds a mod's cycles and fan-out. */
const [MAX_REFERENCE_DEPTH, MAX_FOLLOWED_ENTRIES] = [2, 64];

function fromCatalogue(entry: GameEntry): Written {
  const { name, type, volume = 1, pitch = 1, weight = 1 } = entry;
  return { target: `minecraft:${name}`, isReference: type === 'event', volume, pitch, weight, written: { ...entry } };
}

const fromPack = memoize((entry: SoundEntry): Written => ({
  ...entry,
  written: writtenFormOf(entry.name, entry.values),
}));

/** The catalogue's event, with what the base packs make of it. A copy of the game's own list changes nothing. */
function originalOf({ stack }: Registry, id: string, lower: readonly EventDefinition[]): Original {
  const known = namespaceOf(id) === 'minecraft' ? gameEventOf(stack.version, keyOf(id)) : undefined;
  let [entries, subtitle] = [known?.entries.map(fromCatalogue) ?? [], known?.subtitle];
  for (const { values, location, entries: listed } of lower) {
    const startsAnew = values?.replace || location.file.basePack === stack.game?.name;
    const kept = startsAnew ? [] : entries.filter(({ target }) => !listed.some((entry) => entry.target === target));
    subtitle = kept.length === 0 ? (values?.subtitle ?? subtitle) : (subtitle ?? values?.subtitle);
    entries = [...kept, ...listed.map(fromPack)];
  }
  const category = lower[0]?.values?.category ?? known?.category;
  // A mod's code decides, so its name is all there is to go by.
  const isPositional = known?.isPositional ?? !/^(music|ui|gui|menu)[./]/.test(keyOf(id));
  return { entries, subtitle, category, isPositional };
}

function documentAt({ stack, ownFiles }: Registry, path: string): JsonDocument {
  const found = ownFiles.find(({ file }) => file.path === path);
  const file = found?.file ?? stack.own.files.get(path);
  if (!file) return parseJson('');
  const document = editableJsonOf(file);
  if (!document.root) return document;
  const cause =
    found?.readErrors[0]?.message ??
    (found?.stoppers[0] && `It cannot register "${found.stoppers[0].key}".`) ??
    (document.root.kind === 'object' ? undefined : 'It must be one object in { }.');
  if (cause) throw new InputError(`Fix ${path} first, or the game will not load the change. ${cause}`);
  return document;
}

/** Not a mod's namespace, where a file could take the place of one of the mod's. */
function audioNamespaceOf({ stack, files }: Registry): string {
  const suggested = suggestedNamespace([...stack.own.files.keys()], stack.own.name);
  const isTaken = files.some(({ namespace, file }) => namespace === suggested && file.basePack !== undefined);
  return isTaken || suggested.length < 2 || suggested === 'minecraft' ? namespaceFromName(stack.own.name) : suggested;
}

/** The events of the pack's release of Java Edition, and of the linked mods. */
export const javaEditionOf = memoize((registry: Registry): GameEdition => {
  const { stack, era, files, ownFiles, ownEvents } = registry;
  const lowerFiles = files.filter((file) => !ownFiles.includes(file));
  const lower = grouped(lowerFiles.flatMap(({ registered }) => registered.map((event) => [event.id, event])));
  const own = new Map(ownEvents.map((event) => [event.id, event]));
  const originals = new Map<string, Original>();
  const originalAt = (id: string): Original => {
    const original = originals.get(id) ?? originalOf(registry, id, lower.get(id) ?? []);
    originals.set(id, original);
    return original;
  };

  function takesOf({ target, isReference, volume, pitch, weight }: Written, depth = 0): Take[] {
    if (!isReference) return [{ file: audioPathOf(target), volume, pitch, weight }];
    const entries = depth < MAX_REFERENCE_DEPTH ? originalAt(target).entries.slice(0, MAX_FOLLOWED_ENTRIES) : [];
    return entries
      .flatMap((entry) => takesOf(entry, depth + 1))
      .map((take) => ({ ...take, volume: take.volume * volume, pitch: take.pitch * pitch }));
  }

  function ownEntryOf(entry: SoundEntry): Entry {
    const [written, choices] = [fromPack(entry), resolverOf(registry).choicesThrough(entry)];
    return { ...written, takes: choices.length > 0 ? choices : takesOf(written) };
  }

  function eventOf(id: string): EditionEvent {
    const { entries, subtitle, category, isPositional } = originalAt(id);
    const [definition, path] = [own.get(id), soundsJsonPathOf(namespaceOf(id))];
    const played = entries.map((entry): Entry => ({ ...entry, takes: takesOf(entry) }));
    const volumes = played.flatMap(({ takes }) => takes.map(({ volume }) => volume));
    const isKnown = lower.has(id) || namespaceOf(id) === 'minecraft';
    return {
      id,
      aliases: [],
      caption: subtitle && englishTextOf(registry, subtitle),
      isPositional,
      originals: isKnown ? played : undefined,
      gameFiles: [...new Set(entries.flatMap(({ isReference, target }) => (isReference ? [] : audioPathOf(target))))],
      level: volumes.length > 0 ? Math.max(0.001, roundTo(meanOf(volumes), 3)) : 1,
      own: definition && { replaces: definition.values?.replace ?? false, entries: definition.entries.map(ownEntryOf) },
      path: stack.own.files.get(path)?.path ?? path,
      jsonPath: [definition?.key ?? keyOf(id)],
      replacingSettings: { replace: true, ...(isAtLeast(era.since, '1.9') ? { subtitle } : { category }) },
      takeSettings: {
        attenuation_distance: entries.find(({ written }) => written.attenuation_distance)?.written.attenuation_distance,
      },
    };
  }

  // The linked game may be of another release than the pack.
  const isOfRelease = (id: string): boolean =>
    namespaceOf(id) !== 'minecraft' || !eventRows().has(keyOf(id)) || hasEvent(stack.version, keyOf(id));
  const ids = once(
    () => new Set([...gameEventNamesOf(stack.version).map(withNamespace), ...[...lower.keys()].filter(isOfRelease)]),
  );
  const events = once(() => [...ids()].filter((id) => id !== 'minecraft:intentionally_empty').map(eventOf));
  return {
    title: `Minecraft ${stack.version}`,
    stack,
    merges: true,
    get events() {
      return events();
    },
    eventNamed(name) {
      const id = withNamespace(name);
      const isLinked =
        namespaceOf(id) === 'minecraft' || lowerFiles.some(({ namespace }) => namespace === namespaceOf(id));
      const isLegal =
        keyOf(id) !== '' && !/^\.+:/.test(id) && isLegalId(hasHabit(era, 'validatesIds') ? id : id.toLowerCase());
      return isLegal && (ids().has(id) || lower.has(id) || own.has(id) || !isLinked) ? eventOf(id) : undefined;
    },
    audioFolder: `assets/${audioNamespaceOf(registry)}/sounds`,
    entryNameOf: (file) => audioIdOf(file) ?? file,
    ownUses: () =>
      ownFiles
        .flatMap((file) => file.events)
        .flatMap(({ id, entries }) => entries.map(({ audioPath }) => [audioPath, id] as const)),
    documentAt: (path) => documentAt(registry, path),
  };
});
