import * as z from 'zod';
import { addressOf, type Address } from '../../pack/location.ts';
import type { Query } from '../format.ts';
import { parseId } from './ids.ts';
import { englishTextOf } from './languages.ts';
import { callSchema, playbackOf, vorbisInfoAt, type Playback } from './playback.ts';
import { subtitleOf, type Registry } from './registry.ts';
import { Resolver, totalWeightOf, type Choice, type EventStatus } from './resolver.ts';

export interface ChoiceReport extends Choice {
  /** Its chance of being picked when the event plays, 0 to 1. */
  readonly share: number;
  /** The base pack that supplies the audio. Undefined for the opened pack. */
  readonly basePack: string | undefined;
  /** These two are undefined for audio that cannot be played. The length is at the file's own speed. */
  readonly channels: number | undefined;
  readonly durationSeconds: number | undefined;
  readonly playback: Playback;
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
}

const input = callSchema.extend({ event: z.string() });

export const eventQuery: Query<Registry, typeof input, EventReport> = {
  input,
  run(registry, { event, ...call }) {
    const id = parseId(event, registry.era);
    const merged = registry.events.get(id);
    const resolver = new Resolver(registry);
    const totalWeight = totalWeightOf(resolver.choicesOf(id));
    const shareOf = (weight: number): number => (totalWeight > 0 ? weight / totalWeight : 0);
    const describe = (choice: Choice): ChoiceReport => {
      const info = vorbisInfoAt(registry.stack, choice.file);
      return {
        ...choice,
        share: shareOf(choice.weight),
        basePack: registry.stack.top(choice.file)?.basePack,
        channels: info?.channels,
        durationSeconds: info && info.frames / info.sampleRateHz,
        playback: playbackOf(registry, choice, call),
      };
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
      caption: subtitle && (englishTextOf(registry, subtitle) ?? subtitle),
      entries,
    };
  },
};
