import type { Notice } from '#shared/ipc/app.ts';
import type { Emit } from '../engine/protocol.ts';
import type { Warn } from '../workspace/versioned-file.ts';

/** Events for the window. While it is loading, notices wait; all else is state, which it is given when it resumes. */
export class Outbox {
  private deliver: Emit | undefined;
  private readonly waitingNotices: Notice[] = [];

  readonly emit: Emit = (name, event) => {
    if (this.deliver) this.deliver(name, event);
    else if (name === 'app:notice') this.waitingNotices.push(event as Notice);
  };

  readonly warn: Warn = (message) => this.emit('app:notice', { severity: 'warning', message });

  connect(deliver: Emit): void {
    this.deliver = deliver;
    for (const notice of this.waitingNotices.splice(0)) deliver('app:notice', notice);
  }

  disconnect(): void {
    this.deliver = undefined;
  }
}
