import { audioInfoOf, isWavPath } from '#shared/audio/audio-info.ts';
import { namer } from '#shared/basics/namer.ts';
import { unusedName } from '#shared/basics/words.ts';
import { audioFileOf, audioNameOf } from '#shared/formats/bedrock/names.ts';
import { audioPathOf, keyOf, legalisedPath } from '#shared/minecraft/ids.ts';
import { javaFilesFor, javaReleaseOfBedrock } from '#shared/minecraft/sounds/bedrock.ts';
import { namesIn } from '#shared/minecraft/sounds/carry.ts';
import { playsFile } from '#shared/minecraft/sounds/history.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { shareOut } from '../claims.ts';
import { Notes } from '../notes.ts';
import type { Output } from '../output.ts';
import { TO_JAVA, type ToJavaCode } from './to-java-wording.ts';

export const isCarried = (file: PackFile): boolean => file.path.endsWith('.ogg') || !('defect' in audioInfoOf(file));

/** Gives each audio file of a Bedrock pack its place in a Java pack, and copies it there. */
export class JavaAudio {
  private readonly ids = new Map<string, string>();
  private readonly idFor = namer();

  /** A folder of `sounds/` that is named after one of `namespaces` becomes that namespace. */
  constructor(
    private readonly stack: PackStack,
    private readonly version: string,
    private readonly namespaces: ReadonlySet<string>,
    private readonly output: Output,
  ) {
    const names = [...stack.own.files.keys()].flatMap((path) => audioNameOf(path) ?? []);
    const wishes = new Map(names.map((name) => [name, this.gameIdsOf(name) ?? []]));
    for (const [name, ids] of shareOut(wishes)) {
      for (const id of ids) this.copy(name, this.idFor(id));
      if (ids[0] !== undefined) this.ids.set(name, ids[0]);
      const file = this.ownFile(name);
      if (file && isCarried(file) && this.gameIdsOf(name))
        this.notesOn(name)?.add(ids.length > 0 ? 'vanilla-file-moved' : 'vanilla-file-unknown');
    }
    // Those whose name is legal go first, so that they keep it.
    for (const name of [...names.filter((other) => other === legalisedPath(other)), ...names]) this.idOf(name);
  }

  /** Defined for a file that both editions have. Empty if this release of Java does not play it. */
  gameIdsOf(name: string): string[] | undefined {
    const paths = name.startsWith('sounds/') ? javaFilesFor(name.slice('sounds/'.length)) : [];
    if (paths.length === 0) return undefined;
    const inRelease = paths.flatMap((path) => namesIn('files', path, javaReleaseOfBedrock(), this.version));
    return [...new Set(inRelease)].map(withNamespace);
  }

  idOf(name: string): string {
    const known = this.ids.get(name) ?? (this.ownFile(name) ? undefined : this.gameIdsOf(name)?.[0]);
    if (known !== undefined) return known;
    const path = legalisedPath(name).replace(/^sounds\//, '');
    const [folder = '', ...rest] = path.split('/');
    const wanted = this.namespaces.has(folder) && rest.length > 0 ? `${folder}:${rest.join('/')}` : `minecraft:${path}`;
    // At one of Java's own paths, the pack's file would replace a sound of the game.
    const isGames = (id: string): boolean => isInMinecraft(id) && playsFile(this.version, keyOf(id));
    const id = this.idFor(this.ownFile(name) ? unusedName(wanted, isGames) : wanted);
    this.ids.set(name, id);
    if (name !== legalisedPath(name)) this.notesOn(name)?.add('name-changed');
    this.copy(name, id);
    return id;
  }

  private ownFile(name: string): PackFile | undefined {
    const file = audioFileOf(this.stack, name);
    return file?.basePack === undefined ? file : undefined;
  }

  private notesOn(name: string): Notes<ToJavaCode> | undefined {
    const file = this.ownFile(name);
    return file && new Notes(this.output, TO_JAVA, file.path, locate(file));
  }

  private copy(name: string, id: string): void {
    const [file, notes] = [this.ownFile(name), this.notesOn(name)];
    if (!file) return;
    if (!isCarried(file)) return notes?.add('audio-unreadable');
    this.output.copy(file, audioPathOf(id));
    if (isWavPath(file.path)) notes?.add('audio-encoded');
  }
}
