import { jsonOf } from '../pack-file.ts';
import type { Pack } from '../pack-stack.ts';
import { PACK_META_PATH } from './pack-meta.ts';

const MOD_MANIFESTS = ['fabric.mod.json', 'quilt.mod.json', 'META-INF/mods.toml', 'META-INF/neoforge.mods.toml'];

/** One release for each way of reading sounds in the years of mcmod.info, oldest first. */
export const OLD_MOD_RELEASES: readonly string[] = ['1.7.10', '1.10.2', '1.11.2', '1.12.2'];

export const isModSource = ({ files }: Pack): boolean => MOD_MANIFESTS.some((path) => files.has(path));

/** The releases that a mod with mcmod.info and no pack.mcmeta may be for: the one that it names, or else all. */
export function oldModReleasesOf({ files }: Pack): readonly string[] | undefined {
  const file = files.get('mcmod.info');
  if (!file || files.has(PACK_META_PATH)) return undefined;
  // Not from the tree, since placeholders often keep the file from parsing.
  const named = /"mcversion"\s*:\s*"(1\.\d+(?:\.\d+)?)"/.exec(jsonOf(file).text)?.[1];
  return named === undefined ? OLD_MOD_RELEASES : [named];
}

const LOADER_MANIFESTS = {
  fabric: 'fabric.mod.json',
  neoforge: 'META-INF/neoforge.mods.toml',
  forge: 'META-INF/mods.toml',
} as const;

export type ModLoader = keyof typeof LOADER_MANIFESTS;

/** The loader that most of these mods are made for. Undefined if they do not tell. */
export function loaderOf(packs: readonly Pack[]): ModLoader | undefined {
  const [first, second] = Object.entries(LOADER_MANIFESTS)
    .map(([loader, path]) => ({ loader, count: packs.filter(({ files }) => files.has(path)).length }))
    .sort((a, b) => b.count - a.count);
  return first?.count === second?.count ? undefined : (first?.loader as ModLoader);
}
