import { memoize, once } from '#shared/basics/memoize.ts';
import { meanOf, roundTo } from '#shared/basics/numbers.ts';
import { bedrockFilesOf, bedrockGameEvents } from '#shared/minecraft/sounds/bedrock.ts';
import { PackStack, packOf } from '#shared/pack/pack-stack.ts';
import {
  writtenFormOf,
  type EditionEvent,
  type Entry,
  type GameEdition,
  type Settings,
} from '#shared/format-kit/game-edition.ts';
import { namespaceFromName } from '#shared/sound-events/import-names.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import type { BedrockEntry, Catalogue } from './catalogue.ts';
import { withDecimalPoint } from './declarations/definitions.ts';
import { editableDefinitionsOf, newDefinitionsText } from './edits.ts';
import { englishTextOf } from './languages.ts';
import { audioFileOf, audioNameOf, DEFINITIONS_PATH, EVENTS_KEY } from './names.ts';

const pathIn = (stack: PackStack, name: string): string => audioFileOf(stack, name)?.path ?? `${name}.ogg`;

function entryIn(stack: PackStack, { file, volume, pitch, weight, values }: BedrockEntry): Entry {
  const takes = [{ file: pathIn(stack, file), volume, pitch, weight }];
  return { target: file, isReference: false, volume, written: writtenFormOf(file, values), takes };
}

const distanceOf = (blocks: number | undefined): Settings[string] =>
  typeof blocks === 'number' ? withDecimalPoint(blocks) : undefined;

/** Bedrock's own events and those of the base packs. Only a base pack tells exactly which files an event plays. */
export const bedrockEditionOf = memoize(({ stack, files, own }: Catalogue): GameEdition => {
  const bases = new PackStack(packOf('', []), stack.bases);
  const lower = new Map(files.flatMap((file) => (file === own ? [] : file.events)).map((event) => [event.name, event]));
  const ownEvents = new Map(own?.events.map((event) => [event.name, event]));

  function eventOf(id: string): EditionEvent {
    const [known, base, mine] = [bedrockGameEvents().get(id), lower.get(id), ownEvents.get(id)];
    const { category, min_distance, max_distance } = base?.values ?? known ?? {};
    const { subtitle, __use_legacy_max_distance } = base?.values ?? {};
    const is3D = base?.entries[0]?.is3D ?? known?.is3D ?? true;
    const volumes = base?.entries.map(({ volume }) => volume) ?? [known?.volume ?? 1].flat();
    const names = base?.entries.map(({ file }) => file) ?? bedrockFilesOf(id).map((file) => `sounds/${file}`);
    return {
      id,
      aliases: known?.java ?? [],
      caption: subtitle && englishTextOf(stack, subtitle),
      isPositional: is3D && category !== 'music' && category !== 'ui',
      originals: base?.entries.map((entry) => entryIn(bases, entry)),
      gameFiles: [...new Set(names.map((name) => pathIn(stack, name)))],
      level: volumes.length > 0 ? Math.max(0.001, roundTo(meanOf(volumes), 3)) : 1,
      own: mine && { replaces: true, entries: mine.entries.map((entry) => entryIn(stack, entry)) },
      path: DEFINITIONS_PATH,
      jsonPath: [...(own?.eventsPath ?? [EVENTS_KEY]), id],
      replacingSettings: {
        __use_legacy_max_distance: __use_legacy_max_distance as Settings[string],
        category,
        min_distance: distanceOf(min_distance || undefined),
        max_distance: distanceOf(max_distance),
        subtitle,
      },
      takeSettings: { is3D: is3D ? undefined : false },
    };
  }

  const events = once(() => [...new Set([...bedrockGameEvents().keys(), ...lower.keys()])].map(eventOf));
  return {
    title: 'Bedrock Edition',
    stack,
    merges: false,
    get events() {
      return events();
    },
    eventNamed: (name) =>
      bedrockGameEvents().has(name) || lower.has(name) || ownEvents.has(name) ? eventOf(name) : undefined,
    audioFolder: `sounds/${namespaceFromName(stack.own.name)}`,
    entryNameOf: (file) => audioNameOf(file) ?? file,
    ownUses: () =>
      (own?.events ?? []).flatMap(({ name, entries }) =>
        entries.map(({ file }) => [pathIn(stack, file), name] as const),
      ),
    documentAt: () => (own ? editableDefinitionsOf(own) : parseJson(newDefinitionsText(new Map()))),
  };
});
