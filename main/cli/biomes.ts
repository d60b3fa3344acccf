import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { finish } from '#shared/basics/work.ts';
import { missingModsOf, modInWords } from '#shared/project/mod-record.ts';
import type { Project } from '#shared/project/project.ts';
import { assignBiomes, type BiomeRequest } from '#shared/tools/biomes/assign.ts';
import { soundIdsOf, type BiomeRow } from '#shared/tools/biomes/row.ts';
import { biomeRegionsIn, biomeTableOf } from '#shared/tools/biomes/table.ts';
import { applyChangeToFolder, requirePackFolder } from '../workspace/apply-change.ts';
import { BASE_FLAG, type Arguments, type Command, type Outcome } from './command.ts';

const KINDS = { like: 'like', 'add-to': 'add', 'remove-from': 'remove' } as const;

const advice = (mod: string): string => `This pack is a patch for ${mod}. Give that with --base.`;

function requestIn(given: Arguments): BiomeRequest | undefined {
  const lists = given.all('assign');
  const [choice, surplus] = Object.entries(KINDS).filter(([flag]) => given.optional(flag) !== undefined);
  if (lists.length === 0 && !choice) return undefined;
  const biomeIds = [...new Set(lists.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean))];
  if (biomeIds.length === 0) throw given.usageError('--assign is missing, or names no biome.');
  if (!choice || surplus) throw given.usageError('--assign needs one of --like, --add-to and --remove-from.');
  return { kind: choice[1], biomeIds, target: given.required(choice[0]) };
}

function list(project: Project, missing: readonly string[]): Outcome {
  const { rows } = finish(biomeTableOf(project));
  const width = Math.max(...rows.map(({ id }) => id.length)) + 2;
  const lineOf = (row: BiomeRow): string =>
    [
      row.status.padEnd(9) + row.id.padEnd(width) + (row.regions.length > 0 ? row.regions : soundIdsOf(row)).join(', '),
      row.contradiction ?? [],
    ]
      .flat()
      .join('. ')
      .trimEnd();
  const count = (status: BiomeRow['status']): number => rows.filter((row) => row.status === status).length;
  return {
    json: {
      biomes: rows.map(({ id, tags, day, night, regions, status, typicalPlace, contradiction }) => ({
        id,
        tags,
        day,
        night,
        regions,
        status,
        place: typicalPlace,
        contradiction,
      })),
      ...(missing.length > 0 && { missingMods: missing }),
    },
    lines: () => [
      ...rows.map(lineOf),
      `${countOf(rows.length, 'biome')}: ${count('silent')} silent, ${count('generic')} with only what plays in any biome`,
      ...missing.map(advice),
    ],
  };
}

export const biomesCommand: Command = {
  name: 'biomes',
  usage: 'PACK [--assign ID,ID… --like BIOME]',
  summary: 'list what plays in every biome of the game and the linked mods, or give biomes the regions of another',
  flags: {
    base: BASE_FLAG,
    assign: { help: 'the biomes to change; no other biome changes', value: 'ID,ID…', isRepeatable: true },
    like: { help: 'give them the regions of this biome', value: 'BIOME' },
    'add-to': { help: 'or add them to this region', value: 'REGION' },
    'remove-from': { help: 'or take them out of this region', value: 'REGION' },
  },
  async run(given) {
    const request = requestIn(given);
    const project = await given.project();
    const missing = missingModsOf(project.stack.own, project.stack.bases).map(modInWords);
    if (!request) return list(project, missing);
    if (missing.length > 0 && !biomeRegionsIn(project, {})) throw new InputError(advice(missing.join(' and ')));
    const folder = requirePackFolder(given.onlyOperand('PACK'));
    const { change, changedIds, notes } = finish(assignBiomes(project, [request]));
    await applyChangeToFolder(folder, project.stack, change);
    return {
      json: { files: change.files.map(({ path }) => path), changed: changedIds },
      lines: () => [
        ...change.files.map(({ kind, path }) => `${kind === 'delete' ? 'Deleted' : 'Wrote'} ${path}`),
        changedIds.length > 0
          ? `Changed ${changedIds.join(', ')}. All other biomes sound as before.`
          : 'All biomes sound as before.',
        ...notes,
      ],
    };
  },
};
