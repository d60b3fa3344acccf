import type { Work } from '#shared/basics/work.ts';
import type { Layer } from '#shared/format-kit/levels.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Project } from '#shared/project/project.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** One file that a layer may play. */
export interface Take extends Pick<PackFile, 'path' | 'basePack' | 'revision'> {
  /** With the entry's volume. */
  readonly gain: number;
  /** Of its being picked. Those of a layer add up to less than 1 where some picks are silent. */
  readonly odds: number;
}

export interface MixLayer extends Pick<Layer, 'soundId' | 'pauseSeconds' | 'lengthSeconds' | 'everySeconds'> {
  readonly takes: readonly Take[];
}

/** All that plays in one place. */
export type Mix = readonly MixLayer[];

function takesOf({ library }: Project, { events, gain, ignoresEntryLevels }: Layer): Take[] {
  return events.flatMap((event) => {
    const entries = (event === undefined ? undefined : library.entriesOf(event)) ?? [];
    const totalWeight = entries.reduce((sum, { weight }) => sum + weight, 0);
    return entries.flatMap((entry) => {
      const file = library.stack.top(entry.file);
      if (!file) return [];
      const { path, basePack, revision } = file;
      const odds = entry.weight / totalWeight / events.length;
      return { path, basePack, revision, odds, gain: Math.min(1, gain * (ignoresEntryLevels ? 1 : entry.volume)) };
    });
  });
}

export function* mixesOf(project: Project, scenarios: readonly Scenario[]): Work<Mix[]> {
  const mixes: Mix[] = [];
  for (const scenario of scenarios) {
    const layers = project.formats.flatMap(({ format, model }) => format.live?.levels?.layers(model, scenario) ?? []);
    const audible = layers.filter(({ gain }) => gain > 0);
    mixes.push(
      audible.map((layer) => {
        const { soundId, pauseSeconds, lengthSeconds, everySeconds } = layer;
        return { soundId, pauseSeconds, lengthSeconds, everySeconds, takes: takesOf(project, layer) };
      }),
    );
    yield;
  }
  return mixes;
}
