import { memoize } from '../../memoize.ts';
import { withNamespace } from '../../pack/paths.ts';
import { biomePattern, matchesPattern } from '../ambientsounds/patterns.ts';

/** A biome's name as patterns see it. */
export const searchableName = (name: string): string => name.toLowerCase().replaceAll('_', ' ');

export const biomeRegex = (pattern: string): ReturnType<typeof biomePattern>['regex'] =>
  biomePattern(pattern, '5').regex;

/** Whether any of the patterns finds a biome's name. Answers are kept, since every evaluation asks again. */
export const biomeMatcher = memoize((patterns: readonly string[]): ((name: string) => boolean) => {
  const regexes = patterns.map(biomeRegex);
  const answers = new Map<string, boolean>();
  return (name) => {
    const answer = answers.get(name) ?? regexes.some((regex) => matchesPattern(regex, searchableName(name)));
    answers.set(name, answer);
    return answer;
  };
});

/** The full form of an event's or a block's id. Minecraft 1.12 takes no notice of capitals. */
export const lowerCaseId = (written: string): string => withNamespace(written.toLowerCase());
