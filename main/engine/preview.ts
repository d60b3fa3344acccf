import { InputError } from '#shared/input-error.ts';
import type { Sensing } from '#shared/ipc/engine.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Guard } from './guard.ts';
import { LivePerformance } from './live-performance.ts';
import type { Emit, EngineInput } from './protocol.ts';

export type PreviewRequest = EngineInput<'engine:set-preview'>;

function readingsOf({ formats }: Project, scenario: Scenario): Sensing['readings'] {
  return Object.fromEntries(
    formats.flatMap(({ format, model }) => (format.readings ? [[format.id, format.readings(model, scenario)]] : [])),
  );
}

/** Puts a project into the scenario that the window asks for: what is heard, and what the mods sense. */
export class Preview {
  readonly performance: LivePerformance;
  private lastGoodScenario: Scenario = {};

  constructor(
    private readonly emit: Emit,
    private readonly guard: Guard,
  ) {
    this.performance = new LivePerformance(emit, guard);
  }

  get scenario(): Scenario {
    return this.lastGoodScenario;
  }

  apply(project: Project, { scenario, timing, isRunning }: PreviewRequest): void {
    const sensing = this.sense(project, scenario);
    this.performance.update({ project, scenario: this.lastGoodScenario, timing, isRunning });
    this.emit('engine:sensing', sensing);
  }

  /** Taking the readings is also what checks each format's own section. */
  private sense(project: Project, wanted: unknown): Sensing {
    try {
      const scenario = parseScenario(wanted);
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
