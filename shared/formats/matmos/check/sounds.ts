import { attempt, InputError } from '#shared/basics/input-error.ts';
import { rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning, type Report } from '#shared/format-kit/problems.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { EventDefiner } from '#shared/sound-events/event-definer.ts';
import type { Database } from '../database.ts';
import { soundsJsonChangesFor } from '../edits/add-sound.ts';
import { TRIGGERS, type BlockChangeValue } from '../fields/sounds.ts';
import { streamsOf } from '../logic/machines.ts';
import { audioFileOf, hasAudioFile, mayBeGameEvent, soundEventsOf, soundOf } from '../sound-path.ts';
import { errorIfUsed, reportUnknown } from './report.ts';

/** Each fix reads sounds.json again, which a pack that lacks all its entries would pay for on every keystroke. */
const MAX_DEFINING_FIXES = 20;

class SoundChecker {
  private fixesLeft = MAX_DEFINING_FIXES;
  private readonly definer: EventDefiner;

  constructor(private readonly stack: PackStack) {
    this.definer = new EventDefiner(stack, false);
  }

  path(path: string, location: Location, report: Report, isStream: boolean): Problem[] {
    const sound = soundOf(path);
    if (this.isDefined(sound)) return [];
    if (path === '') return [report('unknown-sound-event', location, 'No sound is chosen, so nothing plays.')];
    const digits = /\d/.test(path) ? ' (the mod drops every digit)' : '';
    const message = `This path means the sound event "${keyOf(sound)}"${digits}, which no sounds.json defines, so nothing plays.`;
    return [report('unknown-sound-event', location, message, this.definingFix(path, isStream))];
  }

  eventPath(path: string, location: Location, report: Report): Problem[] {
    if (hasAudioFile(this.stack.own, path)) return this.path(path, location, report, false);
    const message = `This pack has no file ${audioFileOf(path)}, so the mod drops this path.`;
    if (!this.stack.own.files.has(audioFileOf(`${path}.ogg`))) return [report('missing-audio-file', location, message)];
    return [report('missing-audio-file', location, `${message} Add .ogg.`, rewrite(location, `${path}.ogg`))];
  }

  blockChange(change: BlockChangeValue): Problem[] {
    const { when = [], sound } = change;
    const isKnown = (word: string): boolean => Object.hasOwn(TRIGGERS, word);
    const problems = when.flatMap((word, index) => {
      if (isKnown(word)) return [];
      return reportUnknown(when.some(isKnown) ? warning : error, {
        code: 'unknown-trigger',
        location: locationOf(when, index),
        word,
        candidates: Object.keys(TRIGGERS),
        message: `The mod ignores "${word}".`,
        advice: 'Use onplace or onbreak.',
      });
    });
    if (when.length === 0)
      problems.push(
        error('unknown-trigger', locationOf(change, 'when'), 'Without onplace or onbreak this never plays.'),
      );
    const location = locationOf(change, 'sound');
    if (sound === undefined)
      return [...problems, error('missing-key', location, 'Without a "sound" the game crashes when this matches.')];
    if (this.isDefined(withNamespace(sound))) return problems;
    const unknown = reportUnknown(error, {
      code: 'unknown-sound-event',
      location,
      word: withNamespace(sound),
      candidates: soundEventsOf(this.stack).values(),
      message: `No sounds.json defines the event "${sound}", so nothing plays.`,
      advice: 'Unlike a path, this is the event’s exact name.',
    });
    return [...problems, { ...unknown, fix: unknown.fix ?? this.definer.fixFor(withNamespace(sound)) }];
  }

  private isDefined(sound: string): boolean {
    return soundEventsOf(this.stack).has(sound.toLowerCase()) || mayBeGameEvent(sound);
  }

  private definingFix(path: string, isStream: boolean): Change | undefined {
    if (!this.stack.own.files.has(audioFileOf(path)) || this.fixesLeft-- <= 0) return undefined;
    const files = attempt(() => soundsJsonChangesFor(this.stack, path, isStream));
    return files instanceof InputError ? undefined : { title: 'Add it to sounds.json', files };
  }
}

export function checkSounds(stack: PackStack, database: Database): Problem[] {
  const checker = new SoundChecker(stack);
  const { event: events = new Map<string, never>(), soundeffects } = database.value;
  return [
    ...[...events].flatMap(([name, { path: paths = [] }]) => {
      if (paths.length === 0)
        return warning('event-without-sound', keyLocationOf(events, name), `The event "${name}" has no sounds.`);
      const report = errorIfUsed(database, 'event', name);
      return paths.flatMap((path, index) => checker.eventPath(path, locationOf(paths, index), report));
    }),
    ...streamsOf(database).flatMap((stream) => checker.path(stream.path, locationOf(stream, 'path'), error, true)),
    ...[...(soundeffects?.blockchange?.values() ?? [])].flatMap((change) => checker.blockChange(change)),
  ];
}
