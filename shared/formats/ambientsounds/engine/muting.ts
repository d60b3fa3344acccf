import type { Version } from '../names.ts';
import type { SoundPlayer } from './sound-player.ts';

export interface Muter {
  readonly player: SoundPlayer;
  readonly strength: number;
}

/** Strongest first. A pausing sound has no stream, and mutes nothing. */
export function mutersAmong(players: readonly SoundPlayer[]): Muter[] {
  const muters = players.filter(({ streams, muteStrength }) => streams.current && muteStrength > 0);
  return muters.map((player) => ({ player, strength: player.muteStrength })).sort((a, b) => b.strength - a.strength);
}

const priorityOf = ({ properties }: SoundPlayer): number => properties['mute-priority'] ?? 0;

/** The one that turns this sound down, if any does. */
export function muterOf(player: SoundPlayer, muters: readonly Muter[], version: Version): Muter | undefined {
  const [strongest] = muters;
  if (!strongest) return undefined;
  const { muteStrength, properties } = player;
  if (version === '5')
    return properties['mute-resistant'] || muteStrength === strongest.strength ? undefined : strongest;
  // In AmbientSounds 6.1.3, priority protects only a sound that mutes others itself.
  return muteStrength > 0 ? muters.find((muter) => priorityOf(muter.player) > priorityOf(player)) : strongest;
}
