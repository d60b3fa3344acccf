import { caselessNamer } from '#shared/basics/namer.ts';
import { audioIdOf, audioPathOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { TO_BEDROCK } from './to-bedrock-wording.ts';

export const isVanilla = (id: string): boolean => namespaceOf(id) === 'minecraft';

/** Gives each audio file of a Java stack its place in a Bedrock pack, and copies it there. */
export class BedrockAudio {
  private readonly names = new Map<string, string>();
  private readonly nameFor = caselessNamer();

  constructor(
    private readonly stack: PackStack,
    private readonly output: Output,
  ) {
    const ids = [...stack.own.files.keys()].flatMap((path) => audioIdOf(path) ?? []);
    // The game's namespace goes first, since there a file may replace the game's own by its path alone.
    for (const id of [...ids.filter(isVanilla), ...ids]) this.nameOf(id);
  }

  /** Undefined for a file that no pack has and that cannot be the game's. */
  nameOf(id: string): string | undefined {
    const file = this.stack.top(audioPathOf(id));
    if (this.names.has(id) || !(file || isVanilla(id))) return this.names.get(id);
    const wanted = isVanilla(id) ? `sounds/${keyOf(id)}` : `sounds/${namespaceOf(id)}/${keyOf(id)}`;
    const name = this.nameFor(wanted);
    this.names.set(id, name);

    if (!file || (isVanilla(id) && file.basePack !== undefined)) return name;
    this.output.copy(file, `${name}.ogg`);
    if (file.basePack !== undefined) new Notes(this.output, TO_BEDROCK, id, locate(file)).add('base-audio-copied');
    return name;
  }
}
