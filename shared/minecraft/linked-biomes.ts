import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { childOf, itemsOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { BIOME_IDS, biomeFacts, type BiomeFacts } from './game-facts.ts';

// A mod's jar says what its biomes are like, and which tags they have, in its `data/` folder.

const TAG_FILE = /^data\/([^/]+)\/tags\/worldgen\/biome\/(.+)\.json$/;

/** Other people's data is not checked, so a file that cannot be read just says nothing. */
function rootOf(file: PackFile | undefined): JsonNode | undefined {
  const json = file && attempt(() => jsonOf(file));
  return json instanceof InputError ? undefined : json?.root;
}

/** For each biome, and each `#tag`, the tags that list it. */
const listingsOf = memoize((stack: PackStack): Map<string, string[]> => {
  const listings = new Map<string, string[]>();
  for (const path of stack.pathsUnder('data/')) {
    const tag = TAG_FILE.exec(path)?.slice(1).join(':');
    if (tag === undefined) continue;
    for (const values of stack.copies(path).map((file) => childOf(rootOf(file), 'values'))) {
      for (const item of itemsOf(values)) {
        const name = textOf(childOf(item, 'id') ?? item) ?? '';
        const member = name.startsWith('#') ? `#${withNamespace(name.slice(1))}` : withNamespace(name);
        listings.set(member, [...(listings.get(member) ?? []), tag]);
      }
    }
  }
  return listings;
});

/** Like `biomeFacts`, and for a mod's biome also what the packs of the stack say of it. */
export function biomeFactsIn(stack: PackStack, id: string): BiomeFacts {
  const usual = biomeFacts(id);
  if (BIOME_IDS.includes(id)) return usual;
  const listings = listingsOf(stack);
  const tags = new Set(listings.get(id));
  // A set's loop also visits what is added on the way.
  for (const tag of tags) for (const outer of listings.get(`#${tag}`) ?? []) tags.add(outer);
  const root = rootOf(stack.top(`data/${id.replace(':', '/worldgen/biome/')}.json`));
  const [temperature, precipitation] = [childOf(root, 'temperature'), childOf(root, 'has_precipitation')];
  return {
    ...usual,
    tags: [...tags],
    ...(temperature?.kind === 'number' && { temperature: temperature.value }),
    ...(precipitation?.kind === 'boolean' && { precipitation: precipitation.value }),
  };
}
