import * as z from 'zod';
import { audioInfoOf } from '#shared/audio/audio-info.ts';
import type { Query } from '#shared/format-kit/format.ts';
import { parseId } from '#shared/minecraft/ids.ts';
import { addressOf, type Address } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { registryWithCaptions } from './export/captions.ts';
import { englishTextOf } from './languages.ts';
import { callSchema, playbackOf, type Playback } from './playback.ts';
import { subtitleOf, type Registry } from './registry.ts';
import { resolverOf, totalWeightOf, type Choice, type EventStatus } from './resolver.ts';

interface FileFacts {
  readonly isFound: boolean;
  /** The base pack that supplies the audio. Undefined for the opened pack. */
  readonly basePack: string | undefined;
  /** These two are undefined for audio that cannot be played. The length is at the file's own speed. */
  readonly channels: number | undefined;
  readonly durationSeconds: number | undefined;
}

export interface ChoiceReport extends Choice, FileFacts {
  /** Its chance of being picked when the event plays, 0 to 1. */
  readonly share: number;
  readonly playback: Playback;
  /** It gets quieter with distance. */
  readonly fades: boolean;
  readonly hasDirection: boolean;
}

export interface EntryReport {
  readonly name: string;
  readonly isReference: boolean;
  /** Where it is written. Its `basePack` is the pack of origin. */
  readonly address: Address;
  readonly share: number;
  /** One for a file, none for a missing file, and for a reference all that its event may play. */
  readonly choices: readonly ChoiceReport[];
}

/** An event as the game has it, after all packs are merged. */
export interface EventReport {
  readonly id: string;
  readonly status: EventStatus;
  readonly subtitle: string | undefined;
  /** What an English player reads. */
  readonly caption: string | undefined;
  readonly entries: readonly EntryReport[];
  /** The base packs whose sounds for this event a higher pack throws away. */
  readonly replacedPacks: readonly string[];
}

export const eventInput = z.lazy(() => callSchema.unwrap().extend({ event: z.string() }));

export function fileFactsOf(file: PackFile | undefined): FileFacts {
  const info = file && audioInfoOf(file);
  const playable = info && 'channels' in info ? info : undefined;
  return {
    isFound: file !== undefined,
    basePack: file?.basePack,
    channels: playable?.channels,
    durationSeconds: playable && playable.frames / playable.sampleRateHz,
  };
}

function replacedPacksOf({ files, events }: Registry, id: string): string[] {
  const counting = events.get(id)?.definitions ?? [];
  return files
    .flatMap(({ registered }) => registered.filter((other) => other.id === id && !counting.includes(other)))
    .flatMap(({ location }) => location.file.basePack ?? []);
}

export const eventQuery: Query<Registry, typeof eventInput, EventReport> = {
  input: eventInput,
  run(registry, { event, ...call }) {
    const id = parseId(event, registry.era);
    const merged = registry.events.get(id);
    const resolver = resolverOf(registry);
    const totalWeight = totalWeightOf(resolver.choicesOf(id));
    const shareOf = (weight: number): number => (totalWeight > 0 ? weight / totalWeight : 0);
    const describe = (choice: Choice): ChoiceReport => {
      const facts = fileFactsOf(registry.stack.top(choice.file));
      const playback = playbackOf(registry, choice, call);
      const hasDirection = facts.channels !== 2;
      const fades = hasDirection && playback.range > 0;
      return { ...choice, ...facts, share: shareOf(choice.weight), playback, fades, hasDirection };
    };
    const entries = (merged?.entries ?? []).map((entry): EntryReport => {
      const choices = resolver.choicesThrough(entry);
      const { name, isReference, location } = entry;
      return {
        name,
        isReference,
        address: addressOf(location),
        share: shareOf(totalWeightOf(choices)),
        choices: choices.map(describe),
      };
    });
    const subtitle = subtitleOf(merged);
    return {
      id,
      status: resolver.statusOf(id),
      subtitle,
      caption: subtitle && (englishTextOf(registryWithCaptions(registry), subtitle) ?? subtitle),
      entries,
      replacedPacks: replacedPacksOf(registry, id),
    };
  },
};
