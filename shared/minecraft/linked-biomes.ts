import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { loaderOf } from '#shared/pack/container/mod-sources.ts';
import { withNestedJars } from '#shared/pack/container/nested-jars.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import type { NameLists } from '#shared/pack/symbols.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { builtInBiomeTags } from './convention-tags.ts';
import { dataFolder, rootOf } from './data-files.ts';
import { BIOME, BIOME_IDS, BIOME_TAG, biomeFacts, type BiomeFacts } from './game-facts.ts';
import { isLegalId, namespaceOf } from './ids.ts';
import { readTagFile, tagsById } from './linked-tags.ts';
import { currentBiomeIdOf } from './old-biomes.ts';
import { CORRECTIONS_PATH, correctionsIn } from './place-corrections.ts';

// The biomes of the game and of the linked mods and data packs, with no game running.

export interface Biome extends BiomeFacts {
  readonly id: string;
  /** As the mod calls it in English. */
  readonly name?: string | undefined;
  /** The linked pack that adds it. */
  readonly source?: string | undefined;
  /** False for one that lives in a mod's code, whose climate is therefore only assumed. */
  readonly hasKnownClimate: boolean;
}

const biomeFilesOf = dataFolder('worldgen/biome');
const tagFilesOf = dataFolder('tags/worldgen/biome');
const LANGUAGE_FILE = /^assets\/([^/]+)\/lang\/en_us\.json$/;

const biomeNamesIn = memoize((file: PackFile): [string, string][] => {
  const content = attempt(() => contentOf(file));
  const prefix = `biome.${LANGUAGE_FILE.exec(file.path)?.[1]}.`;
  // Most mods name no biome, and their language files are long.
  const root = content instanceof InputError || !content.text.includes(prefix) ? undefined : rootOf(file);
  return (root?.kind === 'object' ? root.members : [])
    .filter(({ key }) => key.value.startsWith(prefix))
    .map(({ key, value }) => [
      `${prefix.slice('biome.'.length, -1)}:${key.value.slice(prefix.length)}`,
      textOf(value) ?? '',
    ]);
});

/** By id. In the key of a biome in a subfolder, a dot stands for the slash. */
const namesOf = memoize((pack: Pack): ReadonlyMap<string, string> => {
  const files = withNestedJars(pack).flatMap((jar) => [...jar.files.values()]);
  return new Map(
    files.filter(({ path }) => path.endsWith('/en_us.json') && LANGUAGE_FILE.test(path)).flatMap(biomeNamesIn),
  );
});

/** Biomes that a mod makes in its code show only in its tags and its names. */
function mentionedIn(pack: Pack): string[] {
  const named = [...namesOf(pack).keys()].filter((id) => !id.includes('.'));
  const namespaces = new Set(named.map(namespaceOf));
  const tagged = tagFilesOf(pack)
    .flatMap(({ file }) => readTagFile(file).values)
    .filter(({ member, isRequired }) => isRequired || namespaces.has(namespaceOf(member)));
  return [...named, ...tagged.map(({ member }) => member)].filter(isLegalId);
}

function climateIn(file: PackFile | undefined): Partial<BiomeFacts> {
  const root = rootOf(file);
  const [temperature, downfall] = [childOf(root, 'temperature'), childOf(root, 'downfall')];
  // Before 1.19.4 it was a word under `precipitation`, not a boolean.
  const falls = textOf(childOf(root, 'has_precipitation') ?? childOf(root, 'precipitation'));
  return {
    ...(temperature?.kind === 'number' && { temperature: temperature.value }),
    ...(downfall?.kind === 'number' && { downfall: downfall.value }),
    ...(falls !== undefined && { precipitation: falls !== 'false' && falls !== 'none' }),
  };
}

/** The pack that adds each biome that the game does not have. */
function sourcesOf(packs: readonly Pack[]): Map<string, Pack> {
  const withFiles = packs.flatMap((pack) => biomeFilesOf(pack).map(({ id }) => [id, pack] as const));
  const complete = new Set(['minecraft', ...withFiles.map(([id]) => namespaceOf(id))]);
  const inCode = packs
    .flatMap((pack) => mentionedIn(pack).map((id) => [id, pack] as const))
    .filter(([id]) => !complete.has(namespaceOf(id)));
  const added = [...withFiles, ...inCode].filter(([id]) => namespaceOf(id) !== 'minecraft');
  return new Map(added.toReversed());
}

