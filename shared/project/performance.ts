import { Stage, type Cue, type Voice } from '#shared/audio/stage.ts';
import { trackOf, type Position, type VoiceCommand } from '#shared/audio/voice-command.ts';
import { seededRandom, type Random } from '#shared/basics/random.ts';
import type { Performer, SoundStatus, Timing } from '#shared/format-kit/performer.ts';
import { scenarioAt } from '#shared/world/journey.ts';
import { DEFAULT_SEED, type Scenario } from '#shared/world/scenario.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import type { Project } from './project.ts';

/** The "format" of sounds that the author plays by hand. */
export const AUDITION = 'audition';

/** How often a journey advances. The mods take most of their readings less often still. */
const JOURNEY_STEP_TICKS = 4;

export interface TrackStatus extends SoundStatus {
  readonly track: string;
  readonly formatId: string;
  readonly files: readonly string[];
  /** Why it cannot be heard, though the mod asks for it. */
  readonly trouble?: string | undefined;
}

export interface Setting {
  readonly project: Project;
  readonly scenario: Scenario;
  readonly timing: Timing;
  /** False leaves only auditions. */
  readonly isRunning: boolean;
}

/** All formats of a project, playing together on one stage. Time passes only when the caller says so. */
export class Performance {
  private readonly random: Random;
  private readonly stage: Stage;
  private readonly performers = new Map<string, Performer>();
  private setting: Setting;
  /** Where the journey stands, or the scenario itself if it has none. */
  private moment: Scenario | undefined;
  private ticksRun = 0;
  private auditioned: { readonly voice: Voice; readonly cue: Cue } | undefined;

  constructor(setting: Setting) {
    this.setting = setting;
    this.random = seededRandom(setting.scenario.seed ?? DEFAULT_SEED);
    this.stage = new Stage(setting.project.library, this.random);
    this.update(setting);
  }

  update(setting: Setting): void {
    const { project, timing, isRunning } = setting;
    if (project !== this.setting.project) this.stage.setLibrary(project.library);
    this.setting = setting;
    const scenario = (this.moment = this.momentNow());
    const formats = isRunning ? project.formats : [];
    for (const id of this.performers.keys()) if (!formats.some(({ format }) => format.id === id)) this.dismiss(id);
    for (const { format, model } of formats) {
      const soundOutput = { play: (cue: Cue): Voice => this.stage.play(format.id, cue), random: this.random };
      const performer = this.performers.get(format.id) ?? format.live?.perform(soundOutput);
      if (!performer) continue;
      this.performers.set(format.id, performer);
      performer.update(model, scenario, timing);
    }
  }

  /** Goes over to another pack at once, whatever the timing. Sounds that both have play on. */
  switchTo(setting: Setting): void {
    const audition = this.auditioned?.voice.hasEnded === false ? this.auditioned : undefined;
    this.update({ ...setting, timing: 'instant' });
    this.update(setting);
    if (audition?.voice.hasEnded) this.audition(audition.cue);
  }

  /** Runs every tick that is due by then. */
  advanceTo(seconds: number): void {
    for (; this.ticksRun <= seconds * TICKS_PER_SECOND; this.ticksRun++) {
      this.stage.advanceTo(this.ticksRun / TICKS_PER_SECOND);
      if (this.ticksRun % JOURNEY_STEP_TICKS === 0 && this.momentNow() !== this.moment) this.update(this.setting);
      for (const performer of this.performers.values()) performer.tick();
    }
    this.stage.advanceTo(seconds);
  }

  /** Advances silently. The next commands start whatever is playing by then, each at its current position. */
  skipTo(seconds: number): void {
    this.advanceTo(seconds);
    this.stage.restate();
  }

  trigger(formatId: string, event: unknown): void {
    this.performers.get(formatId)?.trigger?.(event);
  }

  /** Plays one cue by hand, in place of the last. Without a cue it only stops that one. */
  audition(cue: Cue | undefined): void {
    this.auditioned?.voice.stop();
    this.auditioned = cue && { cue, voice: this.stage.play(AUDITION, cue) };
  }

  steerAudition(gain: number, position: Position): void {
    this.auditioned?.voice.setGain(gain);
    this.auditioned?.voice.setPosition(position);
  }

  takeCommands(): VoiceCommand[] {
    return this.stage.takeCommands();
  }

  tracks(): TrackStatus[] {
    const voices = this.stage.playing;
    const describe = (formatId: string, sound: SoundStatus): TrackStatus => {
      const track = trackOf(formatId, sound.soundId);
      const statuses = voices.filter((voice) => voice.track === track).map((voice) => voice.status);
      const files = statuses.flatMap((status) => ('file' in status ? status.file : []));
      return { ...sound, track, formatId, files, trouble: statuses.find((status) => 'trouble' in status)?.trouble };
    };
    const tracks = [...this.performers].flatMap(([id, performer]) =>
      performer.sounds().map((sound) => describe(id, sound)),
    );
    if (!this.auditioned || this.auditioned.voice.hasEnded) return tracks;
    return [...tracks, describe(AUDITION, { soundId: this.auditioned.cue.soundId, volume: this.auditioned.cue.gain })];
  }

  private momentNow(): Scenario {
    return scenarioAt(this.setting.scenario, this.ticksRun / TICKS_PER_SECOND);
  }

  private dismiss(formatId: string): void {
    this.performers.delete(formatId);
    for (const voice of this.stage.playing) if (voice.track.startsWith(trackOf(formatId, ''))) voice.stop();
  }
}
