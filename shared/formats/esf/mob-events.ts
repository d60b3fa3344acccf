// A mob's sound events, and which recordings are meant for which.

const MOB_EVENT = /^([^:]+:)entity\.(?!generic\.)([^.]+)\.(.+)$/;

/** `minecraft:cow` for `minecraft:entity.cow.ambient`. */
export const mobOf = (event: string): string | undefined =>
  MOB_EVENT.test(event) ? event.replace(MOB_EVENT, '$1$2') : undefined;

/** `ambient` for the same event. */
export const actionOf = (event: string): string => event.replace(MOB_EVENT, '$3');

/** What a mob says, as against its steps and the like. */
export const isVoice = (event: string): boolean => /(^|[._])(ambient|idle|hurt|death)([._]|$)/.test(actionOf(event));

const wordsIn = (name: string): string[] => name.toLowerCase().match(/[a-z]+/g) ?? [];

/** The event that a file is named after, such as hurt for `tom_hurt2.wav`. Of several, the one with the most words. */
export function eventNamedBy(fileName: string, events: readonly string[]): string | undefined {
  const words = wordsIn(fileName);
  const wordsOf = (event: string): string[] => wordsIn(actionOf(event));
  return events
    .filter((event) => wordsOf(event).every((word) => words.includes(word)))
    .sort((a, b) => wordsOf(b).length - wordsOf(a).length)[0];
}

/** The recordings that are named after the event, or else those that are named after none of the mob's. */
export function recordingsFor<Recording extends { readonly name: string }>(
  event: string,
  mobEvents: readonly string[],
  recordings: readonly Recording[],
): Recording[] {
  const namedAfter = (wanted: string | undefined): Recording[] =>
    recordings.filter(({ name }) => eventNamedBy(name, mobEvents) === wanted);
  const own = namedAfter(event);
  return own.length > 0 ? own : namedAfter(undefined);
}
