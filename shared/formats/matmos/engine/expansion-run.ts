import type { Random } from '#shared/basics/random.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { TimerValue, TRIGGERS } from '../fields/sounds.ts';
import { logicOf, type Logic } from '../logic/compile.ts';
import { verdictsOf } from '../logic/evaluate.ts';
import { canPlay } from '../logic/machines.ts';
import type { Expansion } from '../model.ts';
import type { Readout } from '../sheets/readout.ts';
import { hasAudioFile, soundOf } from '../sound-path.ts';
import { Channel, type StreamAction, type StreamRequest } from './channel.ts';
import { MachineRun } from './machine-run.ts';

export interface BlockAction {
  readonly when: keyof typeof TRIGGERS;
  readonly block: string;
}

/** A short sound as the mod asks the game for it. */
export interface Shot {
  readonly sound: string;
  readonly volume: number;
  readonly pitch: number;
}

/** Whoever runs an expansion: supplies its random numbers, and receives what it plays. */
export interface Audience {
  readonly random: Random;
  readonly assumesSoundFiles: boolean;
  onSwitch?(machine: string, isOn: boolean): void;
  onStream?(path: string, action: StreamAction, request?: StreamRequest): void;
  onShot(machine: string, event: string, shot: Shot): void;
  onBlockSound(name: string, shot: Shot): void;
}

/** One expansion over time. Logic runs on ticks and sound on frames, as in the mod. */
export class ExpansionRun {
  machines = new Map<string, MachineRun>();
  /** By path. */
  channels = new Map<string, Channel>();

  constructor(
    public expansion: Expansion,
    private readonly audience: Audience,
  ) {
    this.redefine(expansion);
  }

  get logic(): Logic {
    return logicOf(this.expansion.database);
  }

  /** Takes an edited database, and keeps the state of the machines and channels that are still in it. */
  redefine(expansion: Expansion): void {
    const { machines, channels } = this;
    [this.expansion, this.machines, this.channels] = [expansion, new Map(), new Map()];
    for (const machine of this.logic.machines) {
      const run = machines.get(machine.name) ?? new MachineRun(machine);
      run.redefine(machine);
      this.machines.set(machine.name, run);
      for (const stream of machine.streams) {
        if (this.channels.has(stream.path)) continue;
        const old = channels.get(stream.path);
        const isSame = old?.stream.looping === stream.looping && old.stream.pause === stream.pause;
        const channel = isSame ? old : new Channel(stream);
        channel.stream = stream;
        this.channels.set(stream.path, channel);
      }
    }
  }

  tick(nowMs: number, readout: Readout, actions: readonly BlockAction[] = []): void {
    this.switchMachines(nowMs, readout, this.machines.values());
    this.tickChannels(nowMs);
    for (const action of actions) this.playBlockChanges(action);
  }

  frame(nowMs: number): void {
    this.takeRequests(nowMs);
    this.makeRequests(nowMs);
    for (const [name, run] of this.machines) {
      run.runTimers(nowMs, this.audience.random, (timer, level) => this.fire(name, timer, level));
    }
  }

  /** Does at once for the hurried machines what takes the mod two ticks. */
  catchUp(nowMs: number, readout: Readout): void {
    const hurried = [...this.machines.values()].filter(({ isHurried }) => isHurried);
    this.switchMachines(nowMs, readout, hurried);
    this.takeRequests(nowMs);
    this.makeRequests(nowMs);
    this.takeRequests(nowMs);
    this.tickChannels(nowMs);
  }

  private switchMachines(nowMs: number, readout: Readout, runs: Iterable<MachineRun>): void {
    const { activeMachines } = verdictsOf(this.logic, readout);
    for (const run of runs) {
      if (run.isOn === activeMachines.has(run.machine.name)) continue;
      run.switchTo(!run.isOn, nowMs);
      this.audience.onSwitch?.(run.machine.name, run.isOn);
    }
  }

  private tickChannels(nowMs: number): void {
    for (const [path, channel] of this.channels) if (channel.tick(nowMs)) this.audience.onStream?.(path, 'stop');
  }

  private takeRequests(nowMs: number): void {
    for (const [path, channel] of this.channels) {
      const taken = channel.takeRequest(nowMs);
      if (taken) this.audience.onStream?.(path, taken.action, taken);
    }
  }

  private makeRequests(nowMs: number): void {
    for (const [machine, run] of this.machines) {
      if (!run.isSettledAt(nowMs)) continue;
      for (const stream of run.machine.streams) {
        if (!canPlay(stream)) continue;
        this.channels.get(stream.path)?.ask({ machine, volume: run.isOn ? stream.vol : 0, seconds: run.fadeSeconds });
      }
    }
  }

  private fire(machine: string, timer: TimerValue, level: number): void {
    const { database, pack, value } = this.expansion;
    const { random, assumesSoundFiles } = this.audience;
    const event = database.value.event?.get(timer.event);
    const paths = event?.path?.filter((path) => assumesSoundFiles || hasAudioFile(pack, path)) ?? [];
    const path = paths[Math.floor(random() * paths.length)];
    if (!event || path === undefined) return;
    const draw = (min: number, max: number): number => min + random() * Math.max(0, max - min);
    this.audience.onShot(machine, timer.event, {
      sound: soundOf(path),
      volume: draw(event.vol_min, event.vol_max) * timer.vol_mod * level * value.volumemodifier,
      pitch: draw(event.pitch_min, event.pitch_max) * timer.pitch_mod,
    });
  }

  private playBlockChanges({ when, block }: BlockAction): void {
    const { database, value } = this.expansion;
    const draw = (min: number, max: number): number => min + this.audience.random() * (max - min);
    for (const [name, change] of database.value.soundeffects?.blockchange ?? []) {
      const isMatch = change.when?.includes(when) && change.blocks?.map(withNamespace).includes(withNamespace(block));
      if (!isMatch || change.sound === undefined) continue;
      this.audience.onBlockSound(name, {
        sound: withNamespace(change.sound),
        volume: draw(change.vol_min, change.vol_max) * value.volumemodifier,
        pitch: draw(change.pitch_min, change.pitch_max),
      });
    }
  }
}
