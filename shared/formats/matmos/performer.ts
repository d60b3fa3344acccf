import * as z from 'zod';
import { validated } from '#shared/basics/validate.ts';
import type { Performer, SoundStatus, Timing, SoundOutput } from '#shared/format-kit/performer.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { VoicedExpansion, type Acoustics } from './engine/voices.ts';
import { isMomentary } from './logic/compile.ts';
import { playingExpansions, type MatmosModel } from './model.ts';
import { usedCellsOf } from './readings/list.ts';
import { cellKey, fixedIndexFacts, type Cell } from './sheets/catalogue.ts';
import { Readout, sheetsWith, type Sheets } from './sheets/readout.ts';
import { blockActionsOf, sheetsAfter, sheetsAt, situationOf, sliderOf, TICK_MS, waterGainOf } from './situation.ts';
import type { Situation } from './situation.ts';
import { soundEventsOf } from './sound-path.ts';

const triggerSchema = z.lazy(() =>
  z.strictObject({
    place: z.string().optional(),
    break: z.string().optional(),
    /** What delta sheets read for one tick. */
    deltas: z.record(z.string(), z.record(z.string(), z.string())).optional(),
  }),
);

/** Something momentary that the author sets off by hand. */
export type Trigger = z.output<typeof triggerSchema>;

const MOD_TICK: Cell = { sheet: 'meta_mod', index: 'mod_tick' };

/** Runs every expansion on the same readings, with three frames or so to a tick. */
export class MatmosPerformer implements Performer<MatmosModel> {
  private expansions = new Map<string, VoicedExpansion>();
  private situation: Situation = situationOf({});
  private sheets: Sheets = new Map();
  private readout: Readout | undefined;
  /** The readings that move by themselves. With instant timing they stay at rest, as explanations show them. */
  private restlessCells: readonly Cell[] = [];
  private readonly drawn = new Map<string, string>();
  private readonly triggers: Trigger[] = [];
  private ticksRun = 0;
  private nowMs = 0;

  constructor(private readonly soundOutput: SoundOutput) {}

  update(model: MatmosModel, scenario: Scenario, timing: Timing): void {
    this.situation = situationOf(scenario);
    this.sheets = sheetsAt(this.situation, this.ticksRun - 1);
    this.readout ??= this.situation.start;
    const isRestless = (cell: Cell): boolean =>
      cellKey(cell) === cellKey(MOD_TICK) || fixedIndexFacts(cell)?.redrawTicks !== undefined;
    this.restlessCells = timing === 'game' ? usedCellsOf(model).filter(isRestless) : [];
    this.recast(model, timing);
    if (timing === 'instant') this.jumpToSettled();
    for (const expansion of this.expansions.values()) expansion.voiceStreams();
  }

  tick(): void {
    const steps = this.situation.stepsByTick.get(this.ticksRun) ?? [];
    // One at a time, so that two clicks are two moments.
    const trigger = this.triggers.shift();
    this.sheets = sheetsAfter(steps, this.sheets);
    const forcedDeltas = trigger?.deltas && sheetsWith(trigger.deltas);
    const readout = (this.readout ?? this.situation.start).next(this.withRestless(this.sheets), forcedDeltas);
    const actions = blockActionsOf(trigger ? [...steps, trigger] : steps);
    this.readout = readout;
    const expansions = [...this.expansions.values()];
    for (const expansion of expansions) {
      expansion.acoustics = { ...expansion.acoustics, waterGain: waterGainOf(readout) };
      expansion.run.tick(this.nowMs, readout, actions);
    }
    this.ticksRun++;
    for (; this.nowMs < this.ticksRun * TICK_MS; this.nowMs += this.situation.section.frameMs) {
      for (const { run } of expansions) run.frame(this.nowMs);
    }
    for (const expansion of expansions) expansion.voiceStreams();
  }

  trigger(event: unknown): void {
    this.triggers.push(validated(triggerSchema, event, 'The MAtmos trigger'));
  }

  sounds(): SoundStatus[] {
    return [...this.expansions.values()].flatMap((expansion) => expansion.sounds(this.nowMs));
  }

  private recast(model: MatmosModel, timing: Timing): void {
    const { fixedRandom, assumeSoundFiles } = this.situation.section;
    const earlier = this.expansions;
    this.expansions = new Map();
    for (const expansion of playingExpansions(model)) {
      const acoustics: Acoustics = {
        slider: sliderOf(this.situation, expansion.name),
        waterGain: waterGainOf(new Readout(this.sheets)),
        random: fixedRandom === undefined ? this.soundOutput.random : () => fixedRandom,
        assumesSoundFiles: assumeSoundFiles,
        eventOf: (sound) => soundEventsOf(model.stack).get(sound.toLowerCase()) ?? sound,
      };
      const voiced = earlier.get(expansion.name) ?? new VoicedExpansion(expansion, this.soundOutput, acoustics);
      const { run } = voiced;
      voiced.acoustics = acoustics;
      if (run.expansion !== expansion) run.redefine(expansion);
      // A machine that is on for a single tick is nothing but its delays and fades.
      for (const one of run.machines.values())
        one.isHurried = timing === 'instant' && !isMomentary(run.logic, one.machine);
      this.expansions.set(expansion.name, voiced);
    }
    for (const [name, voiced] of earlier) if (!this.expansions.has(name)) voiced.stop();
  }

  /** Leaves the last tick's readings alone, so that the next tick still sees what changed. */
  private jumpToSettled(): void {
    const readout = new Readout(this.sheets);
    for (const { run } of this.expansions.values()) run.catchUp(this.nowMs, readout);
  }

  private withRestless(sheets: Sheets): Sheets {
    if (this.restlessCells.length === 0) return sheets;
    for (const cell of this.restlessCells) {
      const { redrawTicks, span: [min, max] = [0, 0] } = fixedIndexFacts(cell) ?? {};
      const key = cellKey(cell);
      if (redrawTicks === undefined) this.drawn.set(key, String(this.ticksRun));
      else if (this.ticksRun % redrawTicks === 0 || !this.drawn.has(key)) {
        const draw = this.situation.section.fixedRandom ?? this.soundOutput.random();
        this.drawn.set(key, String(min + Math.floor(draw * (max - min + 1))));
      }
    }
    return new Map([...this.drawn, ...sheets]);
  }
}
