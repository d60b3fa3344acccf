import { InputError } from '#shared/basics/input-error.ts';
import type { PayloadOf } from '#shared/ipc/channel.ts';
import { EngineConnection, type Breakdown, type SpawnEngine } from './connection.ts';
import { silentFrame, type Emit, type EngineInput, type EngineTable } from './protocol.ts';

/** A second failure within this time has the same cause, so another restart would only repeat it. */
const PROBATION_MS = 60_000;

type PackChange =
  | 'control:set-bases'
  | 'control:set-target'
  | 'control:set-other'
  | 'control:set-save'
  | 'control:update-drafts'
  | 'control:refresh';

/** Keeps an engine process running for the open pack. It holds nothing that cannot be given to a new one. */
export class EngineSupervisor {
  private connection: EngineConnection | undefined;
  private describePack: (() => EngineInput<'control:open'>) | undefined;
  private preview: unknown;
  private otherPack: unknown;
  private lastChangedPath: string | undefined;
  private lastBreakdownMs = -Infinity;

  constructor(
    private readonly spawn: SpawnEngine,
    private readonly emit: Emit,
  ) {}

  /** `describePack` is asked again at each restart. */
  open(describePack: () => EngineInput<'control:open'>): void {
    this.close();
    this.describePack = describePack;
    this.start();
  }

  close(): void {
    this.connection?.close();
    this.connection = undefined;
    this.describePack = undefined;
    this.otherPack = undefined;
    this.lastChangedPath = undefined;
    this.lastBreakdownMs = -Infinity;
  }

  async request<Name extends keyof EngineTable>(
    name: Name,
    input: EngineInput<Name>,
  ): Promise<PayloadOf<EngineTable[Name]['output']>> {
    const isPreview = name === 'engine:set-preview';
    if (isPreview) this.preview = input;
    // The preview setting cannot be lost, since the next engine starts with it.
    const reply = (await this.connection?.request(name, input)) ?? (isPreview ? { value: undefined } : undefined);
    if (!reply) throw new InputError(this.describePack ? 'Checking and playing have stopped.' : 'No pack is open.');
    if ('failure' in reply) throw new InputError(reply.failure);
    return reply.value as PayloadOf<EngineTable[Name]['output']>;
  }

  /** For long work, in a process that ends with it. The preview plays on meanwhile, and the signal stops it at once. */
  async requestApart<Name extends keyof EngineTable>(
    name: Name,
    input: EngineInput<Name>,
    signal: AbortSignal,
  ): Promise<PayloadOf<EngineTable[Name]['output']>> {
    signal.throwIfAborted();
    const connection = new EngineConnection(this.spawn, this.emit, () => undefined);
    connection.allowSilence();
    const close = (): void => connection.close();
    signal.addEventListener('abort', close);
    const reply = await connection.request(name, input).finally(close);
    signal.throwIfAborted();
    if (!reply) throw new InputError('The part of the studio that did this work stopped unexpectedly.');
    if ('failure' in reply) throw new InputError(reply.failure);
    return reply.value as PayloadOf<EngineTable[Name]['output']>;
  }

  /** An engine that was given up on gets another try, since the change may have removed the cause. */
  tell<Name extends PackChange>(name: Name, input: EngineInput<Name>, changedPath?: string): void {
    this.lastChangedPath = changedPath ?? this.lastChangedPath;
    if (name === 'control:set-other') this.otherPack = input;
    if (this.connection) this.send(name, input);
    else this.start();
  }

  /** For a window that has just loaded. */
  resend(): void {
    if (this.connection) this.send('control:resend', undefined);
    else this.start();
  }

  private start(): void {
    if (!this.describePack) return;
    this.connection = new EngineConnection(this.spawn, this.emit, (breakdown) => this.recover(breakdown));
    this.send('control:open', this.describePack());
    if (this.otherPack) this.send('control:set-other', this.otherPack);
    if (this.preview) this.send('engine:set-preview', this.preview);
  }

  private send(name: keyof EngineTable, input: unknown): void {
    void this.connection?.request(name, input).then((reply) => {
      if (reply && 'failure' in reply) this.emit('app:notice', { severity: 'error', message: reply.failure });
    });
  }

  private recover(breakdown: Breakdown): void {
    const isRepeat = performance.now() - this.lastBreakdownMs < PROBATION_MS;
    this.lastBreakdownMs = performance.now();
    this.connection = undefined;
    this.emit('engine:frame', silentFrame());
    const what = `The part of the studio that checks and plays the pack ${breakdown}`;
    const cause = this.lastChangedPath ? ` The last change was to ${this.lastChangedPath}.` : '';
    const outcome = isRepeat ? ' again. It will restart when you next change the pack' : ', and was started again';
    const message = `${what}${outcome}.${cause} Your edits are safe.`;
    this.emit('app:notice', { severity: isRepeat ? 'error' : 'warning', message });
    if (!isRepeat) this.start();
  }
}
