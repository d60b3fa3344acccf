import type { EventEntry } from '#shared/audio/stage.ts';
import { figure } from '#shared/basics/numbers.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { Project } from '#shared/project/project.ts';
import type { ContentComparer } from './files.ts';

/** A sound event whose entries or audio differ. */
export interface EventDifference {
  readonly event: string;
  readonly change: 'added' | 'removed' | 'changed';
  /** "rain.ogg: volume 1 → 0.5". */
  readonly details: readonly string[];
}

type Entry = EventEntry & { readonly distanceBlocks?: number };

const LEVELS = {
  volume: 'volume',
  pitch: 'pitch',
  weight: 'weight',
  distanceBlocks: 'range',
  stream: 'stream',
} as const;

/** An event may list one file several times, in any order. */
function levelText(entries: readonly Entry[], key: keyof typeof LEVELS): string {
  const values = entries.map((entry) => entry[key]);
  return values.map((value) => (typeof value === 'number' ? figure(value) : String(value))).join(' and ');
}

const byLevels = (a: Entry, b: Entry): number => a.volume - b.volume || a.pitch - b.pitch || a.weight - b.weight;

/** By name. References are followed, so an event also changes with those that it refers to. */
export function* eventDifferences(before: Project, after: Project, contents: ContentComparer): Work<EventDifference[]> {
  const [oldLibrary, newLibrary] = [before.library, after.library];
  const [old, now] = [oldLibrary.writtenEvents(), newLibrary.writtenEvents()];

  function* detailsOf(was: readonly Entry[], is: readonly Entry[]): Work<string[]> {
    const details: string[] = [];
    for (const path of new Set([...was, ...is].map(({ file }) => file))) {
      const name = fileNameOf(path);
      const [olds = [], news = []] = [was, is].map((all) => all.filter(({ file }) => file === path).sort(byLevels));
      if (olds.length === 0 || news.length === 0) {
        details.push(`${name} ${olds.length === 0 ? 'added' : 'removed'}`);
        continue;
      }
      for (const [key, label] of Object.entries(LEVELS) as [keyof typeof LEVELS, string][]) {
        const [a, b] = [levelText(olds, key), levelText(news, key)];
        if (a !== b) details.push(`${name}: ${label} ${a} → ${b}`);
      }
      const [oldFile, newFile] = [oldLibrary.stack.top(path), newLibrary.stack.top(path)];
      if (!(yield* contents.soundsSame(oldFile, newFile)))
        details.push(`${name}: ${newFile ? 'new audio' : 'its audio is missing now'}`);
    }
    return details;
  }

  const differences: EventDifference[] = [];
  for (const event of [...new Set([...old.keys(), ...now.keys()])].sort(byCodeUnit)) {
    const [was, is] = [old.get(event), now.get(event)];
    const details = yield* detailsOf(was ?? [], is ?? []);
    if (!was || !is) differences.push({ event, change: was ? 'removed' : 'added', details });
    else if (details.length > 0) differences.push({ event, change: 'changed', details });
    yield;
  }
  return differences;
}
