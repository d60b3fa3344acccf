import { audioInfoOf, isWavPath } from '#shared/audio/audio-info.ts';
import { namer } from '#shared/basics/namer.ts';
import { audioFileOf, audioNameOf } from '#shared/formats/bedrock/names.ts';
import { audioPathOf, legalisedPath } from '#shared/minecraft/ids.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { TO_JAVA } from './to-java-wording.ts';

export const isCarried = (file: PackFile): boolean => file.path.endsWith('.ogg') || !('defect' in audioInfoOf(file));

/** Gives each audio file of a Bedrock pack its place in a Java pack, and copies it there. */
export class JavaAudio {
  private readonly ids = new Map<string, string>();
  private readonly idFor = namer();

  /** A folder of `sounds/` that is named after one of `namespaces` becomes that namespace. */
  constructor(
    private readonly stack: PackStack,
    private readonly namespaces: ReadonlySet<string>,
    private readonly output: Output,
  ) {
    const names = [...stack.own.files.keys()].flatMap((path) => audioNameOf(path) ?? []);
    // Those whose name is legal go first, so that they keep it.
    for (const name of [...names.filter((other) => other === legalisedPath(other)), ...names]) this.idOf(name);
  }

  idOf(name: string): string {
    const known = this.ids.get(name);
    if (known !== undefined) return known;
    const path = legalisedPath(name).replace(/^sounds\//, '');
    const [folder = '', ...rest] = path.split('/');
    const wanted = this.namespaces.has(folder) && rest.length > 0 ? `${folder}:${rest.join('/')}` : `minecraft:${path}`;
    const id = this.idFor(wanted);
    this.ids.set(name, id);

    const file = audioFileOf(this.stack, name);
    if (!file || file.basePack !== undefined) return id;
    const notes = new Notes(this.output, TO_JAVA, file.path, locate(file));
    if (name !== legalisedPath(name)) notes.add('name-changed');
    if (!isCarried(file)) notes.add('audio-unreadable');
    else this.output.copy(file, audioPathOf(id));
    if (isCarried(file) && isWavPath(file.path)) notes.add('audio-encoded');
    return id;
  }
}
