import { attempt, InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { addressOf, type Address, type Location } from '#shared/pack/location.ts';
import { contentOf, linesOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isTextPath } from '#shared/pack/paths.ts';

/** A stretch of a file with the text around it. For a whole file, the texts are empty. */
export interface Hit extends Address {
  readonly line: number;
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

export interface SearchResult {
  readonly hits: readonly Hit[];
  /** There are more than were listed. */
  readonly isCut: boolean;
}

const MAX_HITS = 2000;
const [CHARACTERS_BEFORE, CHARACTERS_AFTER] = [14, 80];

export function hitAt(location: Location): Hit {
  const { file, start, end } = location;
  if (end === 0) return { ...addressOf(location), line: 1, before: '', match: '', after: '' };
  const { text } = contentOf(file);
  const before = text.slice(Math.max(0, start - CHARACTERS_BEFORE), start).split(/[\r\n]/);
  const after = text.slice(end, end + CHARACTERS_AFTER).split(/[\r\n]/);
  const lead = before.at(-1) ?? '';
  const { line } = linesOf(file).positionAt(start);
  return {
    ...addressOf(location),
    line,
    before: before.length === 1 && start > CHARACTERS_BEFORE && /^\S/.test(lead) ? `…${lead}` : lead.trimStart(),
    match: text.slice(start, end),
    after: after[0] ?? '',
  };
}

function* locationsIn(file: PackFile, pattern: RegExp): Iterable<Location> {
  if (file.path.search(pattern) >= 0 && !isTextPath(file.path)) yield { file, start: 0, end: 0 };
  const content = isTextPath(file.path) ? attempt(() => contentOf(file)) : undefined;
  if (!content || content instanceof InputError) return;
  for (const { index, 0: match } of content.text.matchAll(pattern))
    yield { file, start: index, end: index + match.length };
}

/**
 * Finds plain text in text files, and in the paths of the others; the opened pack first. An uppercase letter makes it
 * case-sensitive.
 */
export function* search({ packs }: PackStack, text: string): Work<SearchResult> {
  const hits: Hit[] = [];
  if (text === '') return { hits, isCut: false };
  const pattern = new RegExp(
    text.replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`),
    text === text.toLowerCase() ? 'gi' : 'g',
  );
  for (const pack of packs.toReversed()) {
    for (const file of [...pack.files.values()].sort((a, b) => byCodeUnit(a.path, b.path))) {
      for (const location of locationsIn(file, pattern)) {
        if (hits.length === MAX_HITS) return { hits, isCut: true };
        hits.push(hitAt(location));
      }
      yield;
    }
  }
  return { hits, isCut: false };
}
