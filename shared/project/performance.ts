import { Stage, type Cue, type Voice } from '../audio/stage.ts';
import { trackOf, type VoiceCommand } from '../audio/voice-command.ts';
import type { Performer, SoundStatus, Timing } from '../formats/performer.ts';
import { seededRandom, type Random } from '../random.ts';
import { DEFAULT_SEED, type Scenario } from '../world/scenario.ts';
import { TICKS_PER_SECOND } from '../world/world.ts';
import type { Project } from './project.ts';

/** The "format" of sounds that the author plays by hand. */
export const AUDITION = 'audition';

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
  private project: Project;
  private ticksRun = 0;
  private auditioned: { readonly voice: Voice; readonly cue: Cue } | undefined;

  constructor(setting: Setting) {
    this.project = setting.project;
    this.random = seededRandom(setting.scenario.seed ?? DEFAULT_SEED);
    this.stage = new Stage(setting.project.library, this.random);
    this.update(setting);
  }

  update({ project, scenario, timing, isRunning }: Setting): void {
    if (project !== this.project) this.stage.setLibrary(project.library);
    this.project = project;
    const formats = isRunning ? project.formats : [];
    for (const id of this.performers.keys()) if (!formats.some(({ format }) => format.id === id)) this.dismiss(id);
    for (const { format, model } of formats) {
      const venue = { play: (cue: Cue): Voice => this.stage.play(format.id, cue), random: this.random };
      const performer = this.performers.get(format.id) ?? format.perform?.(venue);
      if (!performer) continue;
      this.performers.set(format.id, performer);
      performer.update(model, scenario, timing);
    }
  }

  /** Runs every tick that is due by then. */
  advanceTo(seconds: number): void {
    for (; this.ticksRun <= seconds * TICKS_PER_SECOND; this.ticksRun++) {
      this.stage.advanceTo(this.ticksRun / TICKS_PER_SECOND);
      for (const performer of this.performers.values()) performer.tick();
    }
    this.stage.advanceTo(seconds);
  }

  trigger(formatId: string, event: unknown): void {
    this.performers.get(formatId)?.trigger?.(event);
  }

  /** Plays one cue by hand, in place of the last. Without a cue it only stops that one. */
  audition(cue: Cue | undefined): void {
    this.auditioned?.voice.stop();
    this.auditioned = cue && { cue, voice: this.stage.play(AUDITION, cue) };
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

  private dismiss(formatId: string): void {
    this.performers.delete(formatId);
    for (const voice of this.stage.playing) if (voice.track.startsWith(trackOf(formatId, ''))) voice.stop();
  }
}
