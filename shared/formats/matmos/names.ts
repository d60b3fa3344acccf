import type { SymbolKind } from '#shared/pack/symbols.ts';

export const FORMAT_ID = 'matmos';

/** The newest release of Minecraft that the mod runs on. */
export const LAST_GAME = '1.12.2';

export const FOLDER = 'assets/matmos/';
export const PACK_INFO_PATH = `${FOLDER}mat_pack.json`;
export const EXPANSIONS_PATH = `${FOLDER}expansions.json`;

/** The parts of a database that map names to entries, from what is heard back to what is sensed. */
export const SECTIONS = ['machine', 'set', 'condition', 'event', 'dynamic', 'list'] as const;
export type SectionName = (typeof SECTIONS)[number];

/** Names of these kinds are private to their database. */
export const kindOf = (section: SectionName): SymbolKind => `${FORMAT_ID}/${section}`;

/** The made-up sheet on which a condition finds the dynamics. */
export const DYNAMIC_SHEET = '_DYNAMIC';
/** The event that the mod plays when the player moves an expansion's volume slider. */
export const SAMPLE_EVENT = '__SAMPLE';
export const NEGATION = '!';

export const soundIdOf = (expansion: string, machine: string): string => `${expansion}/${machine}`;

/** What the mod keeps of a `uniquename`. */
export const cleanedName = (written: string): string => written.replaceAll(/[^a-z.-_]/g, '');
