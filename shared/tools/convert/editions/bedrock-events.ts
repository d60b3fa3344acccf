import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { withDecimalPoint } from '#shared/formats/bedrock/declarations/definitions.ts';
import { audioIdOf } from '#shared/minecraft/ids.ts';
import { bedrockGameEvents, type BedrockGameEvent } from '#shared/minecraft/sounds/bedrock.ts';
import type { GameEvent } from '#shared/minecraft/sounds/java.ts';
import { fitsLangFile } from '#shared/sound-events/captions.ts';
import { DEFAULT_DISTANCE_BLOCKS, HIGHEST_PITCH, LOWEST_PITCH } from '#shared/sound-events/declarations/sounds-json.ts';
import { callSchema, playbackOf, vorbisInfoAt } from '#shared/sound-events/playback.ts';
import { subtitleOf, type Registry } from '#shared/sound-events/registry.ts';
import { Resolver, type Choice } from '#shared/sound-events/resolver.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { unlessDefault } from '../unless.ts';
import type { BedrockAudio } from './bedrock-audio.ts';
import type { BedrockNames } from './bedrock-names.ts';
import { categoryFor } from './category.ts';
import { gameEventIn } from './game-pack.ts';
import { pitchFactorOf, volumeFactorOf } from './levels.ts';
import { soundOf } from './sound.ts';
import { TO_BEDROCK, type ToBedrockCode } from './to-bedrock-wording.ts';

type EventNotes = Notes<ToBedrockCode>;

/** The game's own event in each edition, where the pack changes one. */
interface Originals {
  readonly java: GameEvent | undefined;
  readonly bedrock: BedrockGameEvent | undefined;
}

const PLAIN_CALL = callSchema.parse({});

/** Writes the events of a Java pack as Bedrock has them: each whole, with references followed. */
export class BedrockEvents {
  readonly byName = new Map<string, JsonInput>();
  /** A file that is in no pack may be the game's, so each is judged here. */
  private readonly resolver: Resolver;
  private soundCount = 0;

  constructor(
    private readonly registry: Registry,
    private readonly names: BedrockNames,
    private readonly audio: BedrockAudio,
    private readonly output: Output,
  ) {
    this.resolver = new Resolver(registry, true);
  }

  add(definition: EventDefinition): void {
    const { id, location } = definition;
    const notes = new Notes(this.output, TO_BEDROCK, id, location);
    if (this.resolver.statusOf(id) === 'cycle') return notes.add('reference-cycle');
    this.resolver.requireWhole(id);
    const java = gameEventIn(this.registry, id);
    for (const name of this.names.namesFor(id, notes)) {
      this.noteOrigins(definition, notes);
      const bedrock = java && bedrockGameEvents().get(name);
      this.byName.set(name, this.eventFor(definition, { java, bedrock }, notes));
    }
  }

  private eventFor({ id, key, values }: EventDefinition, originals: Originals, notes: EventNotes): JsonInput {
    const sounds = this.resolver.choicesOf(id).flatMap((choice) => this.soundFor(choice, originals, notes) ?? []);
    this.soundCount += sounds.length;
    if (this.soundCount > LIMITS.valueCount) {
      const limit = LIMITS.valueCount.toLocaleString('en');
      throw new InputError(
        `With its references written out, the pack has more than ${limit} sounds, which is the studio's limit for a file.`,
      );
    }
    const ranges = sounds.flatMap(({ rangeBlocks }) => rangeBlocks ?? []);
    if (new Set(ranges).size > 1) notes.add('distances-merged');
    const { java, bedrock } = originals;
    const ownBlocks = ranges.toSorted((a, b) => b - a)[0] ?? DEFAULT_DISTANCE_BLOCKS;
    // A distance that the author did not choose gives way to Bedrock's.
    const isJavas =
      ownBlocks === DEFAULT_DISTANCE_BLOCKS || java?.entries.some((it) => it.attenuation_distance === ownBlocks);
    const maxBlocks =
      (isJavas ? bedrock?.max_distance : undefined) ?? unlessDefault(ownBlocks, DEFAULT_DISTANCE_BLOCKS);
    const minBlocks = (bedrock?.min_distance ?? 0) <= (maxBlocks ?? Infinity) ? bedrock?.min_distance : undefined;
    const subtitle = subtitleOf(this.registry.events.get(id));
    if (subtitle && !fitsLangFile(subtitle)) notes.add('subtitle-key');
    const hasLevels = [bedrock?.volume, bedrock?.pitch, bedrock?.min_distance, bedrock?.max_distance].some(Boolean);
    if (hasLevels) notes.add('vanilla-levels');
    else notes.addIfExact('event-kept');
    const category = bedrock?.category ?? unlessDefault(values?.category, 'master');
    if (!category) notes.add('category-chosen');
    return {
      category: category ?? categoryFor(key),
      min_distance: minBlocks && withDecimalPoint(minBlocks),
      max_distance: maxBlocks && withDecimalPoint(maxBlocks),
      subtitle: subtitle && fitsLangFile(subtitle) ? subtitle : undefined,
      sounds: sounds.map(({ written }) => written),
    };
  }

  private noteOrigins({ id }: EventDefinition, notes: EventNotes): void {
    const { definitions = [], entries = [] } = this.registry.events.get(id) ?? {};
    const lowerCount = definitions.length - 1;
    if (lowerCount > 0)
      notes.add(lowerCount === 1 && gameEventIn(this.registry, id) ? 'vanilla-sounds-copied' : 'lower-sounds-copied');
    for (const { isReference, target, location, values: settings } of entries) {
      if (isReference) notes.add(this.registry.events.has(target) ? 'reference-flattened' : 'unknown-event', location);
      if (settings?.preload) notes.add('preload', location);
    }
  }

  /** `rangeBlocks` is absent for a sound that does not fade. */
  private soundFor(
    choice: Choice,
    { java, bedrock }: Originals,
    notes: EventNotes,
  ): { written: JsonInput; rangeBlocks?: number } | undefined {
    const { stack } = this.registry;
    const id = audioIdOf(choice.file) ?? '';
    const name = this.audio.nameOf(id);
    if (name === undefined) {
      notes.add(this.audio.gamePathsOf(id) ? 'vanilla-entry-unknown' : 'missing-file');
      return undefined;
    }
    const { range } = playbackOf(this.registry, choice, PLAIN_CALL);
    const isStereo = vorbisInfoAt(stack, choice.file)?.channels === 2;
    const pitch = clamp(choice.pitch, LOWEST_PITCH, HIGHEST_PITCH);
    if (pitch !== choice.pitch) notes.add('pitch-clamped');
    if (choice.volume > 1) notes.add('volume-above-one');
    const isFlat = bedrock?.is3D === false;
    if (!isFlat && (isStereo || range <= 0) && java?.isPositional !== false) notes.add(isStereo ? 'stereo' : 'no-fade');
    const fades = !isFlat && !isStereo && range > 0;
    // Java's own level for one of its own entries gives way to Bedrock's.
    const javaVolume = java?.entries.find((entry) => `minecraft:${entry.name}` === id)?.volume ?? 1;
    const levels = {
      weight: choice.weight,
      volume: Math.min(choice.volume / javaVolume, 1) * volumeFactorOf(bedrock),
      pitch: pitch * pitchFactorOf(bedrock, java),
      stream: choice.stream || bedrock?.stream === true,
    };
    return {
      written: soundOf(name, levels, { is3D: unlessDefault(fades, true) }),
      ...(fades && { rangeBlocks: roundTo(range, 2) }),
    };
  }
}
