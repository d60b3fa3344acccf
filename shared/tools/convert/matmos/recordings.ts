import { LAST_GAME, FOLDER } from '#shared/formats/matmos/names.ts';
import { soundEventsOf } from '#shared/formats/matmos/sound-path.ts';
import { keyOf, legalisedId, legalisedPath, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { hasEvent } from '#shared/minecraft/sounds/history.ts';
import { newerNamesOf } from '#shared/minecraft/sounds/renames.ts';
import { asGameSees, type GameView } from '#shared/pack/container/game-view.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isLitter, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import type { EventDefinition, SoundEntry } from '#shared/sound-events/sounds-file.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Output } from '../output.ts';
import { unreadable } from '../unreadable.ts';
import { unlessDefault } from '../unless.ts';

/** The audio of a MAtmos pack and its sound events, under names that today's game accepts. */
export class Recordings {
  private readonly view: GameView;

  constructor(
    stack: PackStack,
    private readonly game: string,
  ) {
    this.view = asGameSees(stack);
    const [fault] = registryOf(this.view).ownFiles.flatMap(({ readErrors }) => readErrors);
    if (fault) throw unreadable(fault);
  }

  /** Today's name for a sound of the old pack. Undefined if it played nothing. */
  eventFor(sound: string): string | undefined {
    const defined = soundEventsOf(this.view).get(sound);
    if (defined === undefined && !hasEvent(LAST_GAME, keyOf(sound))) return undefined;
    return this.todaysName('events', defined ?? sound);
  }

  filesOf(sound: string): PackFile[] {
    const { entries = [] } = registryOf(this.view).events.get(soundEventsOf(this.view).get(sound) ?? '') ?? {};
    return entries.flatMap(({ audioPath }) => this.view.own.files.get(audioPath) ?? []);
  }

  /** All but the databases. Audio of machines that are lost stays too, for the author to use. */
  copyTo(output: Output): void {
    for (const { namespace, registered } of registryOf(this.view).ownFiles) {
      const events = registered.map(
        (event) => [keyOf(this.todaysName('events', event.id)), this.event(event)] as const,
      );
      output.json(soundsJsonPathOf(legalisedPath(namespace)), new Map(events));
    }
    const { own } = this.view.source;
    const meta = packForVersion(own, this.game).files.get(PACK_META_PATH);
    if (meta) output.copy(meta);
    for (const [path, file] of own.files) {
      const to = /^assets\/[^/]+\/sounds[/.]/.test(path) ? legalisedPath(path) : path;
      if (isLitter(path) || path.startsWith(FOLDER)) continue;
      if (path.startsWith(`${STUDIO_FOLDER}/`)) output.leaveOut(file, 'Saved scenarios name the machines of MAtmos.');
      else if (!output.has(to)) output.copy(file, to);
    }
  }

  private todaysName(kind: 'events' | 'files', id: string): string {
    const [renamed] = id.startsWith('minecraft:') ? newerNamesOf(kind, keyOf(id), LAST_GAME, this.game) : [];
    return legalisedId(renamed === undefined ? id : `minecraft:${renamed}`);
  }

  private event({ values, entries }: EventDefinition): JsonInput {
    return {
      replace: values?.replace || undefined,
      subtitle: values?.subtitle,
      sounds: entries.map((entry) => this.entry(entry)),
    };
  }

  private entry({ target, audioPath, isReference, volume, pitch, weight, stream }: SoundEntry): JsonInput {
    const isOwn = !isReference && this.view.own.files.has(audioPath);
    const id = isOwn ? legalisedId(target) : this.todaysName(isReference ? 'events' : 'files', target);
    const name = id.replace(/^minecraft:/, '');
    const settings = {
      type: isReference ? 'event' : undefined,
      volume: unlessDefault(volume, 1),
      pitch: unlessDefault(pitch, 1),
      weight: unlessDefault(weight, 1),
      stream: stream || undefined,
    };
    return Object.values(settings).some((setting) => setting !== undefined) ? { name, ...settings } : name;
  }
}
