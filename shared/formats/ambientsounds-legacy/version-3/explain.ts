import { unloadedExplanation, type Explanation, type Reason } from '#shared/format-kit/explanation.ts';
import { groupReason, leafReason } from '../../ambientsounds/engine/reasons.ts';
import { explanationOf, fadeReason, mutingReason } from '../explanations.ts';
import type { Readings } from '../readings/section.ts';
import type { Engine3, Region } from './load.ts';
import { Playback } from './playback.ts';

/** Why the mod does not look at a region at all, or plays nothing in this world. */
function obstacles({ value, dimension }: Region, playback: Playback): Reason[] {
  const { dimensionName, dimensions } = playback.senses;
  const obstacle = (label: string, reading: string, wanted: string): Reason[] => [
    leafReason(value, { key: 'name', label, reading, wanted }, 0),
  ];
  if (value.name === undefined) return obstacle('its region', 'nameless', 'named');
  if (!playback.dimension) return obstacle('dimension', dimensionName, 'one that the engine has an entry for');
  const isShadowed = dimension && dimension !== playback.dimension && dimensions.includes(dimension);
  return isShadowed ? obstacle('the dimension entry', String(playback.dimension.name), String(dimension.name)) : [];
}

/** By sound id, in the settled state. */
export function explain3(engine: Engine3, readings: Readings): Record<string, Explanation> {
  if (engine.failure !== undefined) {
    const explanation = unloadedExplanation(engine.failure);
    return Object.fromEntries(engine.regions.flatMap(({ sounds }) => sounds.map(({ id }) => [id, explanation])));
  }
  const playback = Playback.settled(engine, readings);
  const { evaluator } = playback;
  const muter = playback.muter('levels');
  const explanations = engine.regions.flatMap((region) => {
    const regionRecord: Reason[] = [];
    evaluator.region(region, regionRecord);
    return region.sounds.map((sound): [string, Explanation] => {
      const soundRecord: Reason[] = [];
      evaluator.condition(sound.value, 'sound', soundRecord);
      const reasons = [
        ...obstacles(region, playback),
        groupReason(`region ${region.name}`, region.value, regionRecord),
        groupReason(`sound ${sound.name}`, sound.value, soundRecord),
      ];
      const player = playback.active.find((candidate) => candidate.sound === sound);
      if (player) reasons.push(...fadeReason(sound.value, player.level, player.target));
      if (player && muter && player.strengthAt(player.level) < muter.strength)
        reasons.push(mutingReason(muter.player.sound, 1 - muter.strength));
      return [sound.id, explanationOf(sound.value, reasons)];
    });
  });
  return Object.fromEntries(explanations);
}
