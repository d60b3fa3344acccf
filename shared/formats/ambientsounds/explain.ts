import { figure } from '#shared/basics/numbers.ts';
import { productOf, unloadedExplanation, type Explanation, type Reason } from '#shared/format-kit/explanation.ts';
import { addressOf } from '#shared/pack/location.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { CompiledRegion } from './engine/compile.ts';
import { muterOf, mutersAmong, type Muter } from './engine/muting.ts';
import type { Playback } from './engine/playback.ts';
import { leafReason } from './engine/reasons.ts';
import type { SoundPlayer } from './engine/sound-player.ts';
import { sharesOf } from './feature-shares.ts';
import { allRegionsOf, soundIdOf } from './model.ts';
import { settledIn, type Situation } from './situation.ts';
import { summaryOf } from './summary.ts';

/** The factors between a sound's target and what is heard. */
function outputReasons(player: SoundPlayer, muter: Muter | undefined): Reason[] {
  const reasons: Reason[] = [];
  const { target, sound, streams } = player;
  const heard = (streams.current?.output ?? 0) / (1 - (muter?.strength ?? 0));
  const progress = heard / target;
  if (target > 0 && Math.abs(progress - 1) > 1e-5) {
    const words = { key: 'fade-volume', label: 'its fade', reading: `still at ${figure(heard)}`, wanted: 'faster' };
    reasons.push(leafReason(sound.condition.source, words, progress));
  }
  if (muter) {
    const { id, condition } = muter.player.sound;
    const factor = Math.max(0, 1 - muter.strength);
    reasons.push({
      label: `muted by ${id}`,
      passes: factor > 0,
      factor,
      address: addressOf(locationOf(condition.source, 'mute')),
    });
  }
  return reasons;
}

/**
 * Records a sound's reasons when asked. Of two with one id it takes the last that plays, as the simulation's result
 * does.
 */
export function explainerOf(playback: Playback): (soundId: string) => Reason[] | undefined {
  const round = playback.inspect(true);
  const muters = mutersAmong(playback.active);
  const owners = new Map<string, { readonly region: CompiledRegion; readonly player: SoundPlayer }>();
  for (const { region, players } of playback.regions) {
    for (const player of players)
      if (player.isActive || !owners.get(player.sound.id)?.player.isActive)
        owners.set(player.sound.id, { region, player });
  }
  return (soundId) => {
    const owner = owners.get(soundId);
    if (!owner) return undefined;
    const { region, player } = owner;
    const reasons: Reason[] = [];
    round.sound(player.sound, round.region(region, reasons), reasons);
    if (!player.isActive) return reasons;
    return [...reasons, ...outputReasons(player, muterOf(player, muters, playback.program.engine.version))];
  };
}

/** By sound id, in the settled state. */
export function explain({ engine, program, failure, readings }: Situation): Record<string, Explanation> {
  if (!program) {
    const explanation = unloadedExplanation(String(failure));
    const ids = engine
      ? allRegionsOf(engine).flatMap((region) => region.sounds.map((sound) => soundIdOf(region, sound)))
      : [];
    return Object.fromEntries(ids.map((id) => [id, explanation]));
  }
  const playback = settledIn(program, readings);
  const reasonsOf = explainerOf(playback);
  const withShare = sharesOf(program.engine, readings);
  return Object.fromEntries(
    playback.players.map(({ sound: { id, condition } }) => {
      const reasons = reasonsOf(id)?.map(withShare) ?? [];
      const volume = productOf(reasons);
      return [
        id,
        { volume, summary: summaryOf(reasons, volume), reasons, address: addressOf(locationOf(condition.source)) },
      ];
    }),
  );
}
