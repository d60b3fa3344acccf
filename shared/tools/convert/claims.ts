/**
 * Shares out names that several sources want, each list nearest first. Every source gets its nearest free name before
 * any gets a second, and earlier sources go first.
 */
export function shareOut<Source>(
  wishes: ReadonlyMap<Source, readonly string[]>,
  taken: Iterable<string> = [],
): Map<Source, string[]> {
  const claimed = new Set(taken);
  const shares = new Map(Array.from(wishes.keys(), (source): [Source, string[]] => [source, []]));
  const hand = (namesOf: (wanted: readonly string[], share: readonly string[]) => readonly string[]): void => {
    for (const [source, share] of shares) {
      const free = namesOf(wishes.get(source) ?? [], share).filter((name) => !claimed.has(name));
      for (const name of free) claimed.add(name);
      share.push(...free);
    }
  };
  hand((wanted) => wanted.slice(0, 1));
  hand((wanted, share) => (share.length > 0 ? [] : wanted.filter((name) => !claimed.has(name)).slice(0, 1)));
  hand((wanted) => wanted);
  return shares;
}
