import type { Readings } from '../readings/section.ts';
import type { CompiledRegion, Program } from './compile.ts';
import { muterOf, mutersAmong } from './muting.ts';
import { Round } from './round.ts';
import { Sensor } from './sensor.ts';
import { SoundPlayer } from './sound-player.ts';
import type { Draws } from './streams.ts';

const SETTLING_TICKS = 2000;

export const TIMELESS: Draws = { ignoresSpans: true, drawSpan: () => 0, drawFile: () => 0, hasEnded: () => false };

const isSilent = ({ isActive, isSpent }: SoundPlayer): boolean => !isActive && isSpent;

export interface RegionPlayers {
  readonly region: CompiledRegion;
  readonly players: readonly SoundPlayer[];
}

/** An engine running tick by tick, as in the game. It makes no sound: it only keeps the state of the streams. */
export class Playback {
  readonly sensor: Sensor;
  readonly regions: readonly RegionPlayers[];
  readonly players: readonly SoundPlayer[];
  readonly isRegionActive: boolean[];
  active: readonly SoundPlayer[] = [];
  private ticks = 0;

  constructor(
    readonly program: Program,
    private readings: Readings,
  ) {
    this.sensor = new Sensor(program, readings);
    this.regions = program.regions.map((region) => ({
      region,
      players: region.sounds.map((sound) => new SoundPlayer(sound, program.engine)),
    }));
    this.players = this.regions.flatMap(({ players }) => players);
    this.isRegionActive = program.regions.map(() => false);
  }

  /**
   * The state after a long while in one place, with every sound that comes and goes held at its volume. `skipsFadeIns`
   * gives the same volumes many times sooner, but at another tick.
   */
  static settled(program: Program, readings: Readings, skipsFadeIns = false): Playback {
    const playback = new Playback(program, readings);
    const isAtRest = (): boolean => playback.sensor.isAtRest && playback.active.every((player) => player.isAtRest);
    while (playback.ticks < SETTLING_TICKS) {
      const wasAtRest = isAtRest();
      // Sounds that only rise, and get there in time, can change nothing on their way.
      const ticksLeft = SETTLING_TICKS - playback.ticks;
      if (
        skipsFadeIns &&
        playback.sensor.isAtRest &&
        playback.active.every((player) => player.risesWithin(ticksLeft / 2))
      )
        for (const player of playback.active) player.skipFade();
      playback.tick(TIMELESS);
      // The outputs trail the levels by a tick.
      if (wasAtRest) break;
    }
    return playback;
  }

  /** Takes over from the engine as it was before an edit. Sounds that keep their id keep their level and streams. */
  continueFrom(previous: Playback): void {
    this.ticks = previous.ticks;
    this.sensor.continueFrom(previous.sensor);
    for (const [player, before] of this.pairedWith(previous)) {
      const { isActive, level, fitLevel, properties, targetPitch, streams } = before;
      Object.assign(player, { isActive, level, fitLevel, properties, targetPitch, streams });
    }
    this.stopOtherDimensions();
    this.sensor.scan();
    this.evaluate();
  }

  /** Each player with that of the same sound in another playback. */
  pairedWith(other: Playback | undefined): [SoundPlayer, SoundPlayer][] {
    const unclaimed = new Map(other?.players.map((player) => [player.sound.id, player]));
    return this.players.flatMap((player): [SoundPlayer, SoundPlayer][] => {
      const twin = unclaimed.get(player.sound.id);
      unclaimed.delete(player.sound.id);
      return twin ? [[player, twin]] : [];
    });
  }

  /** They take effect with the next tick. */
  setReadings(readings: Readings): void {
    this.readings = readings;
  }

  tick(draws: Draws): void {
    const { sensor, ticks } = this;
    const { settings } = this.program.engine;
    const { dimension } = sensor;
    sensor.receive(this.readings);
    if (sensor.dimension !== dimension) this.stopOtherDimensions();
    if (ticks % settings['environment-tick-time'] === 0) sensor.scan();
    if (ticks % settings['sound-tick-time'] === 0 && sensor.hasNews) this.evaluate();
    this.play(draws);
    this.ticks++;
  }

  /** The part of a tick that looks at no conditions. */
  play(draws: Draws): void {
    this.setOutputs(draws);
    for (const player of this.active) player.advance(draws, this.sensor.dimension === undefined);
    if (this.active.some(({ isActive }) => !isActive)) this.noteActivity();
  }

  setOutputs(draws: Draws): void {
    const muters = mutersAmong(this.active);
    for (const player of this.active) {
      player.streams.closeEnded(draws);
      const share = 1 - (muterOf(player, muters, this.program.engine.version)?.strength ?? 0);
      for (const stream of player.streams.open) stream.output = Math.fround(stream.volume * share);
    }
  }

  /** An evaluation of the present state that changes nothing. */
  inspect(isRecording = false): Round {
    return new Round(this.program, this.sensor.dimension, this.sensor.senses(this.isRegionActive), isRecording);
  }

  /** Activity is updated region by region, so `bad-regions` sees the new state of earlier regions only. */
  evaluate(): void {
    const { sensor, isRegionActive } = this;
    const round = sensor.beginRound(isRegionActive);
    for (const { region, players } of this.regions) {
      if (players.length === 0 || this.isElsewhere(region)) continue;
      const outcome = round.region(region);
      if (!outcome && !isRegionActive[region.index] && players.every(isSilent)) continue;
      for (const player of players) player.aim(round.sound(player.sound, outcome), this.readings.underwater);
      this.noteActivityOf(region, players);
    }
    this.active = this.players.filter(({ isActive }) => isActive);
  }

  private isElsewhere({ dimension }: CompiledRegion): boolean {
    return dimension !== undefined && dimension !== this.sensor.dimension?.name;
  }

  /** Their sounds keep their level, and resume from it on return. */
  private stopOtherDimensions(): void {
    for (const { region, players } of this.regions)
      if (this.isElsewhere(region)) for (const player of players) player.stop();
    this.noteActivity();
  }

  private noteActivity(): void {
    for (const { region, players } of this.regions) this.noteActivityOf(region, players);
    this.active = this.players.filter(({ isActive }) => isActive);
  }

  private noteActivityOf({ index }: CompiledRegion, players: readonly SoundPlayer[]): void {
    const isActive = players.some((player) => player.isActive);
    this.sensor.hasNews ||= isActive !== this.isRegionActive[index];
    this.isRegionActive[index] = isActive;
  }
}
