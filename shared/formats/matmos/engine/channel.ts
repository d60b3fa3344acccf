import type { StreamValue } from '../fields/sounds.ts';
import { Fade } from './fade.ts';

export interface StreamRequest {
  readonly machine: string;
  readonly volume: number;
  readonly seconds: number;
}

export type StreamAction = 'start' | 'fade' | 'stop';

/** The one playback that all streams of an expansion with the same path share. */
export class Channel {
  isPlaying = false;
  /** The level at the last tick. */
  level = 0;
  fade = Fade.SILENT;
  /** The machine whose request started it. */
  starter = '';
  private request: StreamRequest | undefined;

  /** `stream` is the first with this path. It decides all but the volume. */
  constructor(public stream: StreamValue) {}

  ask(request: StreamRequest): void {
    const best = this.request;
    const isQuicker = request.volume === best?.volume && request.seconds < best.seconds;
    if (!best || request.volume > best.volume || isQuicker) this.request = request;
  }

  /** Follows the loudest request since the last call, and says what that did. */
  takeRequest(nowMs: number): (StreamRequest & { readonly action: StreamAction }) | undefined {
    const { request } = this;
    this.request = undefined;
    if (!request || request.volume === this.fade.target) return undefined;
    const isStart = !this.isPlaying && request.volume > 0;
    this.fade = (isStart ? Fade.SILENT : this.fade).toward(request.volume, nowMs, request.seconds);
    if (isStart) [this.isPlaying, this.level, this.starter] = [true, 0, request.machine];
    return this.isPlaying ? { ...request, action: isStart ? 'start' : 'fade' } : undefined;
  }

  /** True if this tick stopped it. One that does not loop never stops, and so never starts again. */
  tick(nowMs: number): boolean {
    if (!this.isPlaying) return false;
    this.level = this.fade.levelAt(nowMs);
    this.isPlaying = !(this.stream.looping && this.fade.target === 0 && this.fade.isOverAt(nowMs));
    return !this.isPlaying;
  }
}
