import type { EventEntry, SoundLibrary } from '#shared/audio/stage.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { rowsOf, soundsSectionOf } from '#shared/sound-events/section.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { choicesOf, statusOf, type BedrockEvent, type Catalogue } from './catalogue.ts';
import { audioFileOf, DEFINITIONS_PATH } from './names.ts';

/** The `sounds` section of a result. */
export function simulateBedrock({ events, own }: Catalogue, scenario: Scenario): object {
  const section = soundsSectionOf(scenario);
  const byEvent = (describe: (event: BedrockEvent | undefined) => unknown): object =>
    Object.fromEntries(section.events.map((name) => [name, describe(events.get(name))]));
  return {
    edition: 'bedrock',
    status: byEvent(statusOf),
    events: byEvent((event) => rowsOf(choicesOf(event))),
    subtitles: byEvent((event) => event?.values.subtitle ?? null),
    eventCount: events.size,
    rejected: own && own.reading.value === undefined ? [DEFINITIONS_PATH] : [],
    reloadFails: false,
  };
}

/** An entry whose file is in no pack keeps its chance, and is silent. */
export const libraryOf = memoize(({ stack, events }: Catalogue): SoundLibrary => {
  const entriesOf = (name: string): EventEntry[] =>
    choicesOf(events.get(name)).map(({ file, weight, volume, pitch, stream, distanceBlocks }) => {
      return { file: audioFileOf(stack, file)?.path ?? file, weight, volume, pitch, stream, distanceBlocks };
    });
  return {
    stack,
    entriesOf: (name) => (events.has(name) ? entriesOf(name) : undefined),
    writtenEvents: () => new Map(Array.from(events.keys(), (name) => [name, entriesOf(name)])),
  };
});
