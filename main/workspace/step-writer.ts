import { attempt, InputError, messageOf } from '#shared/basics/input-error.ts';
import type { FolderEditor } from './folder-editor.ts';
import type { StepJournal } from './step-journal.ts';
import type { Warn } from './versioned-file.ts';

/** Makes the writes of one step all happen, or none. */
export class StepWriter {
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: FolderEditor,
    private readonly journal: StepJournal,
  ) {}

  /** Undoes the step in which the studio was killed, if it was. */
  recover(warn: Warn): void {
    try {
      if (this.journal.load()) {
        const troubles = this.takeBack();
        warn(['The studio was stopped in the middle of a change, which has been undone.', ...troubles].join(' '));
      }
      this.journal.clear();
    } catch (error) {
      warn(`The studio was stopped in the middle of a change, and could not undo it: ${messageOf(error)}`);
    }
  }

  /** If `work` throws, all that it did through the editor is undone. */
  write<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.latest.then(async () => {
      try {
        const value = await work();
        this.journal.clear();
        return value;
      } catch (error) {
        const troubles = this.takeBack();
        this.journal.clear();
        throw troubles.length === 0 ? error : new InputError([messageOf(error), ...troubles].join(' '));
      }
    });
    this.latest = result.catch(() => undefined);
    return result;
  }

  /** Waits until no step is being written. Returns a function that is true until the next step begins. */
  async betweenSteps(): Promise<() => boolean> {
    const { latest } = this;
    await latest;
    return latest === this.latest ? () => latest === this.latest : this.betweenSteps();
  }

  /** Returns what went wrong. */
  private takeBack(): string[] {
    const outcomes = Array.from(this.journal.takeBack(), (entry) => attempt(() => this.editor.takeBack(entry)));
    return outcomes.flatMap((outcome) => (outcome instanceof InputError ? outcome.message : []));
  }
}
