import type { VoiceCommand } from '#shared/audio/voice-command.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { Frame } from '#shared/ipc/engine.ts';

/** The audio thread works this far ahead of `currentTime`. A ramp that starts earlier would jump. */
export const LEAD_SECONDS = 0.025;
/** The most delay that is kept in hand after a frame came late. */
export const MAX_SLACK_SECONDS = 0.08;
/** Slack is given up this slowly, so that a rhythm stays even. It also outruns any drift between the clocks. */
const CATCH_UP_SECONDS_PER_SECOND = 0.02;

/** Moves commands from the engine's clock to the audio clock: never into the past, and never out of order. */
export class ClockMap {
  private last: Pick<Frame, 'run' | 'nowSeconds'> | undefined;
  private offsetSeconds = 0;
  private latestSeconds = 0;

  /** The first moment at which something can still be scheduled after all that went before. */
  earliest(audioNowSeconds: number): number {
    this.latestSeconds = Math.max(this.latestSeconds, audioNowSeconds + LEAD_SECONDS);
    return this.latestSeconds;
  }

  schedule({ run, nowSeconds, commands }: Frame, audioNowSeconds: number): VoiceCommand[] {
    const [first] = commands;
    if (!first) return [];
    const needed = audioNowSeconds + LEAD_SECONDS - first.atSeconds;
    const elapsedSeconds = this.last?.run === run ? nowSeconds - this.last.nowSeconds : Infinity;
    const eased = this.offsetSeconds - elapsedSeconds * CATCH_UP_SECONDS_PER_SECOND;
    this.offsetSeconds = clamp(eased, needed, needed + MAX_SLACK_SECONDS);
    this.last = { run, nowSeconds };
    return commands.map((command) => {
      this.latestSeconds = Math.max(this.latestSeconds, command.atSeconds + this.offsetSeconds);
      return { ...command, atSeconds: this.latestSeconds };
    });
  }
}
