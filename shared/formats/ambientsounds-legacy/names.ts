import type { SymbolKind } from '#shared/pack/symbols.ts';
import { dialectFrom, LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';

export const FORMAT_ID = 'ambientsounds-legacy';
export const ENGINE_PATH = 'assets/ambientsounds/engine.json';

/** The mod's major version. */
export type Version = '2' | '3';
export const VERSIONS: readonly Version[] = ['3', '2'];

/**
 * The release of Minecraft whose build of AmbientSounds 3 sets the rules. Version 2 exists only for 1.12 and before.
 */
export type Game = '1.12' | '1.16';

/** In a scenario and in its result. */
export const sectionNameOf = (version: Version): string => `ambientsounds${version}`;

export const REGION: SymbolKind = `${FORMAT_ID}/region`;

export const ENGINE_DIALECT = dialectFrom(LENIENT_GSON, { refuse: ['comment-after-root'] });
