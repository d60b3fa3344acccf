import { Limiter, peakOf } from '#shared/audio/mixing/limiter.ts';
import { Mixer } from '#shared/audio/mixing/mixer.ts';
import { packStreams } from '#shared/audio/mixing/pack-streams.ts';
import { MIX_RATE_HZ, type PcmChunks } from '#shared/audio/pcm.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import { Performance } from './performance.ts';
import type { Project } from './project.ts';

const FRAMES_PER_TICK = MIX_RATE_HZ / TICKS_PER_SECOND;

/** A performance with the mods' own timing, mixed to stereo a second at a time. */
export class Rendering {
  readonly frames: number;
  /** The tracks that had a voice. */
  readonly tracks = new Set<string>();
  /** Why sounds that were asked for are missing. */
  readonly troubles = new Set<string>();
  /** Before the limiter, which holds the mix to full scale. */
  peak = 0;

  constructor(
    private readonly project: Project,
    private readonly scenario: Scenario,
    seconds: number,
  ) {
    this.frames = Math.max(1, Math.round(seconds * MIX_RATE_HZ));
  }

  chunks(): PcmChunks {
    return new Limiter(1).process(this.mix());
  }

  private async *mix(): PcmChunks {
    const { project, scenario, frames } = this;
    const performance = new Performance({ project, scenario, timing: 'game', isRunning: true });
    const mixer = new Mixer({
      open: packStreams(project.library.stack, frames / MIX_RATE_HZ),
      onFailure: ({ path }, error) => this.troubles.add(`${path} cannot be played. ${messageOf(error)}`),
    });
    for (let frame = 0, tick = 0; frame < frames; frame += MIX_RATE_HZ) {
      const endFrame = Math.min(frames, frame + MIX_RATE_HZ);
      for (; tick * FRAMES_PER_TICK < endFrame; tick++) performance.advanceTo(tick / TICKS_PER_SECOND);
      const commands = performance.takeCommands();
      for (const command of commands) if (command.type === 'start') this.tracks.add(command.track);
      for (const { trouble } of performance.tracks()) if (trouble) this.troubles.add(trouble);
      mixer.perform(commands);
      const chunk = await mixer.render(endFrame - frame);
      this.peak = Math.max(this.peak, peakOf(chunk));
      yield chunk;
    }
  }
}
