import { grouped } from '#shared/basics/grouped.ts';
import { byCodeUnit, someOf } from '#shared/basics/words.ts';
import type { Mention } from '#shared/pack/symbols.ts';
import type { Project } from '../project.ts';

/** A base pack that a player must have too, since an export holds nothing of it. */
export interface NeededBase {
  readonly name: string;
  /** The audio, events, regions and so on that the pack names and only a base has. */
  readonly uses: readonly string[];
}

const MOST_USES_NAMED = 3;

const keyOf = ({ kind, name, scope }: Mention): string => [kind, name, scope].join('\n');

/** Lowest first. Every player has the game, so that is never among them. */
export function neededBasesOf(project: Project): NeededBase[] {
  const { bases, game } = project.stack;
  const lenders = bases.filter((base) => base !== game).map(({ name }) => name);
  if (lenders.length === 0) return [];
  const { definitions, references } = project.symbols();
  const holders = grouped(definitions.map((mention) => [keyOf(mention), mention.location.file.basePack]));
  const usesByLender = grouped(
    references.flatMap((mention) => {
      const packs = mention.location.file.basePack === undefined ? (holders.get(keyOf(mention)) ?? []) : [];
      if (packs.includes(undefined) || packs.includes(game?.name)) return [];
      return [[lenders.findLast((name) => packs.includes(name)), mention.name] as const];
    }),
  );
  return lenders
    .map((name) => ({ name, uses: [...new Set(usesByLender.get(name))].sort(byCodeUnit) }))
    .filter(({ uses }) => uses.length > 0);
}

export const neededBaseInWords = ({ name, uses }: NeededBase): string =>
  `Players also need ${name}. The pack uses its ${someOf(uses, MOST_USES_NAMED)}, which the export does not hold.`;
