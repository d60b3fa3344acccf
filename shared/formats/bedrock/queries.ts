import { clamp } from '#shared/basics/numbers.ts';
import type { Query } from '#shared/format-kit/format.ts';
import type { Change } from '#shared/pack/change.ts';
import { addressOf } from '#shared/pack/location.ts';
import { captionChange, captionInput, captionsInput, captionsOf, type Caption } from '#shared/sound-events/captions.ts';
import { DEFAULT_DISTANCE_BLOCKS } from '#shared/sound-events/declarations/sounds-json.ts';
import { fileFactsOf, eventInput, type ChoiceReport, type EventReport } from '#shared/sound-events/event-report.ts';
import type { Call } from '#shared/sound-events/playback.ts';
import { totalWeightOf } from '#shared/sound-events/resolver.ts';
import { choicesOf, statusOf, type BedrockEntry, type BedrockEvent, type Catalogue } from './catalogue.ts';
import { englishTextOf, languagesOf, withLanguagesListed } from './languages.ts';
import { audioFileOf } from './names.ts';

type Hearing = Pick<ChoiceReport, 'playback' | 'fades' | 'hasDirection'>;

/** The game's curve is not known, so this fades in a straight line between the event's two distances. */
function hearingOf({ values }: BedrockEvent, entry: BedrockEntry, file: string, call: Call): Hearing {
  const { category, min_distance: nearBlocks } = values;
  const range = values.max_distance ?? Math.max(call.volume, 1) * DEFAULT_DISTANCE_BLOCKS;
  const fades = category !== 'ui' && category !== 'music';
  const level = clamp(call.volume * entry.volume, 0, 1) * call.categoryVolume;
  const nearness = call.distance >= range ? 0 : Math.min(1, (range - call.distance) / Math.max(0, range - nearBlocks));
  return {
    playback: { file, gain: fades ? level * nearness : level, pitch: call.pitch * entry.pitch, range },
    fades,
    hasDirection: fades && entry.is3D,
  };
}

export const eventQuery: Query<Catalogue, typeof eventInput, EventReport> = {
  input: eventInput,
  run({ stack, events, files }, { event: id, ...call }) {
    const event = events.get(id);
    const totalWeight = totalWeightOf(choicesOf(event));
    const describe = (owner: BedrockEvent, entry: BedrockEntry): EventReport['entries'][number] => {
      const { file: name, weight, volume, pitch, stream, distanceBlocks, location } = entry;
      const audio = audioFileOf(stack, name);
      const [file, share] = [audio?.path ?? name, weight > 0 ? weight / totalWeight : 0];
      const choice = { file, weight, volume, pitch, stream, distanceBlocks, share, ...fileFactsOf(audio) };
      const choices = [{ ...choice, ...hearingOf(owner, entry, file, call) }];
      return { name, isReference: false, address: addressOf(location), share, choices };
    };
    const subtitle = event?.values.subtitle;
    const replaced = files.flatMap((file) => file.events.filter((other) => other.name === id && other !== event));
    return {
      id,
      status: statusOf(event),
      subtitle,
      caption: subtitle && (englishTextOf(stack, subtitle) ?? subtitle),
      entries: event ? event.entries.map((entry) => describe(event, entry)) : [],
      replacedPacks: replaced.flatMap(({ location }) => location.file.basePack ?? []),
    };
  },
};

export const captionsQuery: Query<Catalogue, typeof captionsInput, Caption[]> = {
  input: captionsInput,
  run: ({ stack }, { key }) => captionsOf(languagesOf(stack.own), key, englishTextOf(stack, key)),
};

export const captionQuery: Query<Catalogue, typeof captionInput, Change> = {
  input: captionInput,
  run({ stack, events }, input) {
    const otherKeys = new Set(
      [...events].map(([name, { values }]) => (name === input.event ? undefined : values.subtitle)),
    );
    const context = { stack, languages: languagesOf(stack.own), english: englishTextOf(stack, input.key), otherKeys };
    return withLanguagesListed(captionChange(context, input), stack.own);
  },
};
