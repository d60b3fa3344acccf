type Channels = readonly Float32Array[];

/** Plays chunks of audio one after another at any speed, as if they were one buffer. */
export class PcmQueue {
  private readonly chunks: Channels[] = [];
  /** In frames of the first chunk. */
  private position = 0;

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
   * Fills `output` from `firstFrame` on, or until the queue runs dry, moving `step` frames for each.
   * It interpolates linearly, as a buffer source does. Returns the frames in the chunks that it used up.
   */
  render(output: Channels, firstFrame: number, step: number): number {
    const outputFrames = output[0]?.length ?? 0;
    let usedFrames = 0;
    for (let frame = firstFrame; ;) {
      usedFrames += this.dropUsedChunks();
      const chunk = this.chunks[0];
      if (!chunk || frame >= outputFrames) return usedFrames;
      const framesLeft = Math.ceil(((chunk[0]?.length ?? 0) - this.position) / step);
      const endFrame = Math.min(outputFrames, frame + framesLeft);
      // No iterators or views: garbage on the audio thread ends in dropouts.
      for (let channel = 0; channel < output.length; channel++) {
        const source = chunk[channel];
        const target = output[channel];
        if (source && target) this.resample(source, this.chunks[1]?.[channel]?.[0], target, frame, endFrame, step);
      }
      this.position += (endFrame - frame) * step;
      frame = endFrame;
    }
  }

  private resample(
    source: Float32Array,
    following: number | undefined,
    target: Float32Array,
    startFrame: number,
    endFrame: number,
    step: number,
  ): void {
    const { position } = this;
    if (step === 1 && Number.isInteger(position)) {
      const shift = (position | 0) - startFrame;
      for (let frame = startFrame; frame < endFrame; frame++) target[frame] = source[frame + shift] ?? 0;
      return;
    }
    const lastIndex = source.length - 1;
    for (let frame = startFrame; frame < endFrame; frame++) {
      const exact = position + (frame - startFrame) * step;
      const index = Math.min(exact | 0, lastIndex);
      const here = source[index] ?? 0;
      const next = index < lastIndex ? (source[index + 1] ?? 0) : (following ?? here);
      target[frame] = here + (next - here) * (exact - index);
    }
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
