import { namer } from '#shared/basics/namer.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { carriedNames } from '#shared/minecraft/sounds/carry.ts';
import { hasEvent, releasesAfter } from '#shared/minecraft/sounds/history.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import { shareOut } from '../claims.ts';
import { legalIdIn, type UpdateJob } from './job.ts';

/** What each event is called in the new release. */
export class EventNames {
  /** By the old id of each of the pack's events. Empty for one that is left out. */
  private readonly own = new Map<string, readonly string[]>();

  /** `played` has the ids of the events that the pack itself plays. */
  constructor(
    private readonly job: UpdateJob,
    played: ReadonlySet<string>,
  ) {
    const events = job.soundsFiles.flatMap((file) => file.events);
    const wishes = new Map<EventDefinition, string[]>();
    for (const event of events) {
      const { id } = event;
      // The pack may have a name of another release for an event of its own.
      const isOwn = played.has(id) && !job.releases.hasEvent(keyOf(id));
      const names = isOwn ? undefined : this.ofGame(id);
      if (names && names.join() !== id) wishes.set(event, names);
    }
    const staying = events.filter((event) => !wishes.has(event) && legalIdIn(job, event.id) === event.id);
    const shares = shareOut(
      wishes,
      staying.map(({ id }) => id),
    );
    const freeName = namer([...staying.map(({ id }) => id), ...[...shares.values()].flat()]);
    const stayingIds = new Set(staying.map(({ id }) => id));
    for (const event of events) {
      const share = shares.get(event) ?? [];
      const isKept = !wishes.has(event) || (share.length === 0 && played.has(event.id));
      const ids = isKept ? [stayingIds.has(event.id) ? event.id : freeName(legalIdIn(job, event.id))] : share;
      this.own.set(event.id, ids);
      this.report(event, ids, isKept ? undefined : wishes.get(event));
    }
  }

  /** Nearest first. Empty if the event is gone. */
  idsFor(id: string): readonly string[] {
    return this.own.get(id) ?? this.ofGame(id) ?? [legalIdIn(this.job, id)];
  }

  private ofGame(id: string): string[] | undefined {
    const { releases, target } = this.job;
    const names = isInMinecraft(id) ? carriedNames(releases, 'events', keyOf(id), target) : undefined;
    // One that only a later release has is not gone, and the check of the result reports it.
    const isLater = (): boolean => releasesAfter(target).some((release) => hasEvent(release, keyOf(id)));
    return names?.length === 0 && isLater() ? undefined : names?.map(withNamespace);
  }

  private report({ id, key, location }: EventDefinition, ids: readonly string[], wanted?: readonly string[]): void {
    const { releases, target } = this.job;
    const notes = this.job.notesOn(id, location);
    if (wanted?.length === 0) notes.add('event-removed');
    else if (wanted && ids.length === 0) notes.addWith('event-superseded', wanted.map(keyOf));
    else if (wanted && ids.length > 1) notes.addWith('event-split', ids.map(keyOf));
    else if (wanted) notes.add('event-renamed');
    else if (keyOf(ids[0] ?? id) !== key) notes.add('name-changed');
    else if (isInMinecraft(id) && hasEvent(target, key) && !releases.hasEvent(key)) notes.add('event-now-in-game');
    else notes.add('event-kept');
  }
}
