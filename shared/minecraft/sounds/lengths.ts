import { once } from '#shared/basics/memoize.ts';
import { pathsOfRun } from './java-table.ts';
import { readTable } from './tables.ts';

const secondsByFile = once(() => {
  const { seconds } = readTable('lengths') as { seconds: Record<string, number[]> };
  return new Map(
    Object.entries(seconds).flatMap(([run, lengths]) => pathsOfRun(run).map((path, take) => [path, lengths[take]])),
  );
});

/** How long one of Java Edition's own files lasts. Known for those of 1.21.10. */
export const gameFileSeconds = (path: string): number | undefined => secondsByFile().get(path);
