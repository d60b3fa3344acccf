import { randomUUID } from 'node:crypto';
import { InputError } from '#shared/basics/input-error.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import { AUDITION, Performance, type Setting, type TrackStatus } from '#shared/project/performance.ts';
import type { Guard } from './guard.ts';
import { silentFrame, type Emit } from './protocol.ts';

const FRAME_MS = 50;
/** After a longer pause, such as the computer's sleep, playing restarts and does not catch up. */
const MAX_GAP_SECONDS = 10;

interface Run {
  readonly id: string;
  readonly performance: Performance;
  readonly startMs: number;
  nowSeconds: number;
  tracks?: readonly TrackStatus[];
}

/** A `Performance` on the real clock, sent to the window in frames. */
export class LivePerformance {
  private setting: Setting | undefined;
  private run: Run | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly emit: Emit,
    private readonly guard: Guard,
  ) {}

  /** `isSwitch` is for going from one pack to another that is compared with it. */
  update(setting: Setting, isSwitch = false): void {
    if (setting.scenario.seed !== this.setting?.scenario.seed) this.stop();
    this.setting = setting;
    if (!this.run) this.act();
    else if (isSwitch) this.act((performance) => performance.switchTo(setting), true);
    else this.act((performance) => performance.update(setting));
  }

  /** Starts a new run with a performance that has already come that far. */
  takeOver(setting: Setting, advanced: Performance, nowSeconds: number): void {
    this.setting = setting;
    this.run = { id: randomUUID(), performance: advanced, startMs: performance.now() - nowSeconds * 1000, nowSeconds };
    this.act();
  }

  /** Does something to the performance at this very moment, and sends what comes of it. */
  act(action?: (performance: Performance) => void, isSwitch = false): void {
    if (!this.setting) return;
    try {
      const run = this.catchUp(this.setting);
      action?.(run.performance);
      this.sendFrame(run, isSwitch);
      const isSounding = this.setting.isRunning || run.tracks?.some(({ formatId }) => formatId === AUDITION);
      if (isSounding) this.timer ??= setInterval(() => this.act(), FRAME_MS);
      else this.rest();
    } catch (error) {
      // Its state is unknown now. The next change gets a fresh one.
      this.guard.report('play the pack', error);
      this.stop();
      this.emit('engine:frame', silentFrame());
    }
  }

  /** An event that its format refuses is the caller's mistake, and no reason to stop playing. */
  trigger(formatId: string, event: unknown): void {
    let refusal: InputError | undefined;
    this.act((performance) => {
      try {
        performance.trigger(formatId, event);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusal = error;
      }
    });
    if (refusal) throw refusal;
  }

  /** Whatever comes next is a new run. */
  stop(): void {
    this.rest();
    this.run = undefined;
  }

  private rest(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private catchUp(setting: Setting): Run {
    const { run } = this;
    const nowSeconds = run ? (performance.now() - run.startMs) / 1000 : 0;
    if (!run || nowSeconds - run.nowSeconds > MAX_GAP_SECONDS) {
      const fresh = new Performance(setting);
      return (this.run = { id: randomUUID(), performance: fresh, startMs: performance.now(), nowSeconds: 0 });
    }
    run.nowSeconds = nowSeconds;
    run.performance.advanceTo(nowSeconds);
    return run;
  }

  private sendFrame(run: Run, isSwitch: boolean): void {
    const tracks = run.performance.tracks();
    const changedTracks = isSameData(tracks, run.tracks) ? undefined : tracks;
    run.tracks = tracks;
    const commands = run.performance.takeCommands();
    this.emit('engine:frame', { run: run.id, nowSeconds: run.nowSeconds, commands, tracks: changedTracks, isSwitch });
  }
}
