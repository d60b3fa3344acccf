import { grouped } from '#shared/basics/grouped.ts';
import { namer, type Namer } from '#shared/basics/namer.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { BedrockEntry, BedrockEvent } from '#shared/formats/bedrock/catalogue.ts';
import { eventUsesOf } from '#shared/formats/bedrock/event-uses.ts';
import { audioFileOf } from '#shared/formats/bedrock/names.ts';
import { keyOf, legalisedId, namespaceOf } from '#shared/minecraft/ids.ts';
import { bedrockGameEvents, isGuessedMatch, javaReleaseOfBedrock } from '#shared/minecraft/sounds/bedrock.ts';
import { namesIn } from '#shared/minecraft/sounds/carry.ts';
import { gameEventOf } from '#shared/minecraft/sounds/java.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { Location } from '#shared/pack/location.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { DEFAULT_DISTANCE_BLOCKS, HIGHEST_PITCH, LOWEST_PITCH } from '#shared/sound-events/declarations/sounds-json.ts';
import { fileFactsOf } from '#shared/sound-events/event-report.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { shareOut } from '../claims.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { unlessDefault } from '../unless.ts';
import { isCarried, type JavaAudio } from './java-audio.ts';
import { pitchFactorOf, volumeFactorOf } from './levels.ts';
import { soundOf } from './sound.ts';
import { TO_JAVA, type ToJavaCode } from './to-java-wording.ts';

type EventNotes = Notes<ToJavaCode>;

const INAUDIBLE_VOLUME = 0.00001;
const HIGHEST_JAVA_INTEGER = 2 ** 31 - 1;

/** A namespace of dots alone would name another folder. */
export const plainIdOf = (name: string): string => withNamespace(legalisedId(name)).replace(/^\.+:/, '_:');

/** The events of a Java release that one of Bedrock's own stands for, nearest first. */
function gameIdsOf(name: string, version: string): string[] {
  const javaNames = bedrockGameEvents().get(name)?.java ?? [];
  const inRelease = javaNames.flatMap((java) => namesIn('events', java, javaReleaseOfBedrock(), version));
  return [...new Set(inRelease)].map(withNamespace);
}

const SAME_LEVELS = { volume: 1, pitch: 1 };

/** The scaling never raises a volume above 1, which on Java would only make it carry further. */
function atJavaLevels(entry: BedrockEntry, factors: typeof SAME_LEVELS): BedrockEntry {
  const volume = Math.min(entry.volume / factors.volume, factors.volume === 1 ? Infinity : 1);
  return { ...entry, volume, pitch: entry.pitch / factors.pitch };
}

/** Writes the events of a Bedrock pack as Java has them. */
export class JavaEvents {
  /** The content of each sounds.json, by namespace. */
  readonly files = new Map<string, Map<string, JsonInput>>();
  /** Where the pack's other files set each event to play. */
  private readonly uses: ReadonlyMap<string, readonly Location[]>;
  /** By Bedrock's name, the game's events that each takes the place of. */
  private readonly gameIds: ReadonlyMap<string, readonly string[]>;
  private readonly freeId: Namer;

  constructor(
    private readonly stack: PackStack,
    private readonly version: string,
    events: readonly BedrockEvent[],
    private readonly audio: JavaAudio,
    private readonly output: Output,
  ) {
    this.uses = grouped(eventUsesOf(stack.own).map(({ name, location }) => [name, location]));
    this.gameIds = shareOut(new Map(events.map(({ name }) => [name, gameIdsOf(name, version)])));
    this.freeId = namer([...this.gameIds.values()].flat());
  }

