import type { Reply } from '#shared/ipc/channel.ts';
import type { Emit, EngineMessage, EngineRequest } from './protocol.ts';

export interface EngineProcess {
  post(request: EngineRequest): void;
  kill(): void;
}

export type SpawnEngine = (listeners: { onMessage(message: EngineMessage): void; onExit(): void }) => EngineProcess;

export type Breakdown = 'stopped unexpectedly' | 'stopped answering';

export const PING_INTERVAL_MS = 1000;
/** Counted in pings and not by the clock, so that the computer's sleep is not taken for a hang. */
export const MAX_SILENT_PINGS = 20;

/** The main process's end of one engine process. */
export class EngineConnection {
  private readonly process: EngineProcess;
  private readonly waiting = new Map<number, (reply: Reply | undefined) => void>();
  private readonly pingTimer = setInterval(() => this.ping(), PING_INTERVAL_MS);
  private lastId = 0;
  private silentPings = 0;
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

  /** Nothing more is heard of it from this call on. */
  close(): void {
    this.isClosed = true;
    clearInterval(this.pingTimer);
    this.process.kill();
    for (const resolve of this.waiting.values()) resolve(undefined);
    this.waiting.clear();
  }

  private receive(message: EngineMessage): void {
    if (this.isClosed) return;
    this.silentPings = 0;
    if ('event' in message) return this.emit(message.name, message.event);
    this.waiting.get(message.id)?.(message.reply);
    this.waiting.delete(message.id);
  }

  private ping(): void {
    if (++this.silentPings > MAX_SILENT_PINGS) this.breakDown('stopped answering');
    else void this.request('control:ping', undefined);
  }

  private breakDown(breakdown: Breakdown): void {
    if (this.isClosed) return;
    this.close();
    this.onBreakdown(breakdown);
  }
}
