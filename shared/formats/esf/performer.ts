import type { Voice } from '#shared/audio/stage.ts';
import { pickWeighted } from '#shared/basics/random.ts';
import type { Performer, SoundStatus, Timing, SoundOutput } from '#shared/format-kit/performer.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { drawsOf, type Draw } from './draw.ts';
import { evaluate } from './evaluate.ts';
import type { EsfModel } from './model.ts';
import { soundIdOf } from './names.ts';
import { situationOf } from './situation.ts';

// The game keeps a mob quiet for a while, and then lets it call with a chance that grows by the tick.
const QUIET_TICKS = 80;
const TICKS_TO_CERTAINTY = 1000;

const ACTIVITIES: Readonly<Record<Draw['kind'], string | undefined>> = {
  variant: undefined,
  ordinary: 'The game’s ordinary sound',
  silence: 'A silent variant',
};

/** Has the scenario's entity make its sound every few seconds, as an idle mob does. */
export class EntityPerformer implements Performer<EsfModel> {
  private draws: readonly Draw[] = [];
  private soundId = '';
  private idleTicks = 0;
  private last: { readonly draw: Draw; readonly voice: Voice | undefined } | undefined;

  constructor(private readonly soundOutput: SoundOutput) {}

  update(model: EsfModel, scenario: Scenario, timing: Timing): void {
    const situation = situationOf(model, scenario);
    const outcome = evaluate(situation.event, situation);
    const before = this.repertoire;
    this.soundId = soundIdOf(situation.event.id, outcome.match?.number);
    this.draws = situation.event.mode === 'none' ? [] : drawsOf(situation, outcome);
    if (timing === 'instant' && this.repertoire !== before) this.call();
  }

  tick(): void {
    if (this.soundOutput.random() * TICKS_TO_CERTAINTY < this.idleTicks++) this.call();
  }

  sounds(): SoundStatus[] {
    if (this.draws.length === 0) return [];
    const { draw, voice } = this.last ?? {};
    const isWaiting = voice?.hasEnded ?? true;
    const activity = (draw && ACTIVITIES[draw.kind]) ?? (isWaiting ? 'Between calls' : undefined);
    return [{ soundId: this.soundId, volume: draw?.cue?.gain ?? 0, activity, isWaiting }];
  }

  /** Differs when other things can be heard, and not when only their odds or levels move under a slider. */
  private get repertoire(): string {
    return [this.soundId, ...this.draws.map(({ kind, cue }) => cue?.plays.file ?? kind)].join();
  }

  private call(): void {
    this.last?.voice?.stop();
    const draw = pickWeighted(this.draws, ({ probability }) => probability, this.soundOutput.random);
    this.last = draw && { draw, voice: draw.cue && this.soundOutput.play(draw.cue) };
    this.idleTicks = -QUIET_TICKS;
  }
}
