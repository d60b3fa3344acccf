import { InputError } from '#shared/basics/input-error.ts';
import type { Emit, EngineInput } from './protocol.ts';
import { EngineSession } from './session.ts';

/** What the engine's handlers work with. */
export class EngineContext {
  private opened: EngineSession | undefined;

  constructor(readonly emit: Emit) {}

  get session(): EngineSession {
    if (this.opened) return this.opened;
    throw new InputError('No pack is open.');
  }

  async open(input: EngineInput<'control:open'>): Promise<void> {
    this.close();
    this.opened = await EngineSession.open(input, this.emit);
  }

  close(): void {
    this.opened?.close();
    this.opened = undefined;
  }
}
