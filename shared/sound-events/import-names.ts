import { grouped } from '#shared/basics/grouped.ts';
import { unusedName } from '#shared/basics/words.ts';
import { soundNameFor } from './imported-sound.ts';

/** These belong to the game and to mods, so an author's own sounds are better off elsewhere. */
const FOREIGN_NAMESPACES = ['minecraft', 'ambientsounds', 'matmos'];
const JAVA_NAMESPACE = /^assets\/([a-z0-9_.-]+)\/sounds(\/|\.json$)/;
const BEDROCK_FOLDER = /^sounds\/([a-z0-9_.-]+)\//;

/** The namespace that already holds most of the pack's audio, or else one made of the pack's name. */
export function suggestedNamespace(ownPaths: readonly string[], packName: string): string {
  const counts = new Map<string, number>();
  for (const path of ownPaths) {
    const namespace = (JAVA_NAMESPACE.exec(path) ?? BEDROCK_FOLDER.exec(path))?.[1];
    if (namespace && !FOREIGN_NAMESPACES.includes(namespace)) counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? soundNameFor(`${packName}.pack`);
}

/** Numbers a name that another in the list has, or that `isTaken`. */
export function distinctNames(wanted: readonly string[], isTaken = (_name: string): boolean => false): string[] {
  const names = new Set<string>();
  for (const name of wanted) names.add(unusedName(name, (tried) => names.has(tried) || isTaken(tried)));
  return [...names];
}

/** The name without its extension, if it has to be transliterated. Dropping accents is not that. */
export function titleFor(fileName: string): string | undefined {
  const stem = fileName.replace(/\.[^.]*$/, '');
  return /[^\p{ASCII}\p{M}\p{P}\p{Z}]/u.test(stem.normalize('NFD')) ? stem.normalize('NFC') : undefined;
}

/** "step_3", "step03" and "step_take_3" all become "step". */
export const withoutTakeNumber = (name: string): string => name.replace(/(?:(?:^|[_.-])take)?[_.-]*\d+$/, '');

/** For each name, the event that it is a take of. Undefined where no other name differs from it only by its number. */
export function takeGroupsOf(names: readonly string[]): (string | undefined)[] {
  const stems = names.map((name) => withoutTakeNumber(name) || 'takes');
  const groups = grouped(stems.map((stem) => [stem, stem]));
  return stems.map((stem) => ((groups.get(stem)?.length ?? 0) > 1 ? stem : undefined));
}

/** One that is never the game's or a mod's own, and has the two letters that releases before 1.13 need. */
export function namespaceFromName(packName: string): string {
  const name = soundNameFor(`${packName}.pack`);
  return name.length < 2 || FOREIGN_NAMESPACES.includes(name) ? `${name}_pack` : name;
}
