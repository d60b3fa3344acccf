import type { Cue } from '#shared/audio/stage.ts';
import { playbackOf } from '#shared/sound-events/playback.ts';
import { resolverOf, totalWeightOf, type Choice } from '#shared/sound-events/resolver.ts';
import type { Outcome } from './evaluate.ts';
import { soundIdOf } from './names.ts';
import { mergedChances } from './simulate.ts';
import type { Situation } from './situation.ts';

/** One thing that a play of the event may come to. */
export interface Draw {
  readonly kind: 'variant' | 'ordinary' | 'silence';
  readonly probability: number;
  /** Absent for silence, and for an ordinary sound that no linked pack has. */
  readonly cue?: Pick<Cue, 'soundId' | 'gain' | 'pitch'> & { readonly plays: { readonly file: string } };
}

/** Their probabilities add up to 1. */
export function drawsOf({ model, event, entity }: Situation, { match, chances, ordinary, silence }: Outcome): Draw[] {
  const call = { volume: 1, pitch: 1, categoryVolume: 1, distance: Math.max(0, entity.distance ?? 0) };
  const cueOf = (choice: Choice): Draw['cue'] => {
    const { file, gain, pitch } = playbackOf(model.registry, choice, call);
    return { soundId: soundIdOf(event.id, match?.number), plays: { file }, gain, pitch };
  };
  const own = resolverOf(model.registry).choicesOf(event.id);
  const ofOrdinary = own.map((choice) => ({
    probability: (ordinary * choice.weight) / totalWeightOf(own),
    cue: cueOf(choice),
  }));
  const draws: Draw[] = [
    ...mergedChances(chances).map(
      (chance) => ({ kind: 'variant', probability: chance.probability, cue: cueOf(chance) }) as const,
    ),
    ...(own.length > 0 ? ofOrdinary : [{ probability: ordinary }]).map(
      (draw) => ({ ...draw, kind: 'ordinary' }) as const,
    ),
    { kind: 'silence', probability: silence },
  ];
  return draws.filter(({ probability }) => probability > 0);
}
