import type { InputOf } from '#shared/ipc/index.ts';
import { MOST_CELLS_ASKED, type ComparedCell } from '#shared/ipc/world.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { COARSENESS, nearestCell, planCells, stepFor } from './cell-plan.ts';
import type { Frame } from './frame.ts';
import type { Column } from './view-store.ts';

/** Cells out of view are let go once there are this many in all. */
const MOST_CELLS_KEPT = 4000;

export interface CellQuestion extends Omit<InputOf<'map:cells'>, 'columns' | 'reach'> {
  /** Differs whenever the answers may. */
  readonly key: string;
}

interface Answer {
  readonly key: string;
  /** Null where there is nowhere to stand. */
  readonly cell: ComparedCell | null;
}

/** What plays in each cell of the view. The engine is asked for a few at a time, coarse ones first. */
export class SoundCells {
  step = 1;
  private readonly answers = new Map<string, Answer>();
  private plan: readonly Column[] = [];
  private waiting: Column[] = [];
  private question: CellQuestion | undefined;
  private isAsking = false;

  constructor(
    private readonly onChange: () => void,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** Of the cells in view, those that are up to date. */
  get progress(): { readonly doneCount: number; readonly count: number } {
    return { doneCount: this.plan.length - this.waiting.length, count: this.plan.length };
  }

  /** The cell around a column, or else a coarser one. An answer to the last question stays until it is replaced. */
  at(column: Column): ComparedCell | undefined {
    for (let pass = COARSENESS.length - 1; pass >= 0; pass--) {
      const answer = this.answers.get(nearestCell(column, this.step * (COARSENESS[pass] as number)).join());
      if (answer) return answer.cell ?? undefined;
    }
    return undefined;
  }

  show(frame: Frame, question: CellQuestion): void {
    if (question.floorY !== this.question?.floorY) this.answers.clear();
    this.step = stepFor(frame);
    // On a floor, where a cell stands depends on its size.
    this.question = question.floorY === undefined ? question : { ...question, key: `${question.key} ${this.step}` };
    this.plan = planCells(frame, this.step);
    if (this.answers.size > MOST_CELLS_KEPT) {
      const inView = new Set(this.plan.map(String));
      for (const name of this.answers.keys()) if (!inView.has(name)) this.answers.delete(name);
    }
    this.findWaiting();
    if (!this.isAsking) this.ask().catch(this.onFailure);
  }

  stop(): void {
    this.plan = this.waiting = [];
  }

  private findWaiting(): void {
    this.waiting = this.plan.filter((column) => this.answers.get(column.join())?.key !== this.question?.key);
  }

  private async ask(): Promise<void> {
    this.isAsking = true;
    try {
      while (this.question && this.waiting.length > 0) {
        const { key, ...rest } = this.question;
        const columns = this.waiting.slice(0, MOST_CELLS_ASKED).map(([x, z]) => [x, z] as [number, number]);
        const cells = await invoke('map:cells', { ...rest, columns, reach: Math.floor(this.step / 2) });
        if (rest.floorY === this.question.floorY)
          cells.forEach((cell, index) => this.answers.set(String(columns[index]), { key, cell }));
        this.findWaiting();
        this.onChange();
      }
    } finally {
      this.isAsking = false;
    }
  }
}
