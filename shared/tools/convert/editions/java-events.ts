import { grouped } from '#shared/basics/grouped.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { unusedName } from '#shared/basics/words.ts';
import type { BedrockEntry, BedrockEvent } from '#shared/formats/bedrock/catalogue.ts';
import { eventUsesOf } from '#shared/formats/bedrock/event-uses.ts';
import { audioFileOf } from '#shared/formats/bedrock/names.ts';
import { keyOf, legalisedId, namespaceOf } from '#shared/minecraft/ids.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { Location } from '#shared/pack/location.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { DEFAULT_DISTANCE_BLOCKS, HIGHEST_PITCH, LOWEST_PITCH } from '#shared/sound-events/declarations/sounds-json.ts';
import { fileFactsOf } from '#shared/sound-events/event-report.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { unlessDefault } from '../unless.ts';
import { isCarried, type JavaAudio } from './java-audio.ts';
import { soundOf } from './sound.ts';
import { TO_JAVA, type ToJavaCode } from './to-java-wording.ts';
import { JAVA_NAMES } from './vanilla-names.ts';

type EventNotes = Notes<ToJavaCode>;

const INAUDIBLE_VOLUME = 0.00001;
const HIGHEST_JAVA_INTEGER = 2 ** 31 - 1;

/** A namespace of dots alone would name another folder. */
export const javaIdOf = (name: string): string =>
  withNamespace(JAVA_NAMES.get(name) ?? legalisedId(name)).replace(/^\.+:/, '_:');

/** Writes the events of a Bedrock pack as Java has them. */
export class JavaEvents {
  /** The content of each sounds.json, by namespace. */
  readonly files = new Map<string, Map<string, JsonInput>>();
  /** Where the pack's other files set each event to play. */
  private readonly uses: ReadonlyMap<string, readonly Location[]>;

  constructor(
    private readonly stack: PackStack,
    private readonly version: string,
    private readonly audio: JavaAudio,
    private readonly output: Output,
  ) {
    this.uses = grouped(eventUsesOf(stack.own).map(({ name, location }) => [name, location]));
  }

  /** An event that is not whole had a value that could not be read. */
  add(event: BedrockEvent, isWhole: boolean): void {
    const { name, location, values, entries } = event;
    const notes = new Notes(this.output, TO_JAVA, name, location);
    const id = javaIdOf(name);
    const file = this.files.get(namespaceOf(id)) ?? new Map<string, JsonInput>();
    this.files.set(namespaceOf(id), file);
    const key = unusedName(keyOf(id), (candidate) => file.has(candidate));
    const isKnown = JAVA_NAMES.has(name);
    if (key !== keyOf(id) || (!isKnown && id !== withNamespace(name))) notes.add('name-changed');
    for (const use of this.uses.get(name) ?? [])
      notes.add(use.file.path.endsWith('/music_definitions.json') ? 'music-lost' : 'binding-lost', use);
    if (isKnown && key !== name) notes.addIfExact('vanilla-event-renamed');

    const hasSubtitles = isAtLeast(this.version, '1.9');
    const sounds = entries.flatMap((entry) => this.soundFor(event, entry, notes) ?? []);
    // A Bedrock event always takes the place of a lower one.
    const replace = namespaceOf(id) === 'minecraft' || sounds.length === 0;
    const subtitle = hasSubtitles ? values.subtitle : undefined;
    file.set(key, { replace: unlessDefault(replace, false), subtitle, sounds });
    if (values.min_distance > 0) notes.add('min-distance');
    if (values.volume !== undefined || values.pitch !== undefined) notes.add('event-levels');
    if (subtitle !== values.subtitle) notes.add('subtitle');
    if (!isKnown && !name.includes(':')) notes.add('plain-name');
    if (isWhole) notes.addIfExact('event-kept');
    if (values.category !== undefined) notes.add('category');
  }

  private soundFor(event: BedrockEvent, entry: BedrockEntry, notes: EventNotes): JsonInput | undefined {
    const { location } = entry;
    if (entry.weight < 1) {
      notes.add('never-picked', location);
      return undefined;
    }
    const file = audioFileOf(this.stack, entry.file);
    const { channels } = fileFactsOf(file);
    if (!file || file.basePack !== undefined) notes.add('vanilla-file', location);
    else if (!isCarried(file)) notes.add('audio-unreadable', location);
    const hasDirection = entry.is3D && !['music', 'ui'].includes(event.values.category ?? '');
    if (channels === 2 && hasDirection) notes.add('stereo-has-no-direction', location);
    if (channels !== 2 && !entry.is3D) notes.add('not-3d', location);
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
  private distanceFor({ values }: BedrockEvent, volume: number, notes: EventNotes): number | undefined {
    if (values.max_distance === undefined) return undefined;
    const exactBlocks = values.max_distance / Math.max(volume, 1);
    const blocks = unlessDefault(clamp(Math.round(exactBlocks), 1, HIGHEST_JAVA_INTEGER), DEFAULT_DISTANCE_BLOCKS);
    if (!Number.isInteger(exactBlocks)) notes.add('distance-rounded');
    if (blocks === undefined || isAtLeast(this.version, '1.13')) return blocks;
    notes.add('max-distance');
    return undefined;
  }
}
