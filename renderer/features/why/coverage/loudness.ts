import { LRUCache } from 'lru-cache';
import type { AudioFacts } from '#shared/audio/measuring/facts.ts';
import { OUTLIER_LU } from '#shared/audio/measuring/outliers.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { loudnessOf, type PlaceLoudness } from '#shared/tools/loudness/estimate.ts';
import type { Take } from '#shared/tools/loudness/mixes.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import type { Look } from './heat-grid.tsx';
import type { Asker } from './listening.ts';

const FEWEST_TO_JUDGE_BY = 3;

/** Undefined for a file that cannot be decoded. Main keeps the measurements on disk. */
const measured = new LRUCache<string, Promise<AudioFacts | undefined>>({ max: 5000 });

const keyOf = ({ path, basePack, revision }: Take): string => `${revision} ${basePack} ${path}`;

function factsOf(take: Take): Promise<AudioFacts | undefined> {
  const { path, basePack } = take;
  const facts =
    measured.get(keyOf(take)) ??
    invoke('audio:measure', { path, basePack }).then(({ outcome }) => ('failure' in outcome ? undefined : outcome));
  measured.set(keyOf(take), facts);
  facts.catch(() => measured.delete(keyOf(take)));
  return facts;
}

export const askLoudness: Asker<PlaceLoudness> = async (places) => {
  const mixes = await invoke('coverage:mixes', places);
  const takes = new Map(mixes.flat().flatMap((layer) => layer.takes.map((take) => [keyOf(take), take] as const)));
  const facts = new Map<string, AudioFacts | undefined>();
  // One at a time, since each is read whole.
  for (const [key, take] of takes) facts.set(key, await factsOf(take));
  return mixes.map((mix) => loudnessOf(mix, (take) => facts.get(keyOf(take))));
};

/** The median of the places that are not silent. */
export function usualLufsAmong(places: readonly (PlaceLoudness | undefined)[]): number | undefined {
  const levels = places.flatMap((place) => place?.lufs ?? []).sort((a, b) => a - b);
  return levels.length < FEWEST_TO_JUDGE_BY ? undefined : levels[Math.floor(levels.length / 2)];
}

export function lookOfLoudness({ lufs, loudest }: PlaceLoudness, usualLufs: number | undefined): Look {
  if (lufs === null) return { kind: 'silent', heat: 0, text: '', description: 'silent' };
  const text = lufs.toFixed(0).replace('-', '−');
  const description = `about ${text} LUFS, mostly ${loudest}`;
  const offsetLu = lufs - (usualLufs ?? lufs);
  const heat = clamp((1 + offsetLu / OUTLIER_LU) / 2, 0, 1);
  if (Math.abs(offsetLu) < OUTLIER_LU) return { kind: 'heard', heat, text, description };
  const offset = `${Math.abs(offsetLu).toFixed(0)} LU ${offsetLu > 0 ? 'louder' : 'quieter'} than usual`;
  const kind = offsetLu > 0 ? 'loud' : 'quiet';
  return { kind, heat, text: `${text}${offsetLu > 0 ? '↑' : '↓'}`, description: `${description}, ${offset}` };
}
