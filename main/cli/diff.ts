import { grouped } from '#shared/basics/grouped.ts';
import { finish } from '#shared/basics/work.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { comparePacks, type PackComparison } from '#shared/tools/compare/compare.ts';
import type { SoundDifference } from '#shared/tools/compare/sounds.ts';
import { biomesInWords, comparisonSummary, volumesInWords } from '#shared/tools/compare/wording.ts';
import { openPack, openStack } from '../workspace/open-pack.ts';
import { BASE_FLAG, type Command } from './command.ts';

const MOST_BIOMES_NAMED = 12;

const row = (kind: string, text: string): string => `${kind.padEnd(9)}${text}`;

function linesOfSound(difference: SoundDifference): string[] {
  const { change, sound, place, details } = difference;
  const biomes = biomesInWords(difference, MOST_BIOMES_NAMED);
  const notes = [...details, ...(biomes ? [`Biomes: ${biomes}`] : [])];
  return [
    row(change, `${sound}: ${volumesInWords(difference)}. ${place}`),
    ...notes.map((note) => row('', `  ${note}`)),
  ];
}

function linesOf(comparison: PackComparison): string[] {
  const { files, sounds, events, warnings } = comparison;
  const fileLines = Object.entries(files).flatMap(([kind, paths]) => paths.map((path: string) => row(kind, path)));
  const eventLines = events.map(({ event, change, details }) =>
    row(change, change === 'changed' ? `${event}: ${details.join('; ')}` : event),
  );
  const parts = { Sounds: sounds.flatMap(linesOfSound), 'Sound events': eventLines, Files: fileLines };
  return [
    ...Object.entries(parts).flatMap(([title, lines]) => (lines.length > 0 ? [`${title}:`, ...lines, ''] : [])),
    ...warnings.map((warning) => `Warning: ${warning}`),
    comparisonSummary(comparison),
  ];
}

/** One row for each sound. Where it also changes in another way, that is under `elsewhere`. */
function rowsOf(sounds: readonly SoundDifference[]): object[] {
  const bySound = grouped(
    sounds.map((difference) => [`${difference.format} ${difference.sound}`, { ...difference, byBiome: undefined }]),
  );
  return Array.from(bySound.values(), ([first, ...elsewhere]) => ({ ...first, elsewhere }));
}

export const diffCommand: Command = {
  name: 'diff',
  usage: 'OLD NEW',
  summary: 'list what a player would hear differently',
  flags: { base: { ...BASE_FLAG, help: "a read-only pack under both, such as the mod's jar; lowest first" } },
  async run(given) {
    const [oldPath, newPath, surplus] = given.operands;
    if (oldPath === undefined || newPath === undefined)
      throw given.usageError(`${oldPath === undefined ? 'OLD' : 'NEW'} is missing.`);
    if (surplus !== undefined) throw given.usageError(`"${surplus}" is one argument too many.`);
    const old = await openStack(oldPath, given.all('base'));
    const now = new PackStack(await openPack(newPath), old.bases);
    const comparison = finish(comparePacks(new Project(old), new Project(now)));
    return { json: { ...comparison, sounds: rowsOf(comparison.sounds) }, lines: () => linesOf(comparison) };
  },
};
