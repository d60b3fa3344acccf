import { isSameData } from '#shared/basics/same-data.ts';
import type { Analysis } from '#shared/ipc/engine.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { contentsOf, verdictOn, type Snapshot } from './analysis.ts';
import type { Guard } from './guard.ts';
import type { Emit } from './protocol.ts';

/** The problems go out at most this often. */
const VERDICT_INTERVAL_MS = 40;
/** The contents wait this long, which leaves the processor to the window while it shows the problems. */
const CONTENTS_DELAY_MS = 100;
/** Changes that come closer than this are typing or a drag, and the contents wait for its end. */
const PAUSE_MS = 500;

function hasSameFiles({ own, bases }: PackStack, before: PackStack | undefined): boolean {
  if (before?.own.files.size !== own.files.size || before.bases.length !== bases.length) return false;
  if (bases.some((base, index) => base !== before.bases[index])) return false;
  return [...own.files.keys()].every((path) => before.own.files.has(path));
}

/** Keeps the window's analysis up to date, by sending the parts that changed. */
export class Analyst {
  /** By part. */
  private readonly sent = new Map<string, unknown>();
  private lastStack: PackStack | undefined;
  private verdictAtMs = -Infinity;
  private verdictTimer: NodeJS.Timeout | undefined;
  private contentsTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly emit: Emit,
    private readonly guard: Guard,
    private readonly snapshot: () => Snapshot,
  ) {}

  noteChange(): void {
    const delayMs = this.verdictAtMs + VERDICT_INTERVAL_MS - performance.now();
    const isFirst = this.sent.size === 0;
    if (this.verdictTimer) return;
    if (delayMs > 0 || isFirst) this.verdictTimer = setTimeout(() => this.sendVerdict(), Math.max(0, delayMs));
    else this.sendVerdict();
  }

  /** For a window that knows nothing yet. */
  resend(): void {
    this.sent.clear();
    this.noteChange();
  }

  close(): void {
    clearTimeout(this.verdictTimer);
    clearTimeout(this.contentsTimer);
  }

  /** It goes out even if nothing in it changed, since the window counts on it to ask its questions again. */
  private sendVerdict(): void {
    const snapshot = this.snapshot();
    this.verdictTimer = undefined;
    // The window cannot open a file that it has not been told of.
    const mayWait = this.sent.size > 0 && hasSameFiles(snapshot.stack, this.lastStack);
    this.lastStack = snapshot.stack;
    const delayMs = performance.now() - this.verdictAtMs < PAUSE_MS ? PAUSE_MS : CONTENTS_DELAY_MS;
    clearTimeout(this.contentsTimer);
    if (mayWait) this.contentsTimer = setTimeout(() => this.sendContents(), delayMs);
    const parts = { ...verdictOn(snapshot, this.guard), ...(!mayWait && contentsOf(snapshot, this.guard)) };
    this.emit('engine:analysis', this.takeChanged(parts));
    this.verdictAtMs = performance.now();
  }

  private sendContents(): void {
    const snapshot = this.snapshot();
    if (this.sent.size === 0) return;
    const changed = this.takeChanged(contentsOf(snapshot, this.guard));
    if (Object.keys(changed).length > 0) this.emit('engine:contents', changed);
  }

  private takeChanged(parts: Partial<Analysis>): Partial<Analysis> {
    const changed = Object.entries(parts).filter(([part, value]) => !isSameData(this.sent.get(part), value));
    for (const [part, value] of changed) this.sent.set(part, value);
    return Object.fromEntries(changed);
  }
}
