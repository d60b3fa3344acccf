import type { Notice } from '#shared/ipc/app.ts';
import type { Emit } from '../engine/protocol.ts';
import type { Warn } from '../workspace/versioned-file.ts';

/** Events for the window. While it is loading, notices wait; all else is state, which it is given when it resumes. */
export class Outbox {
  private deliver: Emit | undefined;
  private isHolding = false;
  private readonly waitingNotices: Notice[] = [];

  readonly emit: Emit = (name, event) => {
    if (name === 'app:notice' && (!this.deliver || this.isHolding)) this.waitingNotices.push(event as Notice);
    else this.deliver?.(name, event);
  };

  readonly warn: Warn = (message) => this.emit('app:notice', { severity: 'warning', message });

  /** The window drops its notices when another pack opens, so those about that pack must come after. */
  async holdingNotices<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.isHolding = true;
    try {
      return await work();
    } finally {
      this.isHolding = false;
      if (this.deliver) this.connect(this.deliver);
    }
  }

  connect(deliver: Emit): void {
    this.deliver = deliver;
    for (const notice of this.waitingNotices.splice(0)) deliver('app:notice', notice);
  }

  disconnect(): void {
    this.deliver = undefined;
  }
}
