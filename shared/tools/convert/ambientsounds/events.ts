import { BUILT_IN_EVENTS } from '#shared/formats/ambientsounds-legacy/game/events.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { soundLibraryOf } from '#shared/sound-events/library.ts';
import type { Job } from './job.ts';

// The mod's own sound events changed between its versions. Keys are given without the namespace.

const NAMESPACE = 'ambientsounds:';

/** The rest of version 2's events only lost the middle part of their name, or kept it whole. */
const NEAREST_IN_3: Readonly<Record<string, string>> = {
  'animals.bird.bird': 'animals.bird-ambience1',
  'animals.bird.bird-cold': 'animals.bird-ambience2',
  'animals.bird.bird-swamp': 'animals.bird-ambience3',
  'animals.bird.bird-taiga': 'animals.bird-ambience-huge1',
  'animals.bird.bird-megataiga': 'animals.bird-ambience-huge2',
  'animals.bird.bird-roofed': 'animals.bird-ambience-spooky',
  'animals.bird.bird-jungle': 'animals.bird-ambience-jungle',
  'animals.bird.bird-jungle-night': 'animals.bird-ambience-jungle-night',
  'animals.bird.bird-warm': 'animals.bird-ambience-warm',
  'animals.cricket.cricket-forest-night': 'animals.cricket-night2',
  'animals.frog.frog': 'animals.frog1',
  'suspense.cave': 'suspense.cave1',
  'wind.steady-wind': 'wind.wind',
};

/** Version 6 has all the other events of versions 3 and 5. */
const NEAREST_IN_6: Readonly<Record<string, string>> = {
  'animals.bird-ambience-warm': 'animals.bird-ambience-warm1',
  'animals.cicadas-desert': 'animals.cicadas-desert1',
  'suspense.cave1': 'cave.cave1',
  'suspense.cave2': 'cave.cave2',
  'weather.rain': 'weather.rain1',
  'wind.wind': 'wind.light-wind2',
};

const lookUp = (table: Readonly<Record<string, string>>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function successorOf(event: string, target: '3' | '6'): string {
  if (!event.startsWith(NAMESPACE)) return event;
  const key = event.slice(NAMESPACE.length);
  if (target === '6') return NAMESPACE + (lookUp(NEAREST_IN_6, key) ?? key);
  if (!BUILT_IN_EVENTS[2].has(event)) return event;
  return NAMESPACE + (lookUp(NEAREST_IN_3, key) ?? key.replace(/^animals\.\w+\./, 'animals.'));
}

/** Gives what the new engine plays for each event. One that the pack defines itself stays as it is. */
export function eventConverter(
  job: Job,
  target: '3' | '6',
  { appliesEntryLevels = false } = {},
): (event: string) => string {
  const library = soundLibraryOf(new PackStack(job.stack.own));
  return (event) => {
    const entries = library.entriesOf(event);
    if (appliesEntryLevels && entries?.some(({ volume, pitch }) => volume !== 1 || pitch !== 1))
      job.notesAt(event).add('entry-levels');
    const successor = entries ? event : successorOf(event, target);
    if (successor !== event) job.notesAt(`${event} → ${successor}`).add('event-replaced');
    return successor;
  };
}
