type Channels = readonly Float32Array[];

/** A gain that runs in a straight line over the frames of one output. */
export interface GainLine {
  /** At the output's frame 0, even if the line is used only from a later one. */
  readonly base: number;
  readonly perFrame: number;
}

const UNITY: GainLine = { base: 1, perFrame: 0 };

/** Plays chunks of audio one after another at any speed, as if they were one buffer. */
export class PcmQueue {
  private readonly chunks: Channels[] = [];
  /** In frames of the first chunk. */
  private position = 0;
  /** Frames of the audio for each frame of output. */
  step = 1;

  get isEmpty(): boolean {
    return this.chunks.length === 0;
  }

  /** In frames of the audio, not of the output. */
  get framesLeft(): number {
    return this.chunks.reduce((sum, chunk) => sum + (chunk[0]?.length ?? 0), -this.position);
  }

  push(channels: Channels): void {
    this.chunks.push(channels);
  }

  /**
   * Adds itself to those frames of `output`, or until it runs dry. Mono audio goes to every channel.
   * It interpolates linearly, as a buffer source does. Returns the frames in the chunks that it used up.
   */
  addTo(output: Channels, startFrame: number, endFrame: number, gains?: readonly GainLine[]): number {
    let usedFrames = 0;
    for (let frame = startFrame; ;) {
      usedFrames += this.dropUsedChunks();
      const chunk = this.chunks[0];
      if (!chunk || frame >= endFrame) return usedFrames;
      const lastIndex = (chunk[0]?.length ?? 0) - 1;
      // One frame short, so that no rounding makes the fast loop read past the chunk.
      const innerFrames = Math.min(endFrame - frame, Math.ceil((lastIndex - this.position) / this.step) - 1);
      // No iterators or views: garbage on the audio thread ends in dropouts.
      for (let channel = 0; channel < output.length; channel++) {
        const source = chunk[channel % chunk.length];
        const target = output[channel];
        const gain = gains?.[channel] ?? UNITY;
        if (!source || !target || (gain.base === 0 && gain.perFrame === 0)) continue;
        if (innerFrames > 0) this.addInner(source, target, frame, frame + innerFrames, gain);
        else target[frame] = (target[frame] ?? 0) + this.edgeOf(source, channel) * (gain.base + gain.perFrame * frame);
      }
      const frames = Math.max(1, innerFrames);
      this.position += frames * this.step;
      frame += frames;
    }
  }

  /** A render spends most of its time here. A read out of bounds would make the compiler box every sample. */
  private addInner(source: Float32Array, target: Float32Array, start: number, end: number, line: GainLine): void {
    const { position, step } = this;
    const { perFrame } = line;
    let gain = line.base + perFrame * start;
    if (step === 1 && Number.isInteger(position)) {
      for (let frame = start | 0, index = position | 0; frame < end; frame++, index++, gain += perFrame)
        target[frame] = (target[frame] ?? 0) + (source[index] ?? 0) * gain;
      return;
    }
    for (let frame = start | 0, exact = +position; frame < end; frame++, exact += step, gain += perFrame) {
      const index = exact | 0;
      const here = source[index] ?? 0;
      target[frame] = (target[frame] ?? 0) + (here + ((source[index + 1] ?? 0) - here) * (exact - index)) * gain;
    }
  }

  /** The present sample, where its neighbour may lie in the next chunk. */
  private edgeOf(source: Float32Array, channel: number): number {
    const index = Math.floor(this.position);
    const following = this.chunks[1];
    const here = source[index] ?? 0;
    const next = source[index + 1] ?? following?.[channel % following.length]?.[0] ?? here;
    return here + (next - here) * (this.position - index);
  }

  private dropUsedChunks(): number {
    let usedFrames = 0;
    while (this.position >= (this.chunks[0]?.[0]?.length ?? Infinity)) {
      const frames = this.chunks.shift()?.[0]?.length ?? 0;
      this.position -= frames;
      usedFrames += frames;
    }
    return usedFrames;
  }
}
