import { attempt, InputError } from '#shared/basics/input-error.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { parseScenario, Project, type LoadedFormat } from '#shared/project/project.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { PackSource } from '../workspace/pack-source.ts';
import type { Snapshot } from './analysis.ts';
import { Analyst } from './analyst.ts';
import { Baselines } from './baselines.ts';
import { ChosenSave } from './chosen-save.ts';
import { Guard } from './guard.ts';
import { LastGoodFiles } from './last-good.ts';
import { LiveStack } from './live-stack.ts';
import { Preview, type PreviewRequest } from './preview.ts';
import type { Emit, EngineInput } from './protocol.ts';

const REST_MS = 4;

/** The engine's work on one pack. Changes are only noted as they come, so that a burst of them is worked out once. */
export class EngineSession {
  readonly baselines: Baselines;
  save: ChosenSave | undefined;
  private readonly guard: Guard;
  private readonly preview: Preview;
  private readonly analyst: Analyst;
  private readonly lastGood = new LastGoodFiles();
  private request: PreviewRequest = { scenario: {}, timing: 'instant', isRunning: false };
  private appliedRequest: PreviewRequest | undefined;
  private state: Snapshot | undefined;
  private settledAtMs = -Infinity;
  private settling: NodeJS.Immediate | undefined;

  private constructor(
    readonly files: LiveStack,
    emit: Emit,
  ) {
    this.baselines = new Baselines(files);
    this.guard = new Guard(emit);
    this.preview = new Preview(emit, this.guard);
    this.analyst = new Analyst(emit, this.guard, () => this.settle());
  }

  static async open(
    { path, bases, drafts, targetVersion, savePath }: EngineInput<'control:open'>,
    emit: Emit,
  ): Promise<EngineSession> {
    const session = new EngineSession(new LiveStack(await PackSource.open(path)), emit);
    session.files.setTarget(targetVersion);
    await session.files.setBases(bases);
    if (savePath !== undefined) session.save = await ChosenSave.at(savePath);
    // The saved files are the last good version of drafts that come back broken.
    if (drafts.length > 0) session.state = session.load(session.files.current);
    await session.change((files) => files.updateDrafts({ set: drafts, cleared: [] }));
    session.analyst.noteChange();
    return session;
  }

  /** Drafts included, broken or not. */
  get project(): Project {
    return loaded(this.settle().project);
  }

  /** What is heard. */
  get playingProject(): Project {
    return loaded(this.settle().playing);
  }

  get settledPreview(): Preview {
    this.settle();
    return this.preview;
  }

  async change(edit: (files: LiveStack) => void | Promise<void>): Promise<void> {
    await edit(this.files);
    this.settleSoon();
  }

  setPreview(request: PreviewRequest): void {
    this.request = request;
    // A move after a rest is heard at once. Those that queued up during the last one are still worked out together.
    if (performance.now() - this.settledAtMs > REST_MS) this.settle();
    else this.settleSoon();
  }

  async setOtherPack(other: EngineInput<'control:set-other'>): Promise<void> {
    await this.baselines.setOther(other);
    // It may be the one that is heard.
    if (this.request.baseline) this.setPreview({ ...this.request });
  }

  async setSave(path: string): Promise<void> {
    this.save = await ChosenSave.at(path);
    this.setPreview({ ...this.request });
  }

  /** One that the window sent. Its `place` stands in the chosen save. */
  parseScenario(value: unknown): Scenario {
    return parseScenario(value, this.save?.landFor(this.playingProject));
  }

  /** Sends everything again, and plays in a new run. */
  resend(): void {
    this.appliedRequest = undefined;
    this.preview.reset();
    this.analyst.resend();
    this.settleSoon();
  }

  close(): void {
    clearImmediate(this.settling);
    this.analyst.close();
    this.preview.reset();
  }

  private settleSoon(): void {
    this.settling ??= setImmediate(() => this.settle());
  }

  private settle(): Snapshot {
    clearImmediate(this.settling);
    this.settling = undefined;
    const before = this.state;
    const state = before?.stack === this.files.current ? before : this.load(this.files.current);
    this.state = state;
    if (state.playing && (state !== before || this.request !== this.appliedRequest)) {
      this.appliedRequest = this.request;
      this.preview.apply(state.playing, this.request, this.save?.landFor(state.playing), this.heardBaseline());
    }
    // What is heard comes first.
    if (state !== before) this.analyst.noteChange();
    this.settledAtMs = performance.now();
    return state;
  }

  /** One that cannot be opened is silent. Compare says why. */
  private heardBaseline(): Project | undefined {
    const { baseline } = this.request;
    const project = baseline && attempt(() => this.baselines.projectOf(baseline));
    return project instanceof InputError ? new Project(new PackStack(packOf('', []))) : project;
  }

  private load(stack: PackStack): Snapshot {
    const projectOf = (files: PackStack): Project | undefined =>
      this.guard.run('load the pack', () => new Project(asGameSees(files, this.files.targetVersion)));
    const project = projectOf(stack);
    const problems = this.guard.run('check the pack', () => project?.problems);
    if (!project) return { stack, project, problems: [], stalePaths: [], playing: this.state?.playing };
    const repaired = problems ? this.lastGood.repair(stack, problems) : { stack, stalePaths: [] };
    const playing = repaired.stack === stack ? project : projectOf(repaired.stack);
    return { stack, project, problems: problems ?? [], stalePaths: repaired.stalePaths, playing: playing ?? project };
  }
}

function loaded(project: Project | undefined): Project {
  if (project) return project;
  throw new InputError('The pack could not be loaded, so this cannot be done yet.');
}

export function formatOf(project: Project, formatId: string): LoadedFormat {
  const found = project.formatWithId(formatId);
  if (found) return found;
  throw new InputError(`The pack holds nothing of the format "${formatId}".`);
}
