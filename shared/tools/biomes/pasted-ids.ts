import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';

const ID = /^(?:[a-z0-9_.-]+:)?[a-z0-9_./-]*[a-z][a-z0-9_./-]*$/;

/** Reads a list in any of the usual shapes: one a line, with commas, or JSON. Tags and other words are left out. */
export function biomeIdsIn(text: string): string[] {
  const words = text.split(/[\s,;"'[\]{}()]+/).filter((word) => ID.test(word));
  // Among full ids, as in a log, a bare word is no biome.
  const fullIds = words.filter((word) => word.includes(':') || BIOME_IDS.includes(withNamespace(word)));
  return [...new Set((fullIds.some((word) => word.includes(':')) ? fullIds : words).map(withNamespace))];
}
