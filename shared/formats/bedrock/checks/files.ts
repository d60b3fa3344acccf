import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { respelling, rewrite } from '#shared/format-kit/fixes.ts';
import { bedrockFileFor, javaFilesFor } from '#shared/minecraft/sounds/bedrock.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { folderOf, isAudioPath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { BedrockEntry, DefinitionsFile } from '../catalogue.ts';
import { audioFileOf, audioNameOf } from '../names.ts';

const withoutExtension = (name: string): string => (isAudioPath(name) ? name.replace(/\.\w+$/, '') : name);

/** Where a name with the usual typos was meant to lead: an extension, backslashes, no `sounds/`. */
function tidiedName(name: string): string {
  const bare = withoutExtension(name)
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
  return bare.startsWith('sounds/') ? bare : `sounds/${bare}`;
}

const namesByFolderOf = memoize(({ files }: Pack) =>
  grouped([...files.keys()].flatMap((path) => audioNameOf(path) ?? []).map((name) => [folderOf(name), name])),
);

/** Only the files that Java Edition has too are catalogued. */
const isGameFile = (name: string): boolean =>
  name.startsWith('sounds/') && javaFilesFor(name.slice('sounds/'.length)).length > 0;

function problemFor(stack: PackStack, { file: name, location }: BedrockEntry): Problem {
  const tidied = tidiedName(name);
  const bare = withoutExtension(name);
  if (!audioFileOf(stack, bare) && stack.top(`${bare}.mp3`)) {
    const message = `There is only ${bare}.mp3, and the game plays no MP3. Convert it to .ogg.`;
    return { severity: 'error', code: 'audio-is-mp3', location, message };
  }
  const fix = rewrite(location, tidied);
  if (!name.startsWith('sounds/')) {
    const message = `No file is called ${name}, so this sound is silent. A name is the whole path in the pack, such as "${tidied}".`;
    return { severity: 'error', code: 'missing-file', location, message, fix };
  }
  if (bare !== name) {
    const message = `The game adds the extension itself, so it may not find this file. Write "${tidied}".`;
    return { severity: 'warning', code: 'extension-in-name', location, message, fix };
  }
  const ofBedrock = bedrockFileFor(name.slice('sounds/'.length));
  if (ofBedrock !== undefined) {
    const message = `That is Java Edition’s path, and no linked pack has the file. Bedrock keeps it at "sounds/${ofBedrock}".`;
    return {
      severity: 'warning',
      code: 'missing-file',
      location,
      message,
      fix: rewrite(location, `sounds/${ofBedrock}`),
    };
  }
  const { question = "Link the game's own pack as a base pack to check.", fix: respelt } = respelling(
    location,
    name,
    namesByFolderOf(stack.own).get(folderOf(name)) ?? [],
  );
  return {
    severity: 'warning',
    code: 'missing-file',
    location,
    message: `No linked pack has ${name} as .ogg, .wav or .fsb. Unless the game has it, this sound is silent. ${question}`,
    fix: respelt,
  };
}

export function fileProblems(stack: PackStack, { events }: DefinitionsFile): Problem[] {
  return events
    .flatMap(({ entries }) => entries)
    .filter(({ file }) => !audioFileOf(stack, file) && !isGameFile(file))
    .map((entry) => problemFor(stack, entry));
}