/** Whether a pack adds biomes, changes them or tags them. */
const hasBiomeData = memoize(
  (pack: Pack): boolean => biomeFilesOf(pack).length + tagFilesOf(pack).length + namesOf(pack).size > 0,
);

export const addedBiomesOf = memoize((pack: Pack): readonly string[] => [...sourcesOf([pack]).keys()].sort(byCodeUnit));

/** Whether it adds or changes biomes, or says what kind one is. Most mods only tag where their structures stand. */
export const shapesBiomes = (pack: Pack): boolean =>
  addedBiomesOf(pack).length + biomeFilesOf(pack).length > 0 ||
  tagFilesOf(pack).some(({ id }) => /^(c:|forge:|minecraft:is_)/.test(id));

interface Catalogue {
  /** All that it was made from. */
  readonly inputs: readonly unknown[];
  readonly biomes: ReadonlyMap<string, Biome>;
  describe(id: string): Biome;
}

/** An edit seldom touches biomes, so the stack before it mostly has the same catalogue. */
let latest: Catalogue | undefined;

const catalogueOf = memoize((stack: PackStack): Catalogue => {
  const { source, version } = asGameSees(stack);
  const packs = source.packs.filter(hasBiomeData);
  const [loader, corrections] = [loaderOf(source.packs), source.own.files.get(CORRECTIONS_PATH)];
  const inputs = [version, loader, corrections, ...packs];
  if (latest?.inputs.length === inputs.length && latest.inputs.every((input, index) => input === inputs[index]))
    return latest;

  const tags =
    packs.length > 0
      ? tagsById(builtInBiomeTags(version, loader), packs.flatMap(tagFilesOf), loader !== 'fabric')
      : undefined;
  const files = new Map(packs.flatMap(biomeFilesOf).map(({ id, file }) => [id, file]));
  const sources = sourcesOf(packs);
  const describe = (id: string): Biome => {
    const pack = sources.get(id);
    const climate = climateIn(files.get(id));
    return {
      id,
      ...biomeFacts(id),
      ...climate,
      ...(tags && { tags: tags.get(id) ?? tags.get(currentBiomeIdOf(id)) ?? [] }),
      place: corrections && correctionsIn(corrections).get(id),
      name: pack && (namesOf(pack).get(id) ?? namesOf(pack).get(id.replaceAll('/', '.'))),
      source: pack?.name,
      hasKnownClimate: climate.temperature !== undefined || BIOME_IDS.includes(currentBiomeIdOf(id)),
    };
  };
  const ids = [...BIOME_IDS, ...[...sources.keys()].sort(byCodeUnit)];
  return (latest = { inputs, describe, biomes: new Map(ids.map((id) => [id, describe(id)])) });
});

/** By id: the game's, then those of the linked packs. It stays the same object until an edit changes a biome. */
export const biomesIn = (stack: PackStack): ReadonlyMap<string, Biome> => catalogueOf(stack).biomes;

/** Like `biomeFacts`, with what the packs of the stack say of it. Any id will do. */
export function biomeFactsIn(stack: PackStack, id: string): Biome {
  const catalogue = catalogueOf(stack);
  return catalogue.biomes.get(id) ?? catalogue.describe(id);
}

/** What the linked packs add to `gameNames`. */
export function linkedBiomeNames(stack: PackStack): NameLists {
  const biomes = [...biomesIn(stack).values()];
  const gameTags = new Set(BIOME_IDS.flatMap((id) => biomeFacts(id).tags));
  const tags = [...new Set(biomes.flatMap((biome) => biome.tags))].filter((tag) => !gameTags.has(tag));
  const ids = biomes.flatMap(({ id, source }) => (source === undefined ? [] : id));
  return {
    ...(ids.length > 0 && { [BIOME]: ids }),
    ...(tags.length > 0 && { [BIOME_TAG]: tags.sort(byCodeUnit).map((tag) => `#${tag}`) }),
  };
}
