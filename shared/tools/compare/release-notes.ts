import { grouped } from '#shared/basics/grouped.ts';
import { someOf } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { ChangeKind } from './changes.ts';
import type { PackComparison } from './compare.ts';
import type { EventDifference } from './events.ts';
import { biomesInWords } from './wording.ts';

const MOST_NAMED = 6;

const SOUND_HEADINGS: Readonly<Record<ChangeKind, string>> = {
  starts: 'Now plays',
  stops: 'No longer plays',
  louder: 'Louder',
  quieter: 'Quieter',
  changes: 'Sounds different',
};
const EVENT_HEADINGS: Readonly<Record<EventDifference['change'], string>> = {
  added: 'New sounds',
  removed: 'Removed sounds',
  changed: 'Changed sounds',
};

/** A first draft for players, as a Markdown list. Sounds that change alike in the same biomes share a line. */
export function releaseNotesOf({ sounds, events }: Pick<PackComparison, 'sounds' | 'events'>): string {
  const namesByHeading = grouped([
    ...sounds.map((difference): [string, string] => {
      const biomes = biomesInWords({ ...difference, hasAllBiomes: true }, MOST_NAMED);
      return [SOUND_HEADINGS[difference.change] + (biomes && ` in ${biomes}`), difference.sound];
    }),
    ...events.map(({ change, event }): [string, string] => [EVENT_HEADINGS[change], withoutMinecraft(event)]),
  ]);
  return Array.from(namesByHeading, ([heading, names]) => `- ${heading}: ${someOf(names, MOST_NAMED)}`).join('\n');
}
