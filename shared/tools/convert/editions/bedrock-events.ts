import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { unusedName } from '#shared/basics/words.ts';
import { withDecimalPoint } from '#shared/formats/bedrock/declarations/definitions.ts';
import { audioIdOf, keyOf } from '#shared/minecraft/ids.ts';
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
import { isVanilla, type BedrockAudio } from './bedrock-audio.ts';
import { categoryFor } from './category.ts';
import { soundOf } from './sound.ts';
import { TO_BEDROCK, type ToBedrockCode } from './to-bedrock-wording.ts';
import { BEDROCK_NAMES } from './vanilla-names.ts';

type EventNotes = Notes<ToBedrockCode>;

const PLAIN_CALL = callSchema.parse({});

/** Writes the events of a Java pack as Bedrock has them: each whole, with references followed. */
export class BedrockEvents {
  readonly byName = new Map<string, JsonInput>();
  /** A file that is in no pack may be the game's, so each is judged here. */
  private readonly resolver: Resolver;
  private soundCount = 0;

  constructor(
    private readonly registry: Registry,
    private readonly audio: BedrockAudio,
    private readonly output: Output,
  ) {
    this.resolver = new Resolver(registry, true);
  }

  add(definition: EventDefinition): void {
    const { id, key, location, values } = definition;
    const notes = new Notes(this.output, TO_BEDROCK, id, location);
    if (this.resolver.statusOf(id) === 'cycle') return notes.add('reference-cycle');
    this.resolver.requireWhole(id);
    const name = this.nameFor(id, notes);
    this.noteOrigins(definition, notes);
    const sounds = this.resolver.choicesOf(id).flatMap((choice) => this.soundFor(choice, notes) ?? []);
    this.soundCount += sounds.length;
    if (this.soundCount > LIMITS.valueCount) {
      const limit = LIMITS.valueCount.toLocaleString('en');
      throw new InputError(
        `With its references written out, the pack has more than ${limit} sounds, which is the studio's limit for a file.`,
      );
    }
    const ranges = sounds.flatMap(({ rangeBlocks }) => rangeBlocks ?? []);
    if (new Set(ranges).size > 1) notes.add('distances-merged');
    const rangeBlocks = ranges.toSorted((a, b) => b - a)[0] ?? DEFAULT_DISTANCE_BLOCKS;
    const subtitle = subtitleOf(this.registry.events.get(id));
    if (subtitle && !fitsLangFile(subtitle)) notes.add('subtitle-key');
    notes.addIfExact('event-kept');
    const statedCategory = unlessDefault(values?.category, 'master');
    if (!statedCategory) notes.add('category-chosen');
    this.byName.set(name, {
      category: statedCategory ?? categoryFor(key),
      max_distance: rangeBlocks === DEFAULT_DISTANCE_BLOCKS ? undefined : withDecimalPoint(rangeBlocks),
      subtitle: subtitle && fitsLangFile(subtitle) ? subtitle : undefined,
      sounds: sounds.map(({ written }) => written),
    });
  }

  private nameFor(id: string, notes: EventNotes): string {
    const known = isVanilla(id) ? BEDROCK_NAMES.get(keyOf(id)) : id;
    if (known === undefined && this.mayBeGameEvent(id)) notes.add('vanilla-event-unknown');
    if (known !== undefined && isVanilla(id) && known !== keyOf(id)) notes.add('vanilla-event-renamed');
    const wanted = known ?? keyOf(id);
    if (this.byName.has(wanted)) notes.add('name-taken');
    return unusedName(wanted, (name) => this.byName.has(name));
  }

  /** Only a linked game can rule it out. */
  private mayBeGameEvent(id: string): boolean {
    const { stack, files } = this.registry;
    const { game } = stack;
    return (
      !game || files.some(({ file, events }) => file.basePack === game.name && events.some((event) => event.id === id))
    );
  }

  private noteOrigins({ id, values }: EventDefinition, notes: EventNotes): void {
    const { definitions = [], entries = [] } = this.registry.events.get(id) ?? {};
    if (definitions.length > 1) notes.add('lower-sounds-copied');
    else if (isVanilla(id) && BEDROCK_NAMES.has(keyOf(id)) && !values?.replace) notes.add('vanilla-sounds-replaced');
    for (const { isReference, target, location, values: settings } of entries) {
      if (isReference) notes.add(this.registry.events.has(target) ? 'reference-flattened' : 'unknown-event', location);
      if (settings?.preload) notes.add('preload', location);
    }
  }

  /** `rangeBlocks` is absent for a sound that does not fade. */
  private soundFor(choice: Choice, notes: EventNotes): { written: JsonInput; rangeBlocks?: number } | undefined {
    const { stack } = this.registry;
    const id = audioIdOf(choice.file) ?? '';
    const name = this.audio.nameOf(id);
    if (name === undefined) {
      notes.add('missing-file');
      return undefined;
    }
    if (isVanilla(id) && !stack.own.files.has(choice.file)) notes.add('vanilla-file');
    const { range } = playbackOf(this.registry, choice, PLAIN_CALL);
    const isStereo = vorbisInfoAt(stack, choice.file)?.channels === 2;
    const pitch = clamp(choice.pitch, LOWEST_PITCH, HIGHEST_PITCH);
    if (pitch !== choice.pitch) notes.add('pitch-clamped');
    if (choice.volume > 1) notes.add('volume-above-one');
    if (isStereo || range <= 0) notes.add(isStereo ? 'stereo' : 'no-fade');
    const fades = !isStereo && range > 0;
    const levels = { ...choice, volume: Math.min(choice.volume, 1), pitch };
    return {
      written: soundOf(name, levels, { is3D: unlessDefault(fades, true) }),
      ...(fades && { rangeBlocks: roundTo(range, 2) }),
    };
  }
}
