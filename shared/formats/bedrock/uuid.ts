import { seededRandom } from '#shared/basics/random.ts';

export const UUID_PATTERN = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return hash;
}

/** In the shape of a random UUID, but always the same for the same text. */
export function uuidFrom(text: string): string {
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replaceAll('x', (_, place: number) =>
    Math.floor(seededRandom(hashOf(`${place} ${text}`))() * 16).toString(16),
  );
}
