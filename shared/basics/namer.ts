import { unusedName } from './words.ts';

export type Namer = (wanted: string) => string;

/** Hands out each name once, and numbers one that is asked for again. Names that `fold` makes equal count as one. */
export function namer(taken: Iterable<string> = [], fold = (name: string): string => name): Namer {
  const used = new Set(Array.from(taken, fold));
  return (wanted) => {
    const name = unusedName(wanted, (candidate) => used.has(fold(candidate)));
    used.add(fold(name));
    return name;
  };
}

/** Many disks ignore letter case. */
export const caselessNamer = (): Namer => namer([], (name) => name.toLowerCase());
