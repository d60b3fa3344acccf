import { projectAsExported } from '#shared/project/for-export.ts';
import { countOf, sizeInWords } from '#shared/text/words.ts';
import { exportPack } from '../export/export-pack.ts';
import { skippedLinksOf } from '../export/links.ts';
import { openStack } from '../workspace/open-pack.ts';
import { requireNoSource } from '../workspace/sources.ts';
import { problemLines, problemsAsJson } from './check.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { untilInterrupted } from './interruption.ts';

export const exportCommand: Command = {
  name: 'export',
  usage: 'PACK -o FILE [--minecraft VERSION] [--force]',
  summary: 'write the .zip or .mcpack that Minecraft loads',
  flags: {
    output: { help: 'the file to write', value: 'FILE', short: 'o' },
    minecraft: { help: 'the release to make pack.mcmeta right for, such as 1.21.1', value: 'VERSION' },
    force: { help: 'export even if the pack has errors' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [packPath, basePaths] = [given.onlyOperand('PACK'), given.all('base')];
    const [outputPath, minecraft] = [given.required('output'), given.optional('minecraft')];
    const stack = await openStack(packPath, basePaths);
    requireNoSource(outputPath, [packPath, ...basePaths]);

    const { problems, packaging } = projectAsExported(stack, minecraft);
    if (minecraft !== undefined && !packaging.hasGameVersion)
      throw given.usageError('--minecraft is only for packs of Java Edition.');
    const errors = problems.filter(({ severity }) => severity === 'error');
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
      exportPack({ pack: stack.own, outputPath, minecraft, signal }),
    );
    return {
      json: { exported: true, file: outputPath, ...summary, skippedLinks, problems: problemsAsJson(errors) },
      lines: () => [
        `Wrote ${outputPath}: ${countOf(summary.fileCount, 'file')}, ${sizeInWords(summary.sizeBytes)}.`,
        ...(errors.length > 0 ? [`The pack still has ${errorCount}.`] : []),
        ...skippedLinks.map((path) => `Left out ${path}, which is a link. Put a real copy in its place.`),
        ...(outputPath.endsWith(`.${packaging.extension}`)
          ? []
          : [`Minecraft takes it only if its name ends in .${packaging.extension}, in small letters.`]),
        ...(packaging.preparation ? [packaging.preparation.reason] : []),
      ],
    };
  },
};
