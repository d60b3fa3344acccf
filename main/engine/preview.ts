import { InputError } from '#shared/basics/input-error.ts';
import type { Sensing } from '#shared/ipc/engine.ts';
import { Performance, type Setting } from '#shared/project/performance.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { journeySetting, travel } from '#shared/tools/scenarios/lanes.ts';
import type { Land } from '#shared/world/place.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Background } from './background.ts';
import type { Guard } from './guard.ts';
import { LivePerformance } from './live-performance.ts';
import type { Emit, EngineInput } from './protocol.ts';

export type PreviewRequest = EngineInput<'engine:set-preview'>;

function readingsOf({ formats }: Project, scenario: Scenario): Sensing['readings'] {
  return Object.fromEntries(
    formats.flatMap(({ format, model }) => (format.live ? [[format.id, format.live.readings(model, scenario)]] : [])),
  );
}

/** Puts a project into the scenario that the window asks for: what is heard, and what the mods sense. */
export class Preview {
  readonly performance: LivePerformance;
  private lastGoodScenario: Scenario = {};
  /** What the window's own controls ask for. */
  private setting: Setting | undefined;
  /** Plays in place of `setting`. */
  private journey: Scenario | undefined;
  private baseline: Project | undefined;
  private readonly seeking = new Background();

  constructor(
    private readonly emit: Emit,
    private readonly guard: Guard,
  ) {
    this.performance = new LivePerformance(emit, guard);
  }

  get scenario(): Scenario {
    return this.lastGoodScenario;
  }

  /** A `baseline` is heard in place of the project, whose readings are still the ones that are shown. */
  apply(
    project: Project,
    { scenario, timing, isRunning }: PreviewRequest,
    land: Land | undefined,
    baseline?: Project,
  ): void {
    const sensing = this.sense(project, scenario, land);
    const [heard, isSwitch] = [baseline ?? project, baseline !== this.baseline];
    this.baseline = baseline;
    this.setting = { project: heard, scenario: this.lastGoodScenario, timing, isRunning };
    this.performance.update(this.journey ? journeySetting(heard, this.journey) : this.setting, isSwitch);
    this.emit('engine:sensing', sensing);
  }

  /** Runs it unheard up to that moment, so that every pause and draw falls as its lanes show. */
  async playJourney(project: Project, journey: Scenario, fromSeconds: number): Promise<void> {
    const setting = journeySetting(this.baseline ?? project, journey);
    const advanced = await this.seeking.run(travel(new Performance(setting), 0, fromSeconds));
    if (!advanced) return;
    this.journey = journey;
    this.performance.takeOver(setting, advanced, fromSeconds);
  }

  stopJourney(): void {
    this.seeking.cancel();
    this.journey = undefined;
    if (this.setting) this.performance.update(this.setting);
  }

  /** Whatever comes next is a new run, of the window's own scenario. */
  reset(): void {
    this.seeking.cancel();
    this.journey = undefined;
    this.performance.stop();
  }

  /** Taking the readings is also what checks each format's own section. */
  private sense(project: Project, wanted: unknown, land: Land | undefined): Sensing {
    try {
      const scenario = parseScenario(wanted, land);
      const readings = this.readingsOrRefusal(project, scenario);
      this.lastGoodScenario = scenario;
      return { readings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const readings = this.guard.run('take the readings', () => readingsOf(project, this.lastGoodScenario));
      return { readings: readings ?? {}, trouble: error.message };
    }
  }

  private readingsOrRefusal(project: Project, scenario: Scenario): Sensing['readings'] {
    try {
      return readingsOf(project, scenario);
    } catch (error) {
      if (error instanceof InputError) throw error;
      this.guard.report('take the readings', error);
      return {};
    }
  }
}
