import { inBatches } from '../system/in-batches.ts';
import { EngineContext } from './context.ts';
import { ENGINE_HANDLERS } from './handlers/index.ts';
import { controlChannels, type EngineMessage, type EngineRequest, type NamedEvent } from './protocol.ts';
import { replyOf, RequestLine } from './request-line.ts';

/** The whole engine, given a message port. It knows nothing of Electron. */
export class EngineServer {
  private readonly context: EngineContext;
  private readonly line = new RequestLine();

  constructor(private readonly post: (message: EngineMessage) => void) {
    const postEvent = inBatches<NamedEvent>((events) => post({ events }));
    this.context = new EngineContext((name, event) => postEvent({ name, event }));
  }

  async receive({ id, name, input }: EngineRequest): Promise<void> {
    const handler = ENGINE_HANDLERS[name] as (input: unknown, context: EngineContext) => unknown;
    const reply = await this.line.join(() => handler(input, this.context), { holdsLine: name in controlChannels });
    // Posting throws for a value that cannot be cloned, and the caller must be told of that too.
    const posting = await replyOf(() => this.post({ id, reply }));
    if ('failure' in posting) this.post({ id, reply: posting });
  }

  close(): void {
    this.context.close();
  }
}
