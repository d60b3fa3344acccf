import { memoize } from '../../memoize.ts';
import { addressOf } from '../../pack/location.ts';
import { locationOf } from '../../schema/origin.ts';
import {
  needInWords,
  otherFailuresInWords,
  productOf,
  unloadedExplanation,
  type Explanation,
  type Reason,
} from '../explanation.ts';
import type { CompiledRegion } from './engine/compile.ts';
import { muterOf, mutersAmong, type Muter } from './engine/muting.ts';
import type { Playback } from './engine/playback.ts';
import { leafReason } from './engine/reasons.ts';
import type { SoundPlayer } from './engine/sound-player.ts';
import { allRegionsOf, soundIdOf } from './model.ts';
import { figure } from './range.ts';
import { settledIn, type Situation } from './situation.ts';
import { percent } from './wording.ts';

/** A condition that counts, with the labels of the groups around it. */
interface Leaf {
  readonly reason: Reason;
  readonly within: readonly string[];
}

function leavesOf(reasons: readonly Reason[], within: readonly string[] = []): Leaf[] {
  return reasons.flatMap((reason) => {
    if (reason.isAside) return [];
    return reason.children ? leavesOf(reason.children, [...within, reason.label]) : [{ reason, within }];
  });
}

function clauseOf({ label, reading }: Reason): string {
  return reading === undefined ? `it is ${label}` : `${label} is ${reading}`;
}

function silenceSummary({ reason, within }: Leaf, otherFailures: number): string {
  // The sound's own region goes without saying. Anything further away would be hard to find.
  const owner = within.findLast(
    (label, depth) => /^(category|selector) /.test(label) || (depth > 0 && label.startsWith('region ')),
  );

  const place = owner === undefined ? '' : ` for ${owner}`;

  return `Silent: ${clauseOf(reason)}${needInWords(reason)}${place}${otherFailuresInWords(otherFailures)}.`;
}

export function summaryOf(reasons: readonly Reason[], volume: number): string {
  const leaves = leavesOf(reasons);
  const [failure, ...others] = leaves.filter(({ reason }) => !reason.passes);
  if (failure) return silenceSummary(failure, others.length);
  const weakest = leaves.map(({ reason }) => reason).sort((a, b) => a.factor - b.factor)[0];
  if (!weakest || weakest.factor >= 1) return volume > 1 ? `Plays at ${percent(volume)}.` : 'Plays at full volume.';
  const isOnlyCause = leaves.filter(({ reason }) => reason.factor < 1).length === 1;
  return `Plays at ${percent(volume)}, ${isOnlyCause ? '' : 'mostly '}because ${clauseOf(weakest)}.`;
}

/** What stands between a sound's target and what is heard. */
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

/** Records a sound's reasons when asked. Of two with one id it takes the last that plays, as the simulation's result does. */
export function explainerOf(playback: Playback): (soundId: string) => Reason[] | undefined {
  const round = playback.inspect(true);
  const muters = mutersAmong(playback.active);
  const recordOf = memoize((region: CompiledRegion) => {
    const reasons: Reason[] = [];
    return { outcome: round.region(region, reasons), reasons };
  });
  return (soundId) => {
    const isAsked = ({ sound }: SoundPlayer): boolean => sound.id === soundId;
    const player = playback.active.findLast(isAsked) ?? playback.players.findLast(isAsked);
    const owner = player && playback.regions.find(({ players }) => players.includes(player));
    if (!owner) return undefined;
    const record = recordOf(owner.region);
    const reasons = [...record.reasons];
    round.sound(player.sound, record.outcome, reasons);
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
  return Object.fromEntries(
    playback.players.map(({ sound: { id } }) => {
      const reasons = reasonsOf(id) ?? [];
      const volume = productOf(reasons);
      return [id, { volume, summary: summaryOf(reasons, volume), reasons }];
    }),
  );
}
