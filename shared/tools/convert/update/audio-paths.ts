import { namer } from '#shared/basics/namer.ts';
import { audioIdOf, keyOf } from '#shared/minecraft/ids.ts';
import { carriedNames, carriedRecording, namesIn, originOf } from '#shared/minecraft/sounds/carry.ts';
import { playsFile, releasesAfter, shipsFile } from '#shared/minecraft/sounds/history.ts';
import { eventsPlaying, gameEventOf } from '#shared/minecraft/sounds/java.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { shareOut } from '../claims.ts';
import { legalIdIn, type UpdateJob } from './job.ts';

/** Which audio ids the pack names. */
export interface AudioUse {
  readonly before: ReadonlySet<string>;
  /** Without those of the events that are left out. */
  readonly after: ReadonlySet<string>;
}

/** Where each audio file lies in the new release. */
export class AudioPaths {
  /** By the old id of each of the pack's files. Empty for one that is left out. */
  readonly own = new Map<string, readonly string[]>();
  private readonly oldIdsByLowerCase = new Map<string, string>();

  constructor(
    private readonly job: UpdateJob,
    private readonly use: AudioUse,
  ) {
    const files = new Map<string, PackFile>();
    const wishes = new Map<string, string[]>();
    for (const [path, file] of job.pack.files) {
      const id = audioIdOf(path);
      if (id === undefined) continue;
      files.set(id, file);
      this.oldIdsByLowerCase.set(id.toLowerCase(), id);
      const names = this.replacedBy(id);
      if (names && names.join() !== id) wishes.set(id, names);
    }
    const staying = new Set([...files.keys()].filter((id) => !wishes.has(id) && legalIdIn(job, id) === id));
    const shares = shareOut(wishes, staying);
    const freeName = namer([...staying, ...[...shares.values()].flat()]);
    for (const [id, file] of files) {
      const share = shares.get(id) ?? [];
      const isUnneeded = use.before.has(id) && !use.after.has(id) && !this.replacedBy(id);
      const isKept = !isUnneeded && (!wishes.has(id) || (share.length === 0 && use.after.has(id)));
      const ids = isKept ? [staying.has(id) ? id : freeName(legalIdIn(job, id))] : share;
      this.own.set(id, ids);
      if (isUnneeded) job.notesOn(file.path, locate(file)).add('file-unneeded');
      else this.report(id, file, ids, isKept ? undefined : wishes.get(id));
    }
  }

  /** What an entry should name. Undefined if the game removed the file. */
  idFor(id: string): string | undefined {
    const { releases, target } = this.job;
    // 1.11 and 1.12 take a name in lowercase.
    const own = this.own.get(id) ?? this.own.get(this.oldIdsByLowerCase.get(id.toLowerCase()) ?? '');
    if (own?.[0] !== undefined) return own[0];
    const names = isInMinecraft(id) ? carriedRecording(releases, keyOf(id), target) : undefined;
    if (!names || (names.length === 0 && this.isOfLaterRelease(id))) return legalIdIn(this.job, id);
    return names.map(withNamespace)[0];
  }

  private isOfLaterRelease(id: string): boolean {
    return releasesAfter(this.job.target).some((release) => shipsFile(release, keyOf(id)));
  }

  /** The new ids of the game's file that one of the pack's takes the place of. */
  private replacedBy(id: string): string[] | undefined {
    const { releases, target } = this.job;
    // The pack may have a path of another release for a file of its own.
    if (!isInMinecraft(id) || (this.use.before.has(id) && !releases.playsFile(keyOf(id)))) return undefined;
    const names = carriedNames(releases, 'files', keyOf(id), target);
    return names?.length === 0 && this.isOfLaterRelease(id) && !releases.playsFile(keyOf(id))
      ? undefined
      : names?.map(withNamespace);
  }

  /** The events that took over from those that played the file, and that play none of its new paths. */
  private eventsLeftBehind(id: string, ids: readonly string[]): string[] {
    const { releases, target } = this.job;
    const origin = originOf(releases, 'files', keyOf(id), target) ?? target;
    const events = eventsPlaying(origin, keyOf(id)).flatMap((name) => namesIn('events', name, origin, target));
    const playsIt = (name: string): boolean =>
      gameEventOf(target, name)?.files.some((path) => ids.includes(withNamespace(path))) ?? false;
    return [...new Set(events)].filter((name) => !playsIt(name));
  }

  private report(id: string, file: PackFile, ids: readonly string[], wanted?: readonly string[]): void {
    const notes = this.job.notesOn(file.path, locate(file));
    const isReplacement = this.replacedBy(id) !== undefined;
    const leftBehind = isReplacement ? this.eventsLeftBehind(id, ids) : [];
    if (leftBehind.length > 0) notes.addWith('file-reach-changed', leftBehind);
    if (wanted?.length === 0) notes.add('file-removed');
    else if (wanted && ids.length === 0) notes.addWith('file-superseded', wanted.map(keyOf));
    else if (wanted && ids.length > 1) notes.addWith('file-split', ids.map(keyOf));
    else if (wanted) notes.addIfExact('file-moved');
    else if (ids[0] !== id) notes.add('name-changed');
    else if (isReplacement) notes.addIfExact('file-kept');
    else if (isInMinecraft(id) && playsFile(this.job.target, keyOf(id))) notes.add('file-now-in-game');
  }
}
