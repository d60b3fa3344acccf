import type { Random } from '#shared/basics/random.ts';
import type { TimerValue } from '../fields/sounds.ts';
import type { Machine } from '../logic/machines.ts';
import { Fade, msOf } from './fade.ts';

/** While delays are skipped, first shots are spread over this long, so that they do not all come at once. */
const HURRIED_START_MS = 3000;

const { fround } = Math;

function firstWaitMs({ delay_start: start, delay_max: max }: TimerValue, random: Random): number {
  return msOf(fround(start) === 0 ? fround(random()) * fround(max) : start);
}

function nextDueMs(timer: TimerValue, dueMs: number, nowMs: number, random: Random): number {
  const [min, max] = [fround(timer.delay_min), fround(timer.delay_max)];
  if (min !== max || min <= 0) return nowMs + msOf(min + fround(fround(random()) * fround(max - min)));
  const beatMs = msOf(min);
  // A beat that rounds to nothing freezes the game. Here it fires on every frame.
  return beatMs === 0 ? nowMs : dueMs + Math.ceil((nowMs - dueMs) / beatMs) * beatMs;
}

const delaysOf = ({ timers }: Machine): string =>
  timers.map((timer) => [timer.delay_start, timer.delay_min, timer.delay_max]).join(';');

/** One machine over time: whether it is on, whether that has lasted, and its timers. */
export class MachineRun {
  isOn = false;
  /** Goes straight to the settled state, without delays or fades. */
  isHurried = false;
  private switchedAtMs = -Infinity;
  private isRunning = false;
  private fade = Fade.SILENT;
  private duesMs: number[] = [];

  constructor(public machine: Machine) {}

  get nextShotAtMs(): number {
    return Math.min(...this.duesMs);
  }

  /** Of the fade that it is in, or will be in once settled. */
  get fadeSeconds(): number {
    const { fadein, fadeout } = this.machine.value;
    if (this.isHurried) return 0;
    return this.isOn ? fadein : fadeout;
  }

  /** Takes an edited definition. The timers start over only if their delays changed. */
  redefine(machine: Machine): void {
    if (delaysOf(machine) !== delaysOf(this.machine)) [this.isRunning, this.fade] = [false, Fade.SILENT];
    this.machine = machine;
  }

  switchTo(isOn: boolean, nowMs: number): void {
    [this.isOn, this.switchedAtMs] = [isOn, nowMs];
  }

  isSettledAt(nowMs: number): boolean {
    const { delay_fadein: delayIn, delay_fadeout: delayOut } = this.machine.value;
    return this.isHurried || nowMs > this.switchedAtMs + msOf(this.isOn ? delayIn : delayOut);
  }

  /** One frame. `fire` gets each timer that is due, with the level of the machine's fade. */
  runTimers(nowMs: number, random: Random, fire: (timer: TimerValue, level: number) => void): void {
    const { timers } = this.machine;
    if (this.isRunning !== this.isOn && this.isSettledAt(nowMs)) {
      this.isRunning = this.isOn;
      this.fade = this.fade.toward(this.isOn ? 1 : 0, nowMs, this.fadeSeconds);
      if (this.isOn) this.duesMs = timers.map((timer) => nowMs + this.shortened(firstWaitMs(timer, random), random));
    }
    const level = this.fade.levelAt(nowMs);
    if (!this.isRunning && level <= 0) return;
    for (const [index, timer] of timers.entries()) {
      const dueMs = this.duesMs[index] ?? Infinity;
      if (nowMs < dueMs) continue;
      fire(timer, level);
      this.duesMs[index] = nextDueMs(timer, dueMs, nowMs, random);
    }
  }

  private shortened(waitMs: number, random: Random): number {
    return this.isHurried && waitMs > HURRIED_START_MS ? random() * HURRIED_START_MS : waitMs;
  }
}
