import { memoize } from '#shared/basics/memoize.ts';
import { withNamespace } from '#shared/pack/paths.ts';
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

/** The full form of an event's or a block's id. Minecraft 1.12 ignores letter case. */
export const lowerCaseId = (written: string): string => withNamespace(written.toLowerCase());

/** Whether every alternative needs a literal uppercase letter or `_`. Escapes, classes and optional parts may not. */
export function isHopeless(pattern: string): boolean {
  if (/\(\?[a-z]*i/.test(pattern)) return false;
  const literals = pattern.replaceAll(/\\[pP]\{[^}]*\}|\\[^_]|\[[^\]]*\]|\([^)]*\)|.\?/g, '');
  return literals.split('|').every((alternative) => /[A-Z_]/.test(alternative));
}
