import { countOf, someOf } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { isRecordingPath } from '#shared/pack/paths.ts';
import { replaceSound, type Replacement } from '../audio/replace-sound.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { filesNamedBy } from './file-arguments.ts';
import { withProgress } from './progress.ts';

const MAX_SHARING_NAMED = 6;

function linesFor({ event, files, treatment, sharing, notes }: Replacement): string[] {
  const { isMono, loudnessLufs } = treatment;
  const facts = [
    countOf(files.length, 'take'),
    isMono && 'in mono',
    loudnessLufs !== undefined && `at the original's ${loudnessLufs} LUFS`,
  ];
  const others = someOf(sharing.map(withoutMinecraft), MAX_SHARING_NAMED);
  return [
    `${withoutMinecraft(event)} ${files.length > 0 ? `now plays ${facts.filter(Boolean).join(', ')}:` : 'is now muted.'}`,
    ...files.map((file) => `  ${file}`),
    ...notes,
    ...(sharing.length > 0 ? [`Not changed, though they have the same original files: ${others}.`] : []),
  ];
}

export const replaceCommand: Command = {
  name: 'replace',
  usage: 'PACK EVENT (FILE... | --mute) [--base PACK]...',
  summary: "make one of the game's sound events play your recordings, or nothing",
  flags: { mute: { help: 'make the event play nothing' }, base: BASE_FLAG },
  async run(given) {
    const [packPath, event, ...operands] = given.operands;
    if (packPath === undefined) throw given.usageError('PACK is missing.');
    if (event === undefined) throw given.usageError('EVENT is missing.');
    if (given.has('mute') && operands.length > 0) throw given.usageError('Give FILE or --mute, not both.');
    if (!given.has('mute') && operands.length === 0) throw given.usageError('FILE or --mute is missing.');
    const request = { packPath, basePaths: given.all('base'), event, paths: filesNamedBy(operands, isRecordingPath) };
    const replacement = await withProgress('replacement', (watch) => replaceSound(request, watch));
    const { files, sharing, notes } = replacement;
    return { json: { event: replacement.event, files, sharing, notes }, lines: () => linesFor(replacement) };
  },
};
