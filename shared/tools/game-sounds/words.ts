import { distance } from 'fastest-levenshtein';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { GameSound } from './listing.ts';

const MAX_NEAREST = 3;

/** "mob/Creeper_say2" is mob, creeper, say, 2. */
export const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

/** The events with the most words of this name, and of those the nearest in spelling. */
export function nearestNames(name: string, events: readonly Pick<GameSound, 'id' | 'aliases'>[]): string[] {
  const [wanted, words] = [withoutMinecraft(name), new Set(wordsOf(withoutMinecraft(name)))];
  const scored = events.flatMap(({ id, aliases }) =>
    [withoutMinecraft(id), ...aliases].map((spelling) => {
      const [shared, edits] = [
        new Set(wordsOf(spelling).filter((word) => words.has(word))).size,
        distance(wanted, spelling),
      ];
      return { id, shared: edits <= 2 ? words.size : shared, edits };
    }),
  );
  const near = scored.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared || a.edits - b.edits);
  return [...new Set(near.filter(({ shared }) => shared === near[0]?.shared).map(({ id }) => id))].slice(
    0,
    MAX_NEAREST,
  );
}
