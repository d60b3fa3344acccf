import { byName } from '#shared/basics/words.ts';
import { isGameBiome, soundIdsOf, type BiomeRow } from '#shared/tools/biomes/row.ts';
import { matcherFor } from '#renderer/ui/matching.ts';

export const FILTERS = {
  all: { label: 'All biomes', keeps: () => true },
  modded: { label: 'From mods', keeps: (row) => !isGameBiome(row) },
  silent: { label: 'Silent', keeps: ({ status }) => status === 'silent' },
  generic: { label: 'No sound of their own', keeps: ({ status }) => status !== 'plays' },
  contradicted: { label: 'Contradictions', keeps: ({ contradiction }) => contradiction !== undefined },
} as const satisfies Record<string, { readonly label: string; keeps(row: BiomeRow): boolean }>;

export type FilterId = keyof typeof FILTERS;

const WORST_FIRST = ['silent', 'generic', 'plays'];
const countIn = (row: BiomeRow, time: 'day' | 'night'): number => Object.keys(row[time]).length;

export const COLUMNS = {
  biome: { title: 'Biome and tags', compare: (a, b) => byName(a.id, b.id) },
  climate: { title: 'Climate', compare: (a, b) => a.temperature - b.temperature },
  regions: {
    title: 'Regions',
    compare: (a, b) =>
      WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status) || byName(a.regions.join(), b.regions.join()),
  },
  day: { title: 'By day', compare: (a, b) => countIn(a, 'day') - countIn(b, 'day') },
  night: { title: 'By night', compare: (a, b) => countIn(a, 'night') - countIn(b, 'night') },
} as const satisfies Record<string, { readonly title: string; compare(a: BiomeRow, b: BiomeRow): number }>;

export type SortKey = keyof typeof COLUMNS;

/** Tags of structures and spawning say nothing about sound. */
export const tellingTagsOf = ({ tags }: BiomeRow): string[] =>
  tags.filter((tag) => /^(c|forge):|:is_/.test(tag) && !/overworld$|has_structure/.test(tag));

interface Choices {
  readonly search: string;
  readonly filter: FilterId;
  readonly sortKey: SortKey;
  readonly isDescending: boolean;
}

export function shownRows(rows: readonly BiomeRow[], { search, filter, sortKey, isDescending }: Choices): BiomeRow[] {
  const matches = matcherFor(search);
  const textOf = (row: BiomeRow): string =>
    [
      row.id,
      row.name,
      row.typicalPlace,
      ...tellingTagsOf(row).map((tag) => `#${tag}`),
      ...row.regions,
      ...soundIdsOf(row),
    ].join(' ');
  return rows
    .filter((row) => FILTERS[filter].keeps(row) && matches(textOf(row)))
    .sort((a, b) => (isDescending ? -1 : 1) * (COLUMNS[sortKey].compare(a, b) || byName(a.id, b.id)));
}
