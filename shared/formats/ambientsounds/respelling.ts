import { editChange, type Change } from '../../pack/change.ts';
import type { Location } from '../../pack/location.ts';
import { closestWord } from '../../text/suggest.ts';

/** Replaces the JSON value at `location`. */
export function rewrite({ file, start, end }: Location, value: string | number): Change {
  const text = JSON.stringify(value);
  return editChange(`Change to ${text}`, file, [{ start, end, text }]);
}

/** The question and the fix for a word that is probably a misspelt candidate. Both are absent if none is near. */
export function respelling(
  location: Location,
  word: string,
  candidates: Iterable<string>,
): { readonly question?: string; readonly fix?: Change } {
  const meant = closestWord(word, candidates);
  return meant === undefined ? {} : { question: `Did you mean "${meant}"?`, fix: rewrite(location, meant) };
}
