import type { ChannelTable, Handlers } from '#shared/ipc/channel.ts';
import type { Studio } from '../studio.ts';

/** The handlers of those channels of a table whose names start with `Area:`. */
export type AreaHandlers<Table extends ChannelTable, Area extends string> = Handlers<
  Pick<Table, Extract<keyof Table, `${Area}:${string}`>>,
  Studio
>;