  /** An event that is not whole had a value that could not be read. */
  add(event: BedrockEvent, isWhole: boolean): void {
    const { name, location, values, entries } = event;
    const notes = new Notes(this.output, TO_JAVA, name, location);
    for (const use of this.uses.get(name) ?? [])
      notes.add(use.file.path.endsWith('/music_definitions.json') ? 'music-lost' : 'binding-lost', use);
    const ids = this.idsFor(name, notes);
    const original = bedrockGameEvents().get(name);
    const subtitle = isAtLeast(this.version, '1.9') ? values.subtitle : undefined;
    for (const id of ids) {
      const java = this.gameIds.get(name)?.includes(id) ? gameEventOf(this.version, keyOf(id)) : undefined;
      const factors = java ? { volume: volumeFactorOf(original), pitch: pitchFactorOf(original, java) } : SAME_LEVELS;
      if (factors.volume !== 1 || factors.pitch !== 1) notes.addIfExact('vanilla-levels');
      const sounds = entries.flatMap((entry) => this.soundFor(event, atJavaLevels(entry, factors), notes) ?? []);
      // A Bedrock event always takes the place of a lower one.
      const replace = namespaceOf(id) === 'minecraft' || sounds.length === 0;
      const file = this.files.get(namespaceOf(id)) ?? new Map<string, JsonInput>();
      // With "replace", an event that names no subtitle would lose the game's.
      const gameSubtitle = sounds.length > 0 ? java?.subtitle : undefined;
      file.set(keyOf(id), { replace: unlessDefault(replace, false), subtitle: subtitle ?? gameSubtitle, sounds });
      this.files.set(namespaceOf(id), file);
    }
    if (values.min_distance > 0 && values.min_distance !== original?.min_distance) notes.add('min-distance');
    if (values.volume !== undefined || values.pitch !== undefined) notes.add('event-levels');
    if (subtitle !== values.subtitle) notes.add('subtitle');
    if (isWhole) notes.addIfExact('event-kept');
    if (values.category !== undefined && values.category !== original?.category) notes.add('category');
  }

  private idsFor(name: string, notes: EventNotes): readonly string[] {
    const ids = this.gameIds.get(name) ?? [];
    const original = bedrockGameEvents().get(name);
    if (ids.length > 1) notes.addWith('shared-event', ids.map(keyOf));
    if (ids.length > 0 && original?.java?.some(isGuessedMatch)) notes.addWith('vanilla-event-guessed', ids.map(keyOf));
    if (ids.length > 0 && ids[0] !== withNamespace(name)) notes.addIfExact('vanilla-event-renamed');
    if (ids.length > 0) return ids;
    const id = this.freeId(plainIdOf(name));
    if (id !== withNamespace(name)) notes.add('name-changed');
    if (original) notes.add(gameIdsOf(name, this.version).length > 0 ? 'shared-event-taken' : 'vanilla-event-unknown');
    else if (!name.includes(':')) notes.add('plain-name');
    return [id];
  }

  private soundFor(event: BedrockEvent, entry: BedrockEntry, notes: EventNotes): JsonInput | undefined {
    const { location } = entry;
    if (entry.weight < 1) {
      notes.add('never-picked', location);
      return undefined;
    }
    const file = audioFileOf(this.stack, entry.file);
    const { channels } = fileFactsOf(file);
    const isOwn = file !== undefined && file.basePack === undefined;
    if (!isOwn && !this.audio.gameIdsOf(entry.file)?.length) notes.add('vanilla-file', location);
    if (isOwn && !isCarried(file)) notes.add('audio-unreadable', location);
    const hasDirection = entry.is3D && !['music', 'ui'].includes(event.values.category ?? '');
    if (channels === 2 && hasDirection) notes.add('stereo-has-no-direction', location);
    if (channels !== 2 && !entry.is3D && bedrockGameEvents().get(event.name)?.is3D !== false)
      notes.add('not-3d', location);
    const [volume, pitch] = [Math.max(entry.volume, INAUDIBLE_VOLUME), clamp(entry.pitch, LOWEST_PITCH, HIGHEST_PITCH)];
    if (volume !== entry.volume) notes.add('volume-zero', location);
    if (volume > 1) notes.add('volume-above-one', location);
    if (pitch !== entry.pitch) notes.add('pitch-clamped', location);
    const weight = Math.min(entry.weight, HIGHEST_JAVA_INTEGER);
    const distance = channels === 2 ? undefined : this.distanceFor(event, volume, notes);
    return soundOf(
      this.audio.idOf(entry.file),
      { ...entry, volume, pitch, weight },
      { attenuation_distance: distance },
    );
  }

  /** Java multiplies the distance by a volume above 1. */
  private distanceFor({ name, values }: BedrockEvent, volume: number, notes: EventNotes): number | undefined {
    // Java has its own reach for the game's events.
    const isGames =
      !!this.gameIds.get(name)?.length && values.max_distance === bedrockGameEvents().get(name)?.max_distance;
    if (values.max_distance === undefined || isGames) return undefined;
    const exactBlocks = values.max_distance / Math.max(volume, 1);
    const blocks = unlessDefault(clamp(Math.round(exactBlocks), 1, HIGHEST_JAVA_INTEGER), DEFAULT_DISTANCE_BLOCKS);
    if (!Number.isInteger(exactBlocks)) notes.add('distance-rounded');
    if (blocks === undefined || isAtLeast(this.version, '1.13')) return blocks;
    notes.add('max-distance');
    return undefined;
  }
}
