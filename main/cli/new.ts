import { resolve } from 'node:path';
import { PACKS_FOLDER } from '../templates/packs-folder.ts';
import { createFromTemplate, listTemplates } from '../templates/templates.ts';
import type { Command } from './command.ts';

export const newCommand: Command = {
  name: 'new',
  usage: 'DIR --template NAME',
  summary: 'make a pack from a starter',
  flags: { template: { help: 'the starter to copy; leave it out to see their names', value: 'NAME' } },
  async run(given) {
    const folder = given.onlyOperand('DIR');
    const name = given.optional('template');
    if (name === undefined) {
      const names = listTemplates(PACKS_FOLDER).map((template) => template.name);
      throw given.usageError(`--template is missing. The templates are: ${names.join(', ')}.`);
    }
    const { title } = await createFromTemplate(PACKS_FOLDER, name, folder);
    return {
      json: { folder: resolve(folder), template: name },
      lines: () => [`Made ${folder} from the starter "${title}".`],
    };
  },
};
