import { grouped } from '#shared/basics/grouped.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { GameSound } from './listing.ts';
import { wordsOf } from './words.ts';

type Named = Pick<GameSound, 'id' | 'aliases' | 'gameFiles'>;

/** What a file's name says of the event that it is for. */
export interface Match {
  /** Those to replace. Empty if the name fits none, or several that play different files. */
  readonly events: readonly string[];
  /** Those that it may mean. */
  readonly candidates: readonly string[];
  readonly by: 'event' | 'file' | undefined;
}

const NO_MATCH: Match = { events: [], candidates: [], by: undefined };
const MAX_CANDIDATES = 40;

const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');

/** Longest first, since authors leave out the start of a name, and folders add to it. */
const endingsOf = (words: readonly string[]): string[] => words.map((_, start) => words.slice(start).join(' '));

function withoutTakeNumber(words: readonly string[]): readonly string[] {
  if (!/^\d/.test(words.at(-1) ?? '')) return words;
  return words.slice(0, words.at(-2) === 'take' ? -2 : -1);
}

interface Target {
  readonly id: string;
  readonly by: 'event' | 'file';
  /** The event's name, or the file's path. */
  readonly whole: string;
}

function targetsOf({ id, aliases, gameFiles }: Named): [string, Target][] {
  const files = gameFiles.map((file) => wordsOf(withoutExtension(file).replace(/^(.*?\/)?sounds\//, '')));
  const names = [
    ...[withoutMinecraft(id), ...aliases].map((name) => ['event', wordsOf(name)] as const),
    ...files.flatMap((words) => [words, withoutTakeNumber(words)]).map((words) => ['file', words] as const),
  ];
  return names.flatMap(([by, words]) =>
    endingsOf(words).map((ending): [string, Target] => [ending, { id, by, whole: words.join(' ') }]),
  );
}

/** A whole name beats a part of one, and an event's name beats a file's. */
function matchOf(ending: string, targets: readonly Target[]): Match {
  const rankOf = ({ by, whole }: Target): number => (whole === ending ? 0 : 2) + (by === 'event' ? 0 : 1);
  const bestRank = Math.min(...targets.map(rankOf));
  const best = targets.filter((target) => rankOf(target) === bestRank);
  const idsOf = (list: readonly Target[]): string[] => [...new Set(list.map(({ id }) => id))];
  const isSure = best.every(({ whole }) => whole === best[0]?.whole);
  return {
    events: isSure ? idsOf(best) : [],
    candidates: idsOf([...best, ...targets]).slice(0, MAX_CANDIDATES),
    by: best[0]?.by,
  };
}

/** Matches a dropped file, by its path below the drop, to the events that it is named after or whose file it is. */
export function matcherOf(sounds: readonly Named[]): (path: string) => Match {
  const targets = grouped(sounds.flatMap(targetsOf));
  return (path) => {
    const words = wordsOf(withoutExtension(path));
    const nameLength = wordsOf(withoutExtension(path).replace(/^.*\//, '')).length;
    const unnumbered = withoutTakeNumber(words);
    for (let start = 0; start < words.length; start++) {
      // One word out of a longer name, such as the "break" of "coffee break", says too little.
      if (start > words.length - nameLength && unnumbered.length - start < 2) break;
      for (const ending of [words, unnumbered].map((list) => list.slice(start).join(' '))) {
        const found = targets.get(ending);
        if (found && (!/^\d+$/.test(ending) || start === 0)) return matchOf(ending, found);
      }
    }
    return NO_MATCH;
  };
}
