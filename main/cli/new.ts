import { resolve } from 'node:path';
import { scanModpack } from '../game/modpack.ts';
import { PACKS_FOLDER } from '../templates/packs-folder.ts';
import { createFromTemplate, listTemplates } from '../templates/templates.ts';
import { BASE_FLAG, type Command } from './command.ts';

export const newCommand: Command = {
  name: 'new',
  usage: 'DIR --template NAME [--minecraft VERSION]',
  summary: 'make a pack from a starter',
  flags: {
    template: { help: 'blank, blank-bedrock, patch or a demo to copy; leave it out to see all names', value: 'NAME' },
    minecraft: { help: 'the release of Java Edition that the pack is for, such as 1.21.1', value: 'VERSION' },
    base: { ...BASE_FLAG, help: 'a mod that it is a patch for, which gives the release too' },
  },
  async run(given) {
    const folder = given.onlyOperand('DIR');
    const name = given.optional('template');
    if (name === undefined) {
      const names = listTemplates(PACKS_FOLDER).map((template) => template.name);
      throw given.usageError(`--template is missing. The templates are: ${names.join(', ')}.`);
    }
    const { packs, minecraft } = await scanModpack({ paths: given.all('base') });
    const mods = packs.map(({ mod }) => mod);
    const { title } = await createFromTemplate(
      PACKS_FOLDER,
      name,
      folder,
      given.optional('minecraft') ?? minecraft,
      mods,
    );
    return {
      json: { folder: resolve(folder), template: name },
      lines: () => [`Made ${folder} from the starter "${title}".`],
    };
  },
};
