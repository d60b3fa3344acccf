import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '#shared/input-error.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { countOf, sizeInWords } from '#shared/text/words.ts';
import { exportPack } from '../export/export-pack.ts';
import { openStack } from '../workspace/open-pack.ts';
import { problemLines, problemsAsJson } from './check.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { untilInterrupted } from './interruption.ts';

export const exportCommand: Command = {
  name: 'export',
  usage: 'PACK -o FILE [--minecraft VERSION] [--force]',
  summary: 'write the zip that Minecraft loads',
  flags: {
    output: { help: 'the zip to write', value: 'FILE', short: 'o' },
    minecraft: { help: 'the release to make pack.mcmeta right for, such as 1.21.1', value: 'VERSION' },
    force: { help: 'export even if the pack has errors' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [packPath, basePaths] = [given.onlyOperand('PACK'), given.all('base')];
    const [outputPath, minecraft] = [given.required('output'), given.optional('minecraft')];
    const { own, bases } = await openStack(packPath, basePaths);
    if (
      existsSync(outputPath) &&
      [packPath, ...basePaths].some((path) => realpathSync(path) === realpathSync(outputPath))
    )
      throw new InputError(`${outputPath} is a pack that is being read. Export to another file.`);

    // What is judged is what the zip will hold, by the release that it is for.
    const { problems } = new Project(asGameSees(new PackStack(packForVersion(own, minecraft), bases), minecraft));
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
    const summary = await untilInterrupted('export', (signal) =>
      exportPack({ pack: own, outputPath, minecraft, signal }),
    );
    return {
      json: { exported: true, file: outputPath, ...summary, problems: problemsAsJson(errors) },
      lines: () => [
        `Wrote ${outputPath}: ${countOf(summary.fileCount, 'file')}, ${sizeInWords(summary.sizeBytes)}.`,
        ...(errors.length > 0 ? [`The pack still has ${errorCount}.`] : []),
        ...(/\.(zip|mcpack)$/.test(outputPath)
          ? []
          : ['Minecraft lists it only if its name ends in .zip, in small letters.']),
      ],
    };
  },
};
