import { editChange, type Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { removeEntry } from '#shared/text/json/layout-edits.ts';
import { closestWord } from '#shared/text/suggest.ts';

// The quick fixes that several formats offer.

/** Replaces the JSON value at `location`. */
export function rewrite({ file, start, end }: Location, value: string | number): Change {
  const text = JSON.stringify(value);
  return editChange(`Change to ${text}`, file, [{ start, end, text }]);
}

/** Text that was pasted from elsewhere brings no-break spaces, and accents as characters of their own. */
const looksOf = (text: string): string =>
  text
    .normalize()
    .replaceAll(/\p{Cf}/gu, '')
    .replaceAll(/\s/g, ' ');

/** The question and the fix for a word that is probably a misspelt candidate. Both are absent if none is near. */
export function respelling(
  location: Location,
  word: string,
  candidates: Iterable<string>,
): { readonly question?: string; readonly fix?: Change } {
  const meant = closestWord(word, candidates);
  if (meant === undefined) return {};
  const hint =
    looksOf(meant) === looksOf(word)
      ? ' They look alike, but differ in a space, an accent or an invisible character.'
      : '';
  return { question: `Did you mean "${meant}"?${hint}`, fix: rewrite(location, meant) };
}

export function removeKeyFix(values: object, key: string): Change | undefined {
  const [{ file }, node] = [locationOf(values), nodeOf(values)];
  if (node.kind !== 'object') return undefined;
  const index = node.members.findLastIndex((member) => member.key.value === key);
  return editChange(`Remove "${key}"`, file, removeEntry(contentOf(file).text, node, index));
}

export function moveFix({ path }: PackFile, to: string): Change {
  return { title: `Move the file to ${to}`, files: [{ kind: 'move', path, to }] };
}

/** Both end in a slash. Undefined if a file would land on another. */
export function renameFolderFix({ files }: Pack, from: string, to: string): Change | undefined {
  const moves = [...files.keys()]
    .filter((path) => path.startsWith(from))
    .map((path) => ({ kind: 'move', path, to: to + path.slice(from.length) }) as const);
  const isFree = moves.length > 0 && !moves.some((move) => files.has(move.to));
  return isFree ? { title: `Rename the folder to ${to.slice(0, -1)}`, files: moves } : undefined;
}

export function saveAsUtf8Fix({ path }: PackFile, title = 'Save as UTF-8'): Change {
  return { title, files: [{ kind: 'encode', path, encoding: 'utf-8' }] };
}
