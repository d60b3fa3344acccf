import { distance } from 'fastest-levenshtein';

/** The candidate that `word` most likely misspells, if any is near enough to be worth offering. */
export function closestWord(word: string, candidates: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.toLowerCase().replaceAll('_', '-');
  const folded = fold(word);
  let best: string | undefined;
  let bestDistance = word.length < 5 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const candidateDistance = distance(folded, fold(candidate));
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best;
}
