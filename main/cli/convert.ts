import { resolve } from 'node:path';
import { chooseConverter, targetsOf } from '#shared/convert/choose.ts';
import { CONVERTERS } from '#shared/convert/index.ts';
import { reportLines } from '#shared/convert/report-lines.ts';
import { reportOf } from '#shared/convert/report.ts';
import { countOf } from '#shared/text/words.ts';
import { writeNewFolder } from '../convert/write-folder.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { untilInterrupted } from './interruption.ts';

export const convertCommand: Command = {
  name: 'convert',
  usage: 'PACK --to TARGET -o DIR',
  summary: 'make a copy of the pack in another format, and report what changed',
  flags: {
    to: { help: `one of ${targetsOf(CONVERTERS).join(', ')}`, value: 'TARGET' },
    output: { help: 'the new or empty folder to write', value: 'DIR', short: 'o' },
    minecraft: { help: 'the release of Java Edition that the result is for', value: 'VERSION' },
    package: { help: 'the package of generated Java classes', value: 'NAME' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [target, folder] = [given.required('to'), given.required('output')];
    const project = await given.project();
    const converter = chooseConverter(CONVERTERS, project, target);
    const options = { minecraft: given.optional('minecraft'), package: given.optional('package') };
    for (const [flag, value] of Object.entries(options)) {
      if (value !== undefined && !converter.options?.some((option) => option === flag))
        throw given.usageError(`--${flag} has no meaning for ${target}.`);
    }
    const { files, remarks, comparison } = converter.convert(project, options);
    const sourcePaths = [given.onlyOperand('PACK'), ...given.all('base')];
    await untilInterrupted('conversion', (signal) => writeNewFolder({ files, folder, sourcePaths, signal }));
    const report = reportOf(remarks, comparison);
    return {
      json: { folder: resolve(folder), target, fileCount: files.size, ...report },
      lines: () => [...reportLines(report), `Wrote ${folder}: ${converter.title}, ${countOf(files.size, 'file')}.`],
    };
  },
};
