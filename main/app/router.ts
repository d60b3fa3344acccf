import { InputError } from '#shared/basics/input-error.ts';
import { validated } from '#shared/basics/validate.ts';
import type { Reply } from '#shared/ipc/channel.ts';
import { fileChannels } from '#shared/ipc/files.ts';
import { CHANNELS, ENGINE_CHANNELS, type ChannelName } from '#shared/ipc/index.ts';
import { RequestLine } from '../engine/request-line.ts';
import { MAIN_HANDLERS } from './handlers/index.ts';
import { isPageUrl } from './page-files.ts';
import type { Studio } from './studio.ts';

function isIn<Table extends object>(table: Table, name: unknown): name is keyof Table {
  return typeof name === 'string' && Object.hasOwn(table, name);
}

/** The only entry point for the window's requests. Nothing about a request is trusted. */
export class Router {
  private readonly line = new RequestLine();

  constructor(private readonly studio: Studio) {}

  /** `senderUrl` is undefined for anything but the top frame of the studio's window. */
  handle(senderUrl: string | undefined, name: unknown, input: unknown): Promise<Reply> {
    const work = (): unknown => {
      if (senderUrl === undefined || !isPageUrl(senderUrl)) throw new InputError("Only the studio's window may ask.");
      if (!isIn(CHANNELS, name)) throw new InputError('There is no such request.');
      return this.answer(name, validated(CHANNELS[name].input, input, `The request "${name}"`));
    };
    // Whatever follows a draft or a file operation sees its outcome.
    return this.line.join(work, { holdsLine: isIn(fileChannels, name) });
  }

  // The input has passed the schema of this very name, which the types cannot follow.
  private answer(name: ChannelName, input: unknown): unknown {
    if (isIn(ENGINE_CHANNELS, name)) return this.studio.engine.request(name, input as never);
    return MAIN_HANDLERS[name](input as never, this.studio);
  }
}
