import type { BedrockGameEvent } from '#shared/minecraft/sounds/bedrock.ts';
import type { GameEvent } from '#shared/minecraft/sounds/java.ts';

// The editions mix their own events differently: rain is at 1 on Java and at 0.02 on Bedrock.

const middleOf = (level: BedrockGameEvent['volume'] = 1): number =>
  typeof level === 'number' ? level : (level[0] + level[1]) / 2;

/** What Bedrock's own entries of the event have. */
export const volumeFactorOf = (event: BedrockGameEvent | undefined): number => middleOf(event?.volume) || 1;

/** How much higher Bedrock plays the event than Java does. 1 if Java pitches it too, as the author has heard that. */
export function pitchFactorOf(event: BedrockGameEvent | undefined, java: GameEvent | undefined): number {
  const isPitchedOnJava = java?.entries.some(({ pitch = 1 }) => pitch !== 1);
  return isPitchedOnJava ? 1 : middleOf(event?.pitch) || 1;
}
