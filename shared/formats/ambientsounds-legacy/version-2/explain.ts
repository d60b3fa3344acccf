import type { Explanation, Reason } from '#shared/format-kit/explanation.ts';
import { explanationOf, fadeReason, mutingReason } from '../explanations.ts';
import type { Readings } from '../readings/section.ts';
import { aimsOf } from './aims.ts';
import type { Engine2, Sound } from './load.ts';
import { Playback } from './playback.ts';

/** By sound id, in the settled state. */
export function explain2(engine: Engine2, readings: Readings): Record<string, Explanation> {
  const playback = Playback.settled(engine, readings);
  const records = new Map<Sound, Reason[]>();
  aimsOf(engine, playback.senses, playback.scan.biomes, records);
  const { muter } = playback;
  const explanations = playback.players.map((player): [string, Explanation] => {
    const { sound, level, target } = player;
    const reasons = records.get(sound) ?? [];
    const duck = player.duckUnder(muter?.strength ?? 0);
    if (target > 0 && muter && duck < 1) reasons.push(mutingReason(muter.sound, duck * Math.abs(duck)));
    reasons.push(...fadeReason(sound.value, level, target * duck));
    return [sound.id, explanationOf(sound.value, reasons)];
  });
  return Object.fromEntries(explanations);
}
