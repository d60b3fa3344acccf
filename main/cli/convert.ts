import { resolve } from 'node:path';
import { countOf } from '#shared/basics/words.ts';
import { targetsOf } from '#shared/tools/convert/choose.ts';
import { CONVERTERS } from '#shared/tools/convert/index.ts';
import { reportLines } from '#shared/tools/convert/report-lines.ts';
import { planConversion } from '../convert/plan.ts';
import { writeConversion } from '../convert/write-conversion.ts';
import { openWorld } from '../saves/open-world.ts';
import { openStack } from '../workspace/open-pack.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { withProgress } from './progress.ts';
import { SAVE_FLAG, skippedLines } from './saves.ts';

export const convertCommand: Command = {
  name: 'convert',
  usage: 'PACK --to TARGET -o DIR',
  summary: 'make a copy of the pack in another format, and report what changed',
  flags: {
    to: { help: `one of ${targetsOf(CONVERTERS).join(', ')}`, value: 'TARGET' },
    output: { help: 'the new or empty folder to write', value: 'DIR', short: 'o' },
    minecraft: { help: 'the release of Java Edition that the result is for', value: 'VERSION' },
    package: { help: 'the package of generated Java classes', value: 'NAME' },
    save: { ...SAVE_FLAG, help: 'a Minecraft save in which a port of MAtmos is also fitted and measured' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [target, folder] = [given.required('to'), given.required('output')];
    const [packPath, basePaths] = [given.onlyOperand('PACK'), given.all('base')];
    const options = { minecraft: given.optional('minecraft'), package: given.optional('package') };
    const stack = await openStack(packPath, basePaths);
    const savePath = given.optional('save');
    const save = savePath === undefined ? undefined : await openWorld(savePath, stack);
    const plan = planConversion(stack, { target, options }, save);
    const destination = { folder, sourcePaths: [packPath, ...basePaths] };
    await withProgress('conversion', (watch) => writeConversion(plan, stack, destination, watch));
    const { title, files, report } = plan;
    return {
      json: { folder: resolve(folder), target, fileCount: files.size, ...report },
      lines: () => [
        ...reportLines(report),
        ...skippedLines(save),
        `Wrote ${folder}: ${title}, ${countOf(files.size, 'file')}.`,
      ],
    };
  },
};
