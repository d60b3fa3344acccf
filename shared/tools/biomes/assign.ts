import { grouped } from '#shared/basics/grouped.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import { countOf, someOf } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Assignment } from '#shared/format-kit/biome-regions.ts';
import { OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { isLegalId, namespaceOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { biomeFactsIn, biomesIn, type Biome } from '#shared/minecraft/linked-biomes.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { Project } from '#shared/project/project.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { BiomeRow } from './row.ts';
import { biomeRegionsIn, biomeTableOf, type TableOptions } from './table.ts';

/** An `Assignment` by ids. `target` is the biome to sound like, or the region. */
export interface BiomeRequest {
  readonly kind: Assignment['kind'];
  readonly biomeIds: readonly string[];
  readonly target: string;
}

export interface BiomeOutcome {
  readonly change: Change;
  /** Every biome of the table that sounds different afterwards. */
  readonly changedIds: readonly string[];
  /** A sentence for each reason why some biomes did not get what was asked. */
  readonly notes: readonly string[];
}

const MOST_BIOMES_NAMED = 5;
const NAMES = '<biomes>';

export const biomesInWords = (ids: readonly string[], mostNamed = MOST_BIOMES_NAMED): string =>
  someOf(ids.map(withoutMinecraft), mostNamed);

function biomeNamed({ stack }: Project, written: string, extraIds: readonly string[]): Biome {
  const id = withNamespace(written);
  const known = biomesIn(stack);
  if (isLegalId(id) && (known.has(id) || extraIds.includes(id))) return biomeFactsIn(stack, id);
  const ids = [...known.keys()];
  const meant = ids.find((other) => other.endsWith(`:${written}`)) ?? closestWord(id, ids);
  const isLinked = ids.some((other) => namespaceOf(other) === namespaceOf(id));
  const hint = meant ? ` Did you mean "${meant}"?` : isLinked ? '' : ' Link the mod that adds it as a base pack.';
  throw new InputError(`There is no biome "${written}" in the game or the linked packs.${hint}`);
}

export function patchFor(
  project: Project,
  requests: readonly BiomeRequest[],
  { base = {}, extraIds = [] }: TableOptions,
): FileChange[] {
  const regions = biomeRegionsIn(project, base);
  if (!regions)
    throw new InputError(
      'Assigning biomes needs an engine of AmbientSounds 5 or 6 that loads. Link the mod’s jar as a base pack, and fix any errors.',
    );
  return regions.assign(
    requests.map(({ kind, biomeIds, target }): Assignment => {
      const biomes = biomeIds.map((id) => biomeNamed(project, id, extraIds));
      return kind === 'like'
        ? { kind, biomes, like: biomeNamed(project, target, extraIds) }
        : { kind, biomes, regionId: target };
    }),
  );
}

export function projectAfter({ stack }: Project, files: readonly FileChange[]): Project {
  const { source, version } = asGameSees(stack);
  return new Project(asGameSees(changedStack(source, files), version));
}

const soundsAlike = (a: BiomeRow, b: BiomeRow | undefined): boolean => isSameData([a.day, a.night], [b?.day, b?.night]);

function titleOf(requests: readonly BiomeRequest[]): string {
  const biomes = countOf(requests.flatMap(({ biomeIds }) => biomeIds).length, 'biome');
  const [{ kind, target } = { kind: 'like', target: '' }, second] = requests;
  if (second) return `Assign ${biomes}`;
  if (kind === 'like') return `Make ${biomes} sound like ${withoutMinecraft(target)}`;
  return kind === 'add' ? `Add ${biomes} to ${target}` : `Remove ${biomes} from ${target}`;
}

/** Why a biome did not get all that was asked. `NAMES` stands for all biomes with the same cause. */
function shortfallOf(row: BiomeRow, wantedRegions: readonly string[], hasChanged: boolean): string | undefined {
  const { idleRegions, world } = row;
  const lacking = idleRegions.filter((id) => wantedRegions.includes(id)).join(' and ');
  if (!lacking) return hasChanged ? undefined : `${NAMES} sounded that way already.`;
  const cause =
    world.dimension === OVERWORLD
      ? 'the typical place does not meet its other conditions, such as trees or sand'
      : `the engine does not play it in ${withoutMinecraft(world.dimension)}`;
  return `The region ${lacking} is not heard in ${NAMES}: ${cause}.`;
}

function notesOn(
  requests: readonly BiomeRequest[],
  rows: readonly BiomeRow[],
  changedIds: readonly string[],
): string[] {
  const shortfalls = requests.flatMap(({ kind, biomeIds, target }) => {
    const model = kind === 'like' ? rows.find(({ id }) => id === withNamespace(target)) : undefined;
    const askedIds = biomeIds.map(withNamespace);
    return rows
      .filter(({ id }) => askedIds.includes(id))
      .flatMap((row) => {
        const sentence = shortfallOf(row, model?.regions ?? [target], changedIds.includes(row.id));
        return sentence === undefined ? [] : [[sentence, row.id] as const];
      });
  });
  return Array.from(grouped(shortfalls), ([sentence, ids]) => sentence.replace(NAMES, biomesInWords(ids)));
}

/** Works out the patch, and then hears every biome with and without it. */
export function* assignBiomes(
  project: Project,
  requests: readonly BiomeRequest[],
  options: TableOptions = {},
): Work<BiomeOutcome> {
  const files = patchFor(project, requests, options);
  const before = yield* biomeTableOf(project, options);
  const after = yield* biomeTableOf(projectAfter(project, files), options);
  const changedIds = after.rows.filter((row, index) => !soundsAlike(row, before.rows[index])).map(({ id }) => id);
  return { change: { title: titleOf(requests), files }, changedIds, notes: notesOn(requests, after.rows, changedIds) };
}
