import { BYTES_PER_MEGABYTE, countOf, sizeInWords } from '#shared/basics/words.ts';
import { LEFT_OUT_REASONS, type LeftOutFile } from '#shared/project/export/left-out.ts';
import { neededBaseInWords } from '#shared/project/export/needed-bases.ts';
import { reviewExport } from '#shared/project/for-export.ts';
import { exportPack } from '../export/export-pack.ts';
import { skippedLinksOf } from '../export/links.ts';
import { openStack } from '../workspace/open-pack.ts';
import { requireNoSource } from '../workspace/sources.ts';
import { problemLines, problemsAsJson } from './check.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { untilInterrupted } from './interruption.ts';

const MOST_LISTED = 20;

function leftOutLines(files: readonly LeftOutFile[]): string[] {
  if (files.length === 0) return [];
  return [
    `Left out ${countOf(files.length, 'file')} that the game never reads. To ship everything, add --all-files.`,
    ...files.slice(0, MOST_LISTED).map(({ path, reason }) => `  ${path} (${LEFT_OUT_REASONS[reason]})`),
    ...(files.length > MOST_LISTED ? [`  and ${files.length - MOST_LISTED} more, which --json lists`] : []),
  ];
}

export const exportCommand: Command = {
  name: 'export',
  usage: 'PACK -o FILE [--minecraft VERSION] [--max-size MB] [--all-files] [--force]',
  summary: 'write the .zip or .mcpack that Minecraft loads',
  flags: {
    output: { help: 'the file to write', value: 'FILE', short: 'o' },
    minecraft: { help: 'the release to make pack.mcmeta right for, such as 1.21.1', value: 'VERSION' },
    'max-size': { help: 'encode audio again, in the zip only, until the zip fits', value: 'MB' },
    'all-files': { help: 'also ship what the game never reads, such as backups and source audio' },
    force: { help: 'export even if the pack has errors' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [packPath, basePaths] = [given.onlyOperand('PACK'), given.all('base')];
    const [outputPath, minecraft] = [given.required('output'), given.optional('minecraft')];
    const maxMegabytes = given.number('max-size', 'above 0', (megabytes) => megabytes > 0);
    const maxSizeBytes = maxMegabytes && Math.round(maxMegabytes * BYTES_PER_MEGABYTE);
    const stack = await openStack(packPath, basePaths);
    requireNoSource(outputPath, [packPath, ...basePaths]);

    const { errors, warnings, packaging, neededBases } = reviewExport(stack, minecraft);
    if (minecraft !== undefined && !packaging.hasGameVersion)
      throw given.usageError('--minecraft is only for packs of Java Edition.');
    const errorCount = countOf(errors.length, 'error');
    if (errors.length > 0 && !given.has('force')) {
      return {
        json: { exported: false, problems: problemsAsJson(errors) },
        lines: () => [
          ...problemLines(errors),
          `Not exported: the pack has ${errorCount}. To export anyway, add --force.`,
        ],
        hasFailed: true,
      };
    }
    const skippedLinks = skippedLinksOf(stack.own);
    const summary = await untilInterrupted('export', (signal) =>
      exportPack({ pack: stack.own, outputPath, minecraft, hasAllFiles: given.has('all-files'), maxSizeBytes, signal }),
    );
    return {
      json: {
        exported: true,
        file: outputPath,
        ...summary,
        skippedLinks,
        neededBases,
        problems: problemsAsJson(errors),
        warnings: problemsAsJson(warnings),
      },
      lines: () => [
        `Wrote ${outputPath}: ${countOf(summary.fileCount, 'file')}, ${sizeInWords(summary.sizeBytes)}.`,
        `SHA-1: ${summary.sha1}`,
        ...(summary.reencoded.length > 0
          ? [`To fit, ${countOf(summary.reencoded.length, 'audio file')} got a lower quality in the zip.`]
          : []),
        ...(errors.length > 0 ? [`The pack still has ${errorCount}.`] : []),
        ...problemLines(warnings),
        ...leftOutLines(summary.leftOut),
        ...neededBases.map(neededBaseInWords),
        ...skippedLinks.map((path) => `Left out ${path}, which is a link. Put a real copy in its place.`),
        ...(outputPath.endsWith(`.${packaging.extension}`)
          ? []
          : [`Minecraft takes it only if its name ends in .${packaging.extension}, in lowercase.`]),
        ...(packaging.preparation ? [packaging.preparation.reason] : []),
      ],
    };
  },
};
