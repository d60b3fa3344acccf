import type { Reply } from '#shared/ipc/channel.ts';
import { Heartbeat } from '../system/heartbeat.ts';
import type { Emit, EngineMessage, EngineRequest } from './protocol.ts';

export interface EngineProcess {
  post(request: EngineRequest): void;
  kill(): void;
}

export type SpawnEngine = (listeners: { onMessage(message: EngineMessage): void; onExit(): void }) => EngineProcess;

export type Breakdown = 'stopped unexpectedly' | 'stopped answering';

/** The main process's end of one engine process. */
export class EngineConnection {
  private readonly process: EngineProcess;
  private readonly waiting = new Map<number, (reply: Reply | undefined) => void>();
  private readonly heartbeat = new Heartbeat(
    () => void this.request('control:ping', undefined),
    () => this.breakDown('stopped answering'),
  );
  private lastId = 0;
  private isClosed = false;

  constructor(
    spawn: SpawnEngine,
    private readonly emit: Emit,
    private readonly onBreakdown: (breakdown: Breakdown) => void,
  ) {
    this.process = spawn({
      onMessage: (message) => this.receive(message),
      onExit: () => this.breakDown('stopped unexpectedly'),
    });
  }

  /** Undefined if the process ends before it answers. */
  request(name: EngineRequest['name'], input: unknown): Promise<Reply | undefined> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      this.waiting.set(id, resolve);
      this.process.post({ id, name, input });
    });
  }

  /** For work that may keep the process silent for long, and that the author can cancel. */
  allowSilence(): void {
    this.heartbeat.stop();
  }

  /** It sends no more events after this call. */
  close(): void {
    this.isClosed = true;
    this.heartbeat.stop();
    this.process.kill();
    for (const resolve of this.waiting.values()) resolve(undefined);
    this.waiting.clear();
  }

  private receive(message: EngineMessage): void {
    if (this.isClosed) return;
    this.heartbeat.beat();
    if ('events' in message) {
      for (const { name, event } of message.events) this.emit(name, event);
      return;
    }
    this.waiting.get(message.id)?.(message.reply);
    this.waiting.delete(message.id);
  }

  private breakDown(breakdown: Breakdown): void {
    if (this.isClosed) return;
    this.close();
    this.onBreakdown(breakdown);
  }
}
