import { attempt, InputError } from '#shared/basics/input-error.ts';
import { audioIdOf } from '#shared/minecraft/ids.ts';
import type { Change } from '#shared/pack/change.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { addSoundEvents } from './edits.ts';

/** Each fix reads sounds.json again, which a pack that lacks all its events would pay for on every keystroke. */
const MOST_FIXES = 20;

/** The quick fix for an event that is used but not defined. One serves a whole check. */
export class EventDefiner {
  private fixesLeft = MOST_FIXES;
  private audioIds: readonly string[] | undefined;

  constructor(
    private readonly stack: PackStack,
    private readonly isStream: boolean,
  ) {}

  /** The pack's files that are named after it: `cave/drip.ogg` and `cave/drip2.ogg` for `cave.drip`. */
  audioFor(event: string): string[] {
    this.audioIds ??= [...this.stack.own.files.keys()].flatMap((path) => audioIdOf(path) ?? []).sort();
    const stem = event.replaceAll('/', '.');
    return this.audioIds.filter(
      (id) => id.replaceAll('/', '.').startsWith(stem) && /^_?\d*$/.test(id.slice(stem.length)),
    );
  }

  fixFor(event: string): Change | undefined {
    if (this.fixesLeft-- <= 0) return undefined;
    const sounds = this.audioFor(event).map((name) => (this.isStream ? { name, stream: true } : name));
    const files = attempt(() => addSoundEvents(this.stack, [{ event, sounds }]));
    return files instanceof InputError ? undefined : { title: 'Add it to sounds.json', files };
  }
}
