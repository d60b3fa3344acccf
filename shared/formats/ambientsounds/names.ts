import type { SymbolKind } from '#shared/pack/symbols.ts';

export const FORMAT_ID = 'ambientsounds';

/** The mod's major version. The reference releases are 5.3.9 and 6.1.3. */
export type Version = '5' | '6';
export const ONLY_5: readonly Version[] = ['5'];
export const ONLY_6: readonly Version[] = ['6'];

/** The engine inside the mod's jar. */
export const BUILT_IN_ENGINE = 'basic';

export const REGION: SymbolKind = `${FORMAT_ID}/region`;
export const FEATURE: SymbolKind = `${FORMAT_ID}/feature`;
export const BLOCK_GROUP: SymbolKind = `${FORMAT_ID}/block-group`;
export const COLLECTION: SymbolKind = `${FORMAT_ID}/collection`;
export const CATEGORY: SymbolKind = `${FORMAT_ID}/category`;
export const BIOME_TYPE: SymbolKind = `${FORMAT_ID}/biome-type`;

/** Why the game throws on this resource id, if it does. */
export function idRefusal(id: string): string | undefined {
  if (/^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(id)) return undefined;
  return `"${id}" is not a valid id. Use only lowercase letters, digits and _ . - /, with one : after the namespace.`;
}
