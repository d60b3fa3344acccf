import { biomeFacts, precipitationOf } from '#shared/minecraft/game-facts.ts';
import type { NearbyBiome } from './section.ts';

/** With the tags and the weather that the game gives it. */
export function nearbyBiomeOf(id: string, distance: number, facts = biomeFacts(id)): NearbyBiome {
  return { id, distance, tags: [...facts.tags], precipitation: precipitationOf(facts) };
}
